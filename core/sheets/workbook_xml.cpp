#include "core/sheets/workbook_xml.hpp"

#include "core/sheets/worksheet_builder.hpp"

#include <QDir>
#include <QUrl>

namespace earthmat {

namespace {

constexpr std::size_t mostXmlMegabytes = 16;
constexpr SizeLimit xmlDepthLimit{64, marked("levels of nesting")};
/// Qt holds each against every other.
constexpr SizeLimit xmlAttributeLimit{200, marked("attributes in one element")};

/// By a quick look at its tags. What is not XML is left for the parser to refuse.
void checkXmlShape(std::string_view xml, const std::string& name) {
    std::size_t depth = 0;
    for (std::size_t at = xml.find('<'); at < xml.size() - 1; at = xml.find('<', at)) {
        const char first = xml[++at];
        std::size_t attributes = 0;
        for (char quote = 0; at < xml.size() && xml[at] != '<' && (quote != 0 || xml[at] != '>'); ++at) {
            attributes += quote == 0 && xml[at] == '=' ? 1 : 0;
            if (quote == 0 ? xml[at] == '"' || xml[at] == '\'' : xml[at] == quote)
                quote = quote == 0 ? xml[at] : '\0';
        }
        xmlAttributeLimit.check(attributes, name);
        if (first == '/')
            depth -= depth > 0 ? 1 : 0;
        else if (first != '?' && first != '!' && xml[at - 1] != '/')
            xmlDepthLimit.check(++depth, name);
    }
}

QString partKeyOf(QString name) {
    name = QUrl::fromPercentEncoding(name.replace('\\', '/').toUtf8());
    return QDir::cleanPath('/' + name).toLower();
}

} // namespace

WorkbookParts::WorkbookParts(const Attachments& files) {
    for (const auto& [name, content] : files)
        if (!parts_.emplace(partKeyOf(QString::fromStdString(name)), content).second)
            throw InputError(name, say("the zip holds two files of this name"));
}

bool WorkbookParts::has(const QString& name) const {
    return parts_.contains(partKeyOf(name));
}

void WorkbookParts::forEachElement(const QString& name, const std::function<void(QXmlStreamReader&)>& visit) {
    const std::string place = name.toStdString();
    if (!has(name))
        refuseDamagedWorkbook(say("its part “{}” is missing", name));
    const std::string& content = *parts_.at(partKeyOf(name));
    bytesRead_ += content.size();
    if (bytesRead_ > mostXmlMegabytes << 20)
        throw InputError(place, say("the worksheets unpack to more than the limit of {} MB; "
                                    "copy the readings to a workbook of their own",
                                    mostXmlMegabytes));
    checkXmlShape(content, place);
    QXmlStreamReader xml(QByteArray::fromStdString(content));
    while (!xml.atEnd())
        if (xml.readNext() == QXmlStreamReader::StartElement)
            visit(xml);
        else if (xml.isDTD()) // its entities could expand past any limit
            xml.raiseError(say("it declares an XML document type, which a workbook never does"));
    if (xml.hasError())
        refuseDamagedWorkbook(xml.errorString().toStdString(), place);
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == name)
            return attribute.value().toString();
    return {};
}

QString isoCellText(QString stamp) {
    return stamp.replace('T', ' ').remove(" 00:00:00").section('.', 0, 0).remove('Z');
}

} // namespace earthmat

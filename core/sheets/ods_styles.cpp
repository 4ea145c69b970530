#include "core/sheets/ods_styles.hpp"

#include "core/sheets/workbook_xml.hpp"

#include <QRegularExpression>

// NO-TRANSLATION: it has only the names of elements and the codes of formats.

namespace earthmat {

namespace {

QString quotedInFormat(QString text) {
    return '"' + text.replace('"', R"("\"")") + '"';
}

/// For the part of a data style that is in hand, which it reads past.
QString formatCodeOfPart(QXmlStreamReader& xml, bool percentage) {
    const QString part = xml.name().toString();
    const double factor = attributeOf(xml, u"display-factor").toDouble();
    const QString text = xml.readElementText(QXmlStreamReader::SkipChildElements);
    if (part == "text" || part == "currency-symbol")
        return percentage ? quotedInFormat(text).replace('%', R"("%")") : quotedInFormat(text);
    if (part == "number" || part == "scientific-number" || part == "fraction")
        return '0' + QString(",").repeated((factor >= 1e3 ? 1 : 0) + (factor >= 1e6 ? 1 : 0) +
                                           (factor >= 1e9 ? 1 : 0));
    static const std::map<QString, QString> others{
        {"text-content", "@"}, {"year", "y"},    {"month", "d"},   {"day", "d"},
        {"hours", "h"},        {"minutes", "h"}, {"seconds", "s"}, {"boolean", R"("TRUE";"TRUE";"FALSE")"}};
    return others.contains(part) ? others.at(part) : QString();
}

} // namespace

void OdsStyles::take(QXmlStreamReader& xml) {
    if (xml.name().endsWith(u"-style") && xml.namespaceUri().contains(u"datastyle"))
        return takeDataStyle(xml);
    if (xml.name() != u"style")
        return;
    cellStyleLimit.check(cellStyles_.size() + hiding_.size() + 1);
    const QString name = attributeOf(xml, u"name");
    const QString family = attributeOf(xml, u"family");
    if (family == "table-cell")
        cellStyles_[name] = {attributeOf(xml, u"parent-style-name"), attributeOf(xml, u"data-style-name")};
    static const QRegularExpression nothing(R"(^[0.]+[a-z]*$)");
    for (; xml.readNextStartElement(); xml.skipCurrentElement())
        if (attributeOf(xml, u"display") == "false" || attributeOf(xml, u"column-width").contains(nothing) ||
            (attributeOf(xml, u"row-height").contains(nothing) &&
             attributeOf(xml, u"use-optimal-row-height") != "true"))
            hiding_.emplace(family, name);
}

void OdsStyles::takeDataStyle(QXmlStreamReader& xml) {
    cellStyleLimit.check(dataStyles_.size() + 1);
    const bool percentage = xml.name() == u"percentage-style";
    DataStyle& style = dataStyles_[attributeOf(xml, u"name")] = {};
    while (xml.readNextStartElement()) {
        if (xml.name() == u"map" && style.alternatives.size() < 3)
            style.alternatives.emplace_back(
                attributeOf(xml, u"condition").remove("value()").replace("!=", "<>"),
                attributeOf(xml, u"apply-style-name"));
        style.code += formatCodeOfPart(xml, percentage);
    }
}

bool OdsStyles::hides(const QString& family, const QString& name) const {
    return hiding_.contains({family, name});
}

const CellFormat* OdsStyles::formatOf(const QString& name) {
    auto style = cellStyles_.find(name);
    // Bounded, since the parents in a damaged file may form a ring.
    for (int up = 0; up < 16 && style != cellStyles_.end() && style->second.dataStyle.isEmpty(); ++up)
        style = cellStyles_.find(style->second.parent);
    const auto found =
        style != cellStyles_.end() ? dataStyles_.find(style->second.dataStyle) : dataStyles_.end();
    if (found == dataStyles_.end())
        return nullptr;
    DataStyle& data = found->second;
    if (!data.format) {
        QString code;
        for (const auto& [condition, other] : data.alternatives)
            if (const auto alternative = dataStyles_.find(other); alternative != dataStyles_.end())
                code += '[' + condition + ']' + alternative->second.code + ';';
        data.format.emplace(code + data.code);
    }
    return &*data.format;
}

} // namespace earthmat

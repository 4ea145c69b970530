#include "core/sheets/workbooks.hpp"

#include "core/sheets/ods.hpp"
#include "core/sheets/workbook_xml.hpp"
#include "core/sheets/xls.hpp"
#include "core/sheets/xlsx.hpp"

#include <QRegularExpression>

namespace earthmat {

std::optional<std::vector<Sheet>> readWorkbook(const QByteArray& bytes) {
    if (isXls(bytes))
        return readXls(bytes);
    // A text sheet may begin with "PK" too, as a chainage does in French.
    if (!bytes.startsWith("PK\3\4") && !bytes.startsWith("PK\5\6"))
        return std::nullopt;
    WorkbookParts parts(unpackZip(bytes));
    return parts.has("content.xml") || parts.has("META-INF/manifest.xml") ? readOdsParts(parts)
                                                                          : readXlsxParts(parts);
}

void refuseMarkup(const QString& text) {
    const auto caseless = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression page(
        R"(^\s*(?:MIME-Version:|(?=<)[\s\S]*<(?:!doctype html|html|table[\s>])))", caseless); // not shown
    static const QRegularExpression xml(R"(^\s*<(?:\?xml|Workbook\b))", caseless);            // not shown
    const QString start = text.left(20000);
    if (start.contains(xml))
        throw InputError(say("this is an XML file, whatever its name; open it in a spreadsheet program and "
                             "save it as .xlsx or .csv"));
    if (start.contains(page))
        throw InputError(say("this is a web page, whatever its name; open it in a spreadsheet program and "
                             "save it as .xlsx or .csv"));
}

} // namespace earthmat

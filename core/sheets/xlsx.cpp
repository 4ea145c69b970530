#include "core/sheets/xlsx.hpp"

#include "core/sheets/cell_format.hpp"
#include "core/sheets/workbook_xml.hpp"
#include "core/sheets/worksheet_builder.hpp"

#include <QDir>
#include <QRegularExpression>

namespace earthmat {

namespace {

/// What the worksheets share.
struct XlsxBook {
    QStringList strings;
    /// For each style of cell.
    std::vector<CellFormat> formats;
    bool from1904 = false;
    /// Asked for by programs that write formulas without working them out.
    bool calculatesOnLoad = false;
};

struct PartLink {
    QString id;
    QString type;
    QString path;
};

bool isFlagged(const QXmlStreamReader& xml, QStringView name) {
    const QString value = attributeOf(xml, name);
    return value == "1" || value == "true";
}

/// A row or a column, by its flag or by having no size.
bool isOutOfSight(const QXmlStreamReader& xml, QStringView size) {
    bool given = false;
    return isFlagged(xml, u"hidden") || (attributeOf(xml, size).toDouble(&given) == 0 && given);
}

/// A letter that XML cannot hold is written as in "_x000D_".
QString withoutEscapes(const QString& text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain +=
            text.mid(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain + text.mid(done);
}

/// Those of the whole package, for an empty name.
std::vector<PartLink> linksOfPart(WorkbookParts& parts, const QString& name) {
    const QString folder = name.left(name.lastIndexOf('/') + 1);
    const QString list = folder + "_rels/" + name.mid(folder.size()) + ".rels";
    std::vector<PartLink> links;
    if (parts.has(list))
        parts.forEachElement(list, [&](QXmlStreamReader& xml) {
            const QString target = attributeOf(xml, u"Target").replace('\\', '/'); // not shown
            if (!target.isEmpty())
                links.push_back({attributeOf(xml, u"Id"), attributeOf(xml, u"Type"), // not shown
                                 QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target)});
        });
    return links;
}

/// Some programs leave out the link, and count on the usual name.
QString linkedPart(const std::vector<PartLink>& links, const char* type, const QString& usual) {
    const auto link =
        std::ranges::find_if(links, [&](const PartLink& one) { return one.type.endsWith(type); });
    return link != links.end() ? link->path : usual;
}

struct XlsxContent {
    QString text;
    std::optional<QString> formula;
    bool hasValue = false;
};

/// The value within the element in hand, or its runs of text less their pronunciation.
XlsxContent contentOf(QXmlStreamReader& xml) {
    XlsxContent content;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (!xml.isStartElement()) {
            depth -= xml.isEndElement() ? 1 : 0;
        } else if (xml.name() == u"t" || xml.name() == u"v") {
            content.text += withoutEscapes(xml.readElementText());
            content.hasValue = true;
        } else if (xml.name() == u"f") {
            content.formula = xml.readElementText();
        } else if (xml.name() == u"rPh") {
            xml.skipCurrentElement();
        } else {
            ++depth;
        }
    }
    return content;
}

std::vector<CellFormat> readCellFormats(WorkbookParts& parts, const QString& path) {
    std::map<unsigned, CellFormat> known;
    std::vector<unsigned> ids;
    parts.forEachElement(path, [&](QXmlStreamReader& xml) {
        // These have elements of the same names, which no cell refers to.
        if (xml.name() == u"cellStyleXfs" || xml.name() == u"dxfs" || xml.name() == u"extLst")
            return xml.skipCurrentElement();
        const unsigned id = attributeOf(xml, u"numFmtId").toUInt();
        if (xml.name() == u"numFmt")
            known[id] = CellFormat(withoutEscapes(attributeOf(xml, u"formatCode")));
        if (xml.name() == u"xf") {
            cellStyleLimit.check(ids.size() + 1);
            ids.push_back(id);
        }
    });
    std::vector<CellFormat> formats;
    formats.reserve(ids.size());
    for (const unsigned id : ids)
        formats.push_back(known.contains(id) ? known[id] : CellFormat::builtIn(id));
    return formats;
}

/// Counted from 1.
struct CellAddress {
    std::size_t row = 0;
    std::size_t column = 0;
};

CellAddress addressOf(const QString& reference, QXmlStreamReader& xml) {
    static const QRegularExpression form(R"(^\$?([A-Z]{1,3})\$?([1-9]\d{0,8})$)");
    const auto parts = form.match(reference.toUpper());
    if (!parts.hasMatch()) {
        xml.raiseError(say("“{}” is not the address of a cell", reference.left(20)));
        return {1, 1};
    }
    CellAddress address{parts.captured(2).toUInt()};
    for (const QChar letter : parts.captured(1))
        address.column = 26 * address.column + (letter.unicode() - 'A' + 1);
    return address;
}

void readXlsxCell(QXmlStreamReader& xml, const XlsxBook& book, CellAddress at, WorksheetBuilder& sheets) {
    const QString type = attributeOf(xml, u"t");
    const std::size_t style = attributeOf(xml, u"s").toUInt();
    const auto [text, formula, hasValue] = contentOf(xml);
    if (text.isEmpty()) {
        // Only a formula that gives text can have an empty result.
        if (formula && !(hasValue && (type == "str" || type == "inlineStr")))
            sheets.put(at.row - 1, at.column - 1, unsavedCell(*formula));
        return;
    }
    static const CellFormat general;
    if (style > 0 && style >= book.formats.size())
        return xml.raiseError(say("the format of {}{} is missing", columnName(at.column - 1), at.row));
    const CellFormat& format = style < book.formats.size() ? book.formats[style] : general;
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    Cell cell = format.cellOf(text);
    if (type == "s") {
        const qsizetype index = text.toUInt(&isNumber);
        if (!isNumber || index >= book.strings.size())
            return xml.raiseError(say("the text of {}{} is missing", columnName(at.column - 1), at.row));
        cell.text = book.strings[index];
    } else if (type == "b") {
        cell = {text == "1" || text == "true" ? "TRUE" : "FALSE"};
    } else if (type == "d") {
        cell = {isoCellText(text)};
    } else if (isNumber && (type.isEmpty() || type == "n")) {
        cell = format.cellOf(number, dayZeroOf(book.from1904));
    }
    if (formula && book.calculatesOnLoad && isNumber && number == 0)
        return sheets.putDoubtful(at.row - 1, at.column - 1, cell, *formula);
    if (formula)
        sheets.noteRealResult();
    sheets.put(at.row - 1, at.column - 1, cell);
}

void readXlsxWorksheet(WorkbookParts& parts, const QString& path, const XlsxBook& book,
                       WorksheetBuilder& sheets) {
    CellAddress at;
    parts.forEachElement(path, [&](QXmlStreamReader& xml) {
        const QString reference = attributeOf(xml, u"r");
        if (xml.name() == u"row") {
            at = {reference.isEmpty() ? at.row + 1 : addressOf('A' + reference, xml).row, 0};
            if (isOutOfSight(xml, u"ht"))
                sheets.hideRows(at.row - 1, 1);
        } else if (xml.name() == u"c") {
            at = reference.isEmpty() ? CellAddress{std::max<std::size_t>(at.row, 1), at.column + 1}
                                     : addressOf(reference, xml);
            readXlsxCell(xml, book, at, sheets);
        } else if (xml.name() == u"col" && isOutOfSight(xml, u"width")) {
            const std::size_t first = std::max(attributeOf(xml, u"min").toUInt(), 1U);
            const std::size_t last = std::max<std::size_t>(attributeOf(xml, u"max").toUInt(), first);
            sheets.hideColumns(first - 1, last - first + 1);
        } else if (xml.name() == u"mergeCell") {
            const QStringList ends = attributeOf(xml, u"ref").split(':');
            const CellAddress one = addressOf(ends.first(), xml);
            const CellAddress other = addressOf(ends.last(), xml);
            const auto [top, bottom] = std::minmax(one.row, other.row);
            const auto [left, right] = std::minmax(one.column, other.column);
            sheets.merge({top - 1, left - 1, bottom - top + 1, right - left + 1});
        }
    });
}

} // namespace

std::vector<Sheet> readXlsx(const QByteArray& bytes) {
    WorkbookParts parts(unpackZip(bytes));
    return readXlsxParts(parts);
}

std::vector<Sheet> readXlsxParts(WorkbookParts& parts) {
    const QString index = linkedPart(linksOfPart(parts, {}), "/officeDocument", "xl/workbook.xml");
    if (index.endsWith(".bin", Qt::CaseInsensitive))
        throw InputError(say("this is a binary .xlsb workbook, which cannot be read; save it as .xlsx"));
    struct Entry {
        QString name;
        QString id;
        bool hidden = false;
    };
    std::vector<Entry> entries;
    XlsxBook book;
    if (parts.has(index))
        parts.forEachElement(index, [&](QXmlStreamReader& xml) {
            book.from1904 = book.from1904 || isFlagged(xml, u"date1904");
            book.calculatesOnLoad = book.calculatesOnLoad || isFlagged(xml, u"fullCalcOnLoad");
            if (xml.name() == u"sheet")
                entries.push_back({withoutEscapes(attributeOf(xml, u"name")), attributeOf(xml, u"id"),
                                   attributeOf(xml, u"state").endsWith("idden")});
        });
    if (entries.empty())
        refuseOtherDocument();

    const std::vector<PartLink> links = linksOfPart(parts, index);
    if (const QString path = linkedPart(links, "/sharedStrings", "xl/sharedStrings.xml"); parts.has(path))
        parts.forEachElement(path, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                book.strings << contentOf(xml).text;
        });
    if (const QString path = linkedPart(links, "/styles", "xl/styles.xml"); parts.has(path))
        book.formats = readCellFormats(parts, path);

    WorksheetBuilder sheets;
    for (const Entry& entry : entries) {
        if (entry.hidden) {
            sheets.addHiddenSheet(entry.name);
            continue;
        }
        const auto link = std::ranges::find(links, entry.id, &PartLink::id);
        if (link == links.end())
            refuseDamagedWorkbook(say("the worksheet “{}” is missing", entry.name));
        sheets.begin(entry.name);
        readXlsxWorksheet(parts, link->path, book, sheets);
    }
    return sheets.finish();
}

} // namespace earthmat

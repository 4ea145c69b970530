#include "core/sheets/ods.hpp"

#include "core/sheets/ods_styles.hpp"
#include "core/sheets/workbook_xml.hpp"
#include "core/sheets/worksheet_builder.hpp"

namespace earthmat {

namespace {

std::size_t countIn(const QXmlStreamReader& xml, QStringView attribute) {
    return std::max(attributeOf(xml, attribute).toUInt(), 1U);
}

/// The paragraphs of the cell in hand, without its comment or the drawings that are anchored to it. Nothing
/// if it has no paragraph.
std::optional<QString> paragraphsOf(QXmlStreamReader& xml) {
    std::optional<QString> text;
    while (xml.readNextStartElement()) {
        if (xml.name() != u"p" && xml.name() != u"h") {
            xml.skipCurrentElement();
            continue;
        }
        QString& all = text ? text->append(' ') : text.emplace();
        for (int depth = 1; depth > 0 && !xml.atEnd();) {
            xml.readNext();
            if (xml.isCharacters())
                all += xml.text();
            else if (xml.isStartElement() && xml.name() == u"annotation")
                xml.skipCurrentElement();
            else
                depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            if (xml.isStartElement() &&
                (xml.name() == u"s" || xml.name() == u"tab" || xml.name() == u"line-break"))
                all += ' ';
        }
    }
    return text;
}

class OdsReader {
public:
    void visit(QXmlStreamReader& xml) {
        if (xml.name() == u"spreadsheet")
            isSpreadsheet_ = true;
        else if (xml.name() == u"null-date")
            dayZero_ = QDate::fromString(attributeOf(xml, u"date-value").left(10), Qt::ISODate);
        else if (xml.name() == u"dde-links") // they keep tables of their own
            xml.skipCurrentElement();
        else if (xml.name() == u"table" && isSpreadsheet_)
            readTable(xml);
        else
            styles_.take(xml);
    }

    std::vector<Sheet> finish() {
        if (!isSpreadsheet_)
            refuseOtherDocument();
        return sheets_.finish();
    }

private:
    void readTable(QXmlStreamReader& xml) {
        if (styles_.hides("table", attributeOf(xml, u"style-name"))) {
            sheets_.addHiddenSheet(attributeOf(xml, u"name"));
            return xml.skipCurrentElement();
        }
        sheets_.begin(attributeOf(xml, u"name"));
        row_ = 0;
        columnStyles_.clear();
        readGroup(xml, false);
    }

    /// A table, or a group of its rows or columns.
    void readGroup(QXmlStreamReader& xml, bool collapsed) {
        while (xml.readNextStartElement()) {
            const QString element = xml.name().toString();
            const QString visibility = attributeOf(xml, u"visibility");
            const bool hidden = collapsed || visibility == "collapse" || visibility == "filter" ||
                                styles_.hides(element, attributeOf(xml, u"style-name"));
            if (element == "table-row")
                readRow(xml, hidden);
            else if (element == "table-column")
                readColumn(xml, hidden);
            else if (element.endsWith("-group") || element.endsWith("-rows") || element.endsWith("-columns"))
                readGroup(xml, collapsed || attributeOf(xml, u"display") == "false");
            else
                xml.skipCurrentElement();
        }
    }

    void readColumn(QXmlStreamReader& xml, bool hidden) {
        const std::size_t count = countIn(xml, u"number-columns-repeated");
        if (hidden)
            sheets_.hideColumns(columnStyles_.size(), count);
        columnStyles_.resize(std::min(columnStyles_.size() + count, sheetColumnLimit.most),
                             attributeOf(xml, u"default-cell-style-name"));
        xml.skipCurrentElement();
    }

    void readRow(QXmlStreamReader& xml, bool hidden) {
        const std::size_t rows = countIn(xml, u"number-rows-repeated");
        const QString rowStyle = attributeOf(xml, u"default-cell-style-name");
        if (hidden)
            sheets_.hideRows(row_, rows);
        for (std::size_t column = 0; xml.readNextStartElement();) {
            const std::size_t columns = countIn(xml, u"number-columns-repeated");
            if (xml.name().endsWith(u"table-cell"))
                readCells(xml, {row_, column, rows, columns}, rowStyle);
            else
                xml.skipCurrentElement();
            column += xml.name().endsWith(u"table-cell") ? columns : 0;
        }
        row_ += rows;
    }

    /// One element stands for a whole block of equal cells.
    void readCells(QXmlStreamReader& xml, const MergedCells& block, const QString& rowStyle) {
        const bool covered = xml.name() == u"covered-table-cell";
        const std::size_t rows = covered ? 1 : countIn(xml, u"number-rows-spanned");
        const std::size_t columns = covered ? 1 : countIn(xml, u"number-columns-spanned");
        const QString ownStyle = attributeOf(xml, u"style-name");
        const Value value = valueOf(xml);
        const bool filled = value.number || !value.cell.text.isEmpty();
        if (!filled && rows == 1 && columns == 1)
            return;
        for (std::size_t row = block.row; row < block.row + block.rows; ++row)
            for (std::size_t column = block.column; column < block.column + block.columns; ++column) {
                if (rows > 1 || columns > 1)
                    sheets_.merge({row, column, rows, columns});
                if (filled)
                    sheets_.put(row, column,
                                shown(value, !ownStyle.isEmpty()             ? ownStyle
                                             : !rowStyle.isEmpty()           ? rowStyle
                                             : column < columnStyles_.size() ? columnStyles_[column]
                                                                             : QString()));
            }
    }

    /// Before its format is applied.
    struct Value {
        Cell cell;
        std::optional<double> number;
        bool percentage = false;
    };

    static Value valueOf(QXmlStreamReader& xml) {
        QString type;
        // LibreOffice marks an error in a second attribute of this name.
        for (const QXmlStreamAttribute& attribute : xml.attributes())
            if (attribute.name() == u"value-type" && type != "error")
                type = attribute.value().toString();
        bool isNumber = false;
        const double number = attributeOf(xml, u"value").toDouble(&isNumber);
        const QString formula = attributeOf(xml, u"formula");
        const QString given = type == "date"      ? isoCellText(attributeOf(xml, u"date-value"))
                              : type == "boolean" ? attributeOf(xml, u"boolean-value").toUpper()
                                                  : attributeOf(xml, u"string-value");
        const std::optional<QString> text = paragraphsOf(xml);
        if (isNumber && (type == "float" || type == "percentage" || type == "currency"))
            return {{}, number, type == "percentage"};
        if (!formula.isEmpty() && !text && given.isEmpty() && type != "string")
            return {unsavedCell(formula.section('=', 1))};
        return {{given.isEmpty() ? text.value_or(QString()) : given}};
    }

    Cell shown(const Value& value, const QString& style) {
        static const CellFormat general;
        static const CellFormat percent("0%");
        const CellFormat* format = styles_.formatOf(style);
        if (!value.number)
            return format != nullptr && !value.cell.unsaved ? format->cellOf(value.cell.text) : value.cell;
        const Cell cell = (format != nullptr ? *format : general).cellOf(*value.number, dayZero_);
        return value.percentage && cell.unit.isEmpty() ? percent.cellOf(*value.number, dayZero_) : cell;
    }

    OdsStyles styles_;
    WorksheetBuilder sheets_;
    QDate dayZero_ = dayZeroOf(false);
    bool isSpreadsheet_ = false;
    std::size_t row_ = 0;
    std::vector<QString> columnStyles_;
};

} // namespace

std::vector<Sheet> readOdsParts(WorkbookParts& parts) {
    if (const QString manifest = "META-INF/manifest.xml"; parts.has(manifest))
        parts.forEachElement(manifest, [](QXmlStreamReader& xml) {
            if (xml.name() == u"encryption-data")
                refuseLockedWorkbook();
        });
    OdsReader reader;
    for (const char* name : {"styles.xml", "content.xml"})
        if (parts.has(name))
            parts.forEachElement(name, [&](QXmlStreamReader& xml) { reader.visit(xml); });
    return reader.finish();
}

} // namespace earthmat

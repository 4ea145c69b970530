#pragma once

#include "core/sheets/cell_format.hpp"

#include <QXmlStreamReader>

#include <map>

namespace earthmat {

/// What the styles of an OpenDocument spreadsheet hide, and the number formats that they give.
class OdsStyles {
public:
    /// Reads past the element in hand if it is a style.
    void take(QXmlStreamReader& xml);

    /// The family is "table", "table-row" or "table-column".
    bool hides(const QString& family, const QString& name) const;
    /// Of a style of cell. Null if it has none.
    const CellFormat* formatOf(const QString& name);

private:
    struct CellStyle {
        QString parent;
        QString dataStyle;
    };

    /// As an Excel format, with the styles that take its place under each condition.
    struct DataStyle {
        QString code;
        std::vector<std::pair<QString, QString>> alternatives;
        std::optional<CellFormat> format;
    };

    void takeDataStyle(QXmlStreamReader& xml);

    std::set<std::pair<QString, QString>> hiding_;
    std::map<QString, CellStyle> cellStyles_;
    std::map<QString, DataStyle> dataStyles_;
};

} // namespace earthmat

#include "ui/report/odt.hpp"

#include "core/io/archive.hpp"
#include "core/io/xml_text.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/report/typesetter.hpp"

#include <QBuffer>
#include <QPainter>

// NO-TRANSLATION: its literals are OpenDocument markup.

namespace earthmat {

namespace {

using block::TextStyle;

constexpr std::array styleNames{"Title",        "Subtitle", "Heading_20_1", "Heading_20_2", "Heading_20_3",
                                "Text_20_body", "List",     "Footnote",     "Caption"};
constexpr const char* mediaType = "application/vnd.oasis.opendocument.text";

QString points(double units) {
    return QString::number(0.75 * units, 'f', 2) + "pt";
}

QString xmlText(std::string_view text) {
    return fitForXml(qt(text))
        .toHtmlEscaped()
        .replace("  ", " <text:s/>")
        .replace('\n', "<text:line-break/>");
}

QString paragraph(const QString& style, const QString& markup) {
    return QString(R"(<text:p text:style-name="%1">%2</text:p>)").arg(style, markup);
}

QString document(const char* root, const QString& inside) {
    QString spaces = R"( xmlns:xlink="http://www.w3.org/1999/xlink")";
    for (const auto& [prefix, name] : {std::pair("office", "office"),
                                       {"style", "style"},
                                       {"text", "text"},
                                       {"table", "table"},
                                       {"draw", "drawing"},
                                       {"fo", "xsl-fo-compatible"},
                                       {"svg", "svg-compatible"}})
        spaces += QString(R"( xmlns:%1="urn:oasis:names:tc:opendocument:xmlns:%2:1.0")").arg(prefix, name);
    return QString(
               R"(<?xml version="1.0" encoding="UTF-8"?><office:%1%2 office:version="1.2">%3</office:%1>)")
        .arg(root, spaces, inside);
}

QString styleOf(const QString& name, const char* family, const QString& properties,
                const QString& parent = {}) {
    return QString(
               R"(<style:style style:name="%1" style:display-name="%2" style:family="%3"%4>%5</style:style>)")
        .arg(name, QString(name).replace("_20_", " "), family,
             parent.isEmpty() ? "" : " style:parent-style-name=\"" + parent + '"', properties);
}

QString paragraphStyle(const QString& name, const TextLook& look, const QString& more = {},
                       const QString& inside = {}) {
    return styleOf(
        name, "paragraph",
        QString(
            R"(<style:paragraph-properties fo:margin-top="%1" fo:margin-bottom="1pt" %2>%3</style:paragraph-properties>)")
                .arg(points(look.spaceAbove), more, inside) +
            QString(
                R"(<style:text-properties fo:font-family="'DejaVu Sans'" fo:font-size="%1" fo:font-weight="%2" fo:color="%3"/>)")
                .arg(points(look.pixels), look.bold ? "bold" : "normal", QColor(look.colour).name()));
}

QString stylesXml(const RunningText& running, QSizeF page, double width) {
    const QString rightTab =
        QString(
            R"(<style:tab-stops><style:tab-stop style:position="%1" style:type="right"/></style:tab-stops>)")
            .arg(points(width));
    QString styles;
    for (std::size_t i = 0; i < styleNames.size(); ++i) {
        const auto style = static_cast<TextStyle>(i);
        styles += paragraphStyle(styleNames.at(i), lookOf(style),
                                 style <= TextStyle::Subheading ? R"(fo:keep-with-next="always")" : "");
    }
    styles +=
        paragraphStyle("Table_20_Contents", {10}) + paragraphStyle("Table_20_Heading", {10, true}) +
        paragraphStyle("Figure", {10, false, 0, 8}, R"(fo:keep-with-next="always")") +
        paragraphStyle("Contents_20_1", {11, true, TextLook{}.colour, 8}, {}, rightTab) +
        paragraphStyle("Contents_20_2", {}, {}, rightTab) +
        paragraphStyle("Header", lookOf(TextStyle::Note), {}, rightTab) +
        paragraphStyle("Footer", lookOf(TextStyle::Note), {}, rightTab) +
        R"(<text:list-style style:name="Bullets"><text:list-level-style-bullet text:level="1" text:bullet-char="•"><style:list-level-properties text:min-label-width="10pt"/></text:list-level-style-bullet></text:list-style>)";
    const QString layout =
        QString(
            R"(<style:page-layout style:name="Page"><style:page-layout-properties fo:page-width="%1" fo:page-height="%2" fo:margin-left="%3" fo:margin-right="%4" fo:margin-top="12mm" fo:margin-bottom="12mm"/>)"
            R"(<style:header-style><style:header-footer-properties fo:margin-bottom="4mm"/></style:header-style><style:footer-style><style:header-footer-properties fo:margin-top="4mm"/></style:footer-style></style:page-layout>)")
            .arg(points(page.width()), points(page.height()), points(pageMargins().left()),
                 points(pageMargins().right()));
    const QString master =
        R"(<style:master-page style:name="Standard" style:page-layout-name="Page"><style:header>)" +
        paragraph("Header", xmlText(running.topLeft) + "<text:tab/>" + xmlText(running.topRight)) +
        "</style:header><style:footer>" +
        paragraph("Footer",
                  xmlText(running.bottomLeft) + "<text:tab/>" +
                      xmlText(pageNumberText("%1", "%2"))
                          .arg(R"(<text:page-number text:select-page="current"/>)", "<text:page-count/>")) +
        "</style:footer></style:master-page>";
    return document("document-styles", "<office:styles>" + styles +
                                           "</office:styles><office:automatic-styles>" + layout +
                                           "</office:automatic-styles><office:master-styles>" + master +
                                           "</office:master-styles>");
}

class BodyWriter {
public:
    BodyWriter(const Content& content, double width) : content_(content), width_(width) {
        for (const Block& block : content.blocks) {
            std::visit([this](const auto& one) { write(one); }, block);
            ++index_;
        }
    }

    QString xml() const {
        QString styles;
        for (const auto& entry : automatic_)
            styles += entry.second;
        return document("document-content", "<office:automatic-styles>" + styles +
                                                "</office:automatic-styles><office:body><office:text>" +
                                                body_ + "</office:text></office:body>");
    }

    Attachments pictures;

private:
    /// Returns the name.
    QString automatic(const QString& name, const char* family, const QString& properties,
                      const QString& parent = {}) {
        automatic_[name] = styleOf(name, family, properties, parent);
        return name;
    }

    void write(const block::Text& text) {
        QString style = styleNames.at(static_cast<std::size_t>(text.style));
        if (std::exchange(onNewPage_, false))
            style = automatic("New" + style, "paragraph",
                              R"(<style:paragraph-properties fo:break-before="page"/>)", style);
        const int level = static_cast<int>(text.style) - static_cast<int>(TextStyle::Subtitle);
        if (level >= 1 && level <= 3)
            body_ +=
                QString(
                    R"(<text:h text:style-name="%1" text:outline-level="%2"><text:bookmark text:name="h%3"/>%4</text:h>)")
                    .arg(style)
                    .arg(level)
                    .arg(index_)
                    .arg(xmlText(text.text));
        else if (text.style == TextStyle::Bullet)
            body_ += R"(<text:list text:style-name="Bullets"><text:list-item>)" +
                     paragraph(inked(style, text.status), xmlText(text.text)) +
                     "</text:list-item></text:list>";
        else
            body_ += paragraph(style, xmlText(text.text));
    }

    QString cell(const QString& text, QRgb fill, const QString& edges, std::size_t span = 1) {
        const QString style =
            automatic(QString("Cell%1x%2").arg(fill).arg(qHash(edges, 0)), "table-cell",
                      QString(R"(<style:table-cell-properties fo:background-color="%1" %2/>)")
                          .arg(QColor(fill).name(), edges));
        return QString(
                   R"(<table:table-cell table:style-name="%1" table:number-columns-spanned="%2" office:value-type="string">%3</table:table-cell>)")
                   .arg(style)
                   .arg(span)
                   .arg(text) +
               QString("<table:covered-table-cell/>").repeated(static_cast<qsizetype>(span) - 1);
    }

    QString inked(const QString& style, Status status) {
        const QString colour = QColor(colourOf(status)).name();
        return status == Status::Neutral
                   ? style
                   : automatic("Ink" + colour.mid(1) + style, "paragraph",
                               QString(R"(<style:text-properties fo:color="%1"/>)").arg(colour), style);
    }

    void writeTable(const std::vector<int>& widths, const QString& rows) {
        body_ +=
            QString(R"(<table:table table:name="Table%1" table:style-name="%2">)")
                .arg(index_)
                .arg(automatic(
                    "Table", "table",
                    R"(<style:table-properties table:align="margins" fo:margin-top="5pt" fo:margin-bottom="3pt"/>)"));
        for (const int width : widths)
            body_ +=
                QString(R"(<table:table-column table:style-name="%1"/>)")
                    .arg(automatic(QString("Column%1").arg(width), "table-column",
                                   QString(R"(<style:table-column-properties style:rel-column-width="%1*"/>)")
                                       .arg(600 * width)));
        body_ += rows + "</table:table>";
    }

    void write(const block::Table& table) {
        QString rows;
        for (const Row& row : table.rows) {
            const bool heading = table.headed && &row == table.rows.data();
            const QString edges = table.boxed ? R"(fo:padding="8pt" fo:border="0.5pt solid #55606e")"
                                              : R"(fo:padding="2pt" fo:border-bottom="0.5pt solid #d5dbe2")";
            QString cells;
            for (const auto& [text, status] : row)
                cells +=
                    cell(paragraph(heading           ? "Table_20_Heading"
                                   : row.size() == 1 ? "Footnote"
                                                     : inked("Table_20_Contents", status),
                                   xmlText(text)),
                         heading ? 0xe8edf3 : 0xffffff, edges, row.size() == 1 ? table.widths.size() : 1);
            cells = "<table:table-row>" + cells + "</table:table-row>";
            rows += heading ? "<table:table-header-rows>" + cells + "</table:table-header-rows>" : cells;
        }
        writeTable(table.widths, rows);
    }

    void write(const block::Banner& banner) {
        const QString style = automatic(
            "Verdict", "paragraph",
            R"(<style:paragraph-properties fo:text-align="center"/><style:text-properties fo:color="#ffffff" fo:font-size="15pt"/>)",
            "Table_20_Heading");
        writeTable({30, 70}, "<table:table-row>" +
                                 cell(paragraph(style, xmlText(banner.headline)),
                                      verdictColour(banner.verdict).rgb(), R"(fo:padding="8pt")") +
                                 cell(paragraph("Text_20_body", xmlText(banner.reason)), 0xf1f4f7,
                                      R"(fo:padding="6pt")") +
                                 "</table:table-row>");
    }

    void write(const block::Figure& figure) {
        constexpr double fineness = 2.5;
        QImage image((fineness * QSizeF(width_, figure.height)).toSize(), QImage::Format_RGB32);
        image.fill(Qt::white);
        {
            QPainter painter(&image);
            painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
            painter.scale(fineness, fineness);
            figure.paint(painter, {0, 0, width_, figure.height});
        }
        QBuffer png;
        image.save(&png, "PNG");
        const std::string name = "Pictures/figure" + std::to_string(pictures.size() + 1) + ".png";
        pictures[name] = std::make_shared<const std::string>(png.data().toStdString());
        body_ += paragraph(
            "Figure",
            QString(
                R"(<draw:frame text:anchor-type="as-char" svg:width="%1" svg:height="%2"><draw:image xlink:href="%3" xlink:type="simple"/><svg:desc>%4</svg:desc></draw:frame>)")
                .arg(points(width_), points(figure.height), qt(name),
                     xmlText(qt(figure.description).simplified().toStdString())));
    }

    void write(const block::Space& space) {
        body_ += paragraph(automatic(QString("Space%1").arg(qRound(space.height)), "paragraph",
                                     QString(R"(<style:paragraph-properties fo:margin-top="%1"/>)")
                                         .arg(points(0.6 * space.height))),
                           {});
    }

    void write(const block::PageBreak&) { onNewPage_ = true; }

    // The page numbers are fields, which the word processor fills in.
    void write(const block::TableOfContents&) {
        for (std::size_t i = 0; i < content_.blocks.size(); ++i)
            if (const auto* heading = std::get_if<block::Text>(&content_.blocks[i]);
                heading != nullptr &&
                (heading->style == TextStyle::Chapter || heading->style == TextStyle::Section))
                body_ += paragraph(
                    heading->style == TextStyle::Chapter ? "Contents_20_1" : "Contents_20_2",
                    xmlText(heading->text) +
                        QString(
                            R"(<text:tab/><text:bookmark-ref text:reference-format="page" text:ref-name="h%1"/>)")
                            .arg(i));
    }

    const Content& content_;
    double width_;
    std::size_t index_ = 0;
    bool onNewPage_ = false;
    QString body_;
    std::map<QString, QString> automatic_;
};

} // namespace

QByteArray odtOf(const Content& content, const QPageSize& paper) {
    const QSizeF page = unitsPerMillimetre * paper.size(QPageSize::Millimeter);
    const double width = page.shrunkBy(pageMargins()).width();
    const BodyWriter body(content, width);
    Attachments files = body.pictures;
    const auto add = [&](const char* name, const QString& text) {
        files[name] = std::make_shared<const std::string>(text.toStdString());
    };
    add("content.xml", body.xml());
    add("styles.xml", stylesXml(content.running, page, width));
    const QString entry = R"(<manifest:file-entry manifest:full-path="%1" manifest:media-type="%2"/>)";
    QString manifest = entry.arg("/", mediaType);
    for (const auto& file : files)
        manifest += entry.arg(qt(file.first), file.first.ends_with(".png") ? "image/png" : "text/xml");
    add("META-INF/manifest.xml",
        R"(<?xml version="1.0" encoding="UTF-8"?><manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0" manifest:version="1.2">)" +
            manifest + "</manifest:manifest>");
    return packZip(files, mediaType);
}

} // namespace earthmat

#include "ui/report/text_pages.hpp"

#include "ui/report/html.hpp"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextBlock>
#include <QTextCursor>

#include <cmath>

namespace earthmat {

TextPages::TextPages(const QString& html, const QFont& font, QPaintDevice& device, QSizeF pageSize) {
    document_.setUndoRedoEnabled(false);
    document_.documentLayout()->setPaintDevice(&device);
    document_.setUseDesignMetrics(true);
    document_.setDefaultFont(font);
    document_.setDocumentMargin(0);
    document_.setIndentWidth(14);
    document_.setDefaultStyleSheet(html::styleSheet());
    document_.setHtml(html);
    document_.setPageSize(pageSize);
    keepHeadingsWithTheirText();
}

void TextPages::keepHeadingsWithTheirText() {
    const double pageHeight = document_.pageSize().height();
    for (QTextBlock block = document_.begin(); block.isValid(); block = block.next()) {
        const int level = block.blockFormat().headingLevel();
        if (level == 0)
            continue;
        const double roomWanted = (level == 2 ? 0.16 : 0.11) * pageHeight;
        const double top = document_.documentLayout()->blockBoundingRect(block).top();
        if (pageHeight - std::fmod(top, pageHeight) < roomWanted) {
            QTextBlockFormat format;
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(block).mergeBlockFormat(format);
        }
    }
}

void TextPages::paint(QPainter& painter, int page) const {
    const QSizeF size = document_.pageSize();
    QAbstractTextDocumentLayout::PaintContext context;
    context.clip = QRectF(QPointF(0, page * size.height()), size);
    context.palette.setColor(QPalette::Text, Qt::black); // whatever the window's palette is
    painter.save();
    painter.translate(0, -context.clip.top());
    painter.setClipRect(context.clip);
    document_.documentLayout()->draw(&painter, context);
    painter.restore();
}

} // namespace earthmat

#pragma once

#include <QTextDocument>

class QPainter;

namespace earthmat {

/// HTML flowed onto pages of one size.
class TextPages {
public:
    /// `pageSize` is in the device's pixels.
    TextPages(const QString& html, const QFont& font, QPaintDevice& device, QSizeF pageSize);

    int count() const { return document_.pageCount(); }

    /// Paints one page with its top left corner at the painter's origin.
    void paint(QPainter& painter, int page) const;

private:
    void keepHeadingsWithTheirText();

    QTextDocument document_;
};

} // namespace earthmat

#include "ui/report/pages.hpp"

#include "core/base/input_error.hpp"
#include "core/base/text.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace earthmat {

QFont paperFont(int pixels, bool bold) {
    QFont font("DejaVu Sans"); // not shown
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Any spacing turns ligatures off, so that a search of the PDF for "profile" finds it.
    font.setLetterSpacing(QFont::AbsoluteSpacing, -1.0 / 64);
    return font;
}

PlanStyle paperStyle(Units units) {
    PlanStyle style(false, paperFont(10));
    style.font.setPixelSize(10);
    style.units = units;
    return style;
}

void printPages(const Pages& pages, QPagedPaintDevice& device) {
    QPainter painter;
    if (!painter.begin(&device))
        throw InputError(say("the report could not be printed; check the printer or the file name"));
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    const double trueSize = device.logicalDpiX() / 96.0;
    const double fitting =
        std::min(device.width() / pages.size().width(), device.height() / pages.size().height());
    const double scale = fitting > 0.995 * trueSize ? trueSize : fitting;
    for (const auto& paint : pages.painters) {
        if (&paint != pages.painters.data() && !device.newPage())
            throw InputError(say("printing stopped at page {} of {}; check the printer",
                                 &paint - pages.painters.data() + 1, pages.painters.size()));
        painter.save();
        painter.scale(scale, scale);
        paint(painter);
        painter.restore();
    }
    if (!painter.end())
        throw InputError(say("printing could not be finished; check the printer"));
}

QByteArray pdfOf(const Pages& pages) {
    return pdfOf(pages, pages.layout);
}

QByteArray pdfOf(const Pages& pages, const QPageLayout& paper) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout(paper);
    writer.setResolution(300);
    writer.setTitle(pages.title);
    writer.setCreator("Earthmat " + qt(programVersion())); // not shown
    printPages(pages, writer);
    return buffer.data();
}

} // namespace earthmat

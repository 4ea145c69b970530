#include "ui/editor/background_layer.hpp"

#include "core/base/input_error.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"

#include <QPainter>

namespace earthmat {

namespace {

/// In pixels on each side of the view, so that a pan shows no bare edge.
constexpr double margin = 300;

void paintImage(QPainter& painter, const PlanTransform& view, const Box& ground, double pixelsPerMetre,
                const QImage& image) {
    const QRectF target = view.toPixels(ground);
    if (pixelsPerMetre == view.pixelsPerMetre) {
        painter.drawImage(target.topLeft().toPoint(), image);
        return;
    }
    // Only the part in view, since after a long zoom the whole would be vast.
    const QRectF part = target & view.viewport;
    const double scale = image.width() / target.width();
    if (!part.isEmpty())
        painter.drawImage(part, image,
                          QRectF(scale * (part.topLeft() - target.topLeft()), scale * part.size()));
}

} // namespace

BackgroundLayer::BackgroundLayer(const Document& document) : document_(document) {
    connect(&document, &Document::designChanged, this, &BackgroundLayer::readDesign);
    connect(&worker_, &Worker::failed, this, [this](const QString& cause) {
        Q_EMIT unreadable(say("The background cannot be drawn: {}.", cause));
    });
    readDesign();
}

void BackgroundLayer::readDesign() {
    if (document_.design().backgrounds == backgrounds_)
        return;
    backgrounds_ = document_.design().backgrounds;
    std::erase_if(unpacked_, [&](const auto& entry) {
        return std::ranges::count(backgrounds_, entry.first, &Background::file) == 0;
    });
    shown_.clear();
    for (const Background& background : backgrounds_) {
        const auto [entry, isNew] = unpacked_.try_emplace(background.file);
        try {
            if (isNew)
                entry->second = std::make_shared<const Scenery>(background);
        } catch (const InputError& error) {
            Q_EMIT unreadable(say("The background “{}” is not shown: {}.", background.name, error.what()));
        }
        if (background.shown && entry->second)
            shown_.push_back({background, entry->second});
    }
    repaint();
}

void BackgroundLayer::follow(const PlanTransform& view, const PlanStyle& style, double pixelRatio) {
    const bool restyled = style.dark != style_.dark || pixelRatio != pixelRatio_;
    view_ = view;
    style_ = style;
    pixelRatio_ = pixelRatio;
    // A job in hand is left to finish, or a long pan would never see one through.
    if (restyled || (!worker_.busy() && !covers()))
        repaint();
}

bool BackgroundLayer::covers() const {
    const Box wanted = view_.visibleGround().grown(margin / 2 / view_.pixelsPerMetre);
    return painted_.pixelsPerMetre == view_.pixelsPerMetre && painted_.ground.contains(wanted.low) &&
           painted_.ground.contains(wanted.high);
}

void BackgroundLayer::repaint() {
    if (shown_.empty() || view_.viewport.isEmpty()) {
        worker_.cancel();
        painted_ = {};
        return;
    }
    const PlanTransform view{
        {QPointF(), view_.viewport.size() + 2 * QSizeF(margin, margin)}, view_.centre, view_.pixelsPerMetre};
    worker_.start([this, view, shown = shown_, style = style_,
                   ratio = pixelRatio_](const Monitor& monitor) -> Worker::Delivery {
        Painted painted{view.visibleGround(), view.pixelsPerMetre};
        for (const auto& [placed, scenery] : shown) {
            QImage& image = placed.isDrawing() ? painted.drawings : painted.pictures;
            if (image.isNull()) {
                image = QImage((ratio * view.viewport.size()).toSize(), QImage::Format_ARGB32_Premultiplied);
                image.setDevicePixelRatio(ratio);
                image.fill(Qt::transparent);
            }
            QPainter painter(&image);
            painter.setRenderHint(QPainter::Antialiasing);
            scenery->paint(painter, view, style, placed, monitor);
        }
        return [this, painted] {
            painted_ = painted;
            if (!covers())
                repaint();
            Q_EMIT changed();
        };
    });
}

Box BackgroundLayer::bounds() const {
    Box box;
    for (const auto& [placed, scenery] : shown_)
        box.add(scenery->bounds(placed));
    return box;
}

std::vector<SceneryLine> BackgroundLayer::linesNear(Vec2 place, double reach) const {
    std::vector<SceneryLine> lines;
    for (const auto& [placed, scenery] : shown_)
        std::ranges::move(scenery->linesNear(placed, place, reach), std::back_inserter(lines));
    return lines;
}

std::vector<SceneryBlock> BackgroundLayer::blocksAt(Vec2 place, double reach, bool allAlike) const {
    for (const auto& [placed, scenery] : shown_)
        if (std::vector<SceneryBlock> blocks = scenery->blocksAt(placed, place, reach, allAlike);
            !blocks.empty())
            return blocks;
    return {};
}

void BackgroundLayer::paintPictures(QPainter& painter, const PlanTransform& view) const {
    if (!painted_.pictures.isNull())
        paintImage(painter, view, painted_.ground, painted_.pixelsPerMetre, painted_.pictures);
}

void BackgroundLayer::paintDrawings(QPainter& painter, const PlanTransform& view) const {
    if (!painted_.drawings.isNull())
        paintImage(painter, view, painted_.ground, painted_.pixelsPerMetre, painted_.drawings);
}

} // namespace earthmat

#include "ui/paint/scenery.hpp"

#include "core/base/input_error.hpp"
#include "core/base/isometry.hpp"
#include "core/base/rounding.hpp"
#include "core/geometry/region.hpp"
#include "core/model/objects.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/linework_painter.hpp"
#include "ui/paint/qt_text.hpp"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <QRegularExpression>
#include <QScopeGuard>

namespace earthmat {

namespace {

constexpr int mostMegapixels = 120;

Vec2 onSite(const Background& placed, Vec2 own) {
    return placed.origin + placed.scale * Isometry::turn({}, placed.angle)(own);
}

/// An attribute that is plainly a tag; or else the first that has a value; or else the block's name.
std::string tagOf(const PlacedBlock& block) {
    static const QRegularExpression tagLike("TAG|^ID$|_ID$|NAME|REF|LABEL",
                                            QRegularExpression::CaseInsensitiveOption); // not shown
    QString first;
    for (const auto& [attribute, value] : block.attributes)
        if (const QString text = QString::fromStdString(value).simplified(); !text.isEmpty()) {
            if (QString::fromStdString(attribute).contains(tagLike))
                return text.toStdString();
            first = first.isEmpty() ? text : first;
        }
    return first.isEmpty() ? block.name : first.toStdString();
}

double scaleOf(const QTransform& transform) {
    return std::sqrt(std::abs(transform.determinant()));
}

} // namespace

QImage decodePicture(const QByteArray& bytes) {
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer);
    if (reader.format() != "png" && reader.format() != "jpeg")
        throw InputError(say("this is not a PNG or a JPEG picture"));
    if (static_cast<double>(reader.size().width()) * reader.size().height() > 1e6 * mostMegapixels)
        throw InputError(say("the picture is larger than the limit of {} megapixels", mostMegapixels));
    QImageReader::setAllocationLimit(8 * mostMegapixels);
    reader.setAutoTransform(true);
    const QImage picture = reader.read();
    if (picture.isNull())
        throw InputError(say("the picture is damaged: {}", reader.errorString()));
    return picture.convertToFormat(picture.hasAlphaChannel() ? QImage::Format_ARGB32_Premultiplied
                                                             : QImage::Format_RGB32);
}

Scenery::Scenery(Linework linework) : linework_(std::move(linework)), bounds_(linework_.bounds()) {
    for (const Path& line : linework_.lines) {
        Box& box = boxes_.emplace_back();
        for (const Vec2 point : line)
            box.add(point);
    }
    for (const Hatching& hatching : linework_.hatches) {
        Box& box = hatchBoxes_.emplace_back();
        for (const Ring& loop : hatching.loops)
            for (const Vec2 point : loop)
                box.add(point);
    }
}

Scenery::Scenery(const Background& background)
    : Scenery(background.isDrawing() && background.content.bytes ? readLinework(*background.content.bytes)
                                                                 : Linework{}) {
    if (!background.content.bytes)
        throw InputError(say("its file is missing from the project"));
    if (background.isDrawing())
        return;
    pictures_ = {decodePicture(QByteArray::fromStdString(*background.content.bytes))};
    bounds_ = {{}, {static_cast<double>(pictures_[0].width()), static_cast<double>(pictures_[0].height())}};
    while (std::min(pictures_.back().width(), pictures_.back().height()) > 200)
        pictures_.push_back(pictures_.back().scaled(pictures_.back().size() / 2, Qt::IgnoreAspectRatio,
                                                    Qt::SmoothTransformation));
}

Box Scenery::bounds(const Background& placed) const {
    Box box;
    for (const double x : {bounds_.low.x, bounds_.high.x})
        for (const double y : {bounds_.low.y, bounds_.high.y})
            box.add(onSite(placed, {x, y}));
    return bounds_.empty() ? Box{} : box;
}

std::vector<SceneryLine> Scenery::linesNear(const Background& placed, Vec2 place, double reach) const {
    constexpr std::size_t mostLines = 32;
    const Vec2 own = (1 / placed.scale) * Isometry::turn({}, -placed.angle)(place - placed.origin);
    const Box near = Box{own, own}.grown(reach / placed.scale);
    std::multimap<double, SceneryLine> nearest;
    const auto offer = [&](const Path& path, std::size_t look) {
        const double away = distance(nearestOn(path, own).at, own) * placed.scale;
        if (!(away <= reach) || (nearest.size() == mostLines && away >= nearest.rbegin()->first))
            return;
        nearest.emplace(away,
                        SceneryLine{path, look < linework_.looks.size() ? linework_.looks[look].layer : ""});
        if (nearest.size() > mostLines)
            nearest.erase(std::prev(nearest.end()));
    };
    for (std::size_t i = 0; i < boxes_.size(); ++i)
        if (boxes_[i].meets(near))
            offer(linework_.lines[i], linework_.lookOfLine(i));
    for (std::size_t i = 0; i < hatchBoxes_.size(); ++i)
        if (hatchBoxes_[i].meets(near))
            for (const Ring& loop : linework_.hatches[i].loops)
                offer(closedPath(loop), linework_.hatches[i].look);
    std::vector<SceneryLine> lines;
    for (auto& entry : nearest)
        for (Vec2& point : lines.emplace_back(std::move(entry.second)).path)
            point = onSite(placed, point);
    return lines;
}

std::vector<SceneryBlock> Scenery::blocksAt(const Background& placed, Vec2 place, double reach,
                                            bool allAlike) const {
    const Vec2 own = (1 / placed.scale) * Isometry::turn({}, -placed.angle)(place - placed.origin);
    const auto sizeOfBlock = [](const PlacedBlock& block) { return std::abs(signedArea(block.outline)); };
    const PlacedBlock* found = nullptr;
    for (const PlacedBlock& block : linework_.blocks)
        if (block.outline.size() > 2 && boundsOf(block.outline).grown(reach / placed.scale).contains(own) &&
            (found == nullptr || sizeOfBlock(block) < sizeOfBlock(*found)) &&
            Region::inside(areaWithin(block.outline)).nearest(own, reach / placed.scale))
            found = &block;
    std::vector<SceneryBlock> blocks;
    for (const PlacedBlock& block : linework_.blocks)
        if (&block == found ||
            (allAlike && found != nullptr && block.name == found->name && block.outline.size() > 2))
            for (Vec2& corner : blocks.emplace_back(SceneryBlock{tagOf(block), block.outline}).outline)
                corner = toMicrometre(onSite(placed, corner));
    return blocks;
}

void Scenery::paintPicture(QPainter& painter, const QTransform& toPixels) const {
    const double devicePixels = scaleOf(toPixels * painter.deviceTransform());
    const auto level = static_cast<std::size_t>(
        std::clamp(-std::log2(devicePixels), 0.0, static_cast<double>(pictures_.size() - 1)));
    painter.setTransform(QTransform::fromScale(1, -1) * toPixels, true);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(QRectF(0, -bounds_.height(), bounds_.width(), bounds_.height()), pictures_[level]);
}

void Scenery::paint(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                    const Background& placed, const Monitor& monitor) const {
    const QPointF origin = view.toPixels(placed.origin);
    const Vec2 x = placed.scale * view.pixelsPerMetre * headingInDegrees(placed.angle);
    const QTransform toPixels(x.x, -x.y, -x.y, -x.x, origin.x(), origin.y());
    painter.save();
    const auto restore = qScopeGuard([&] { painter.restore(); });
    if (!pictures_.empty()) {
        painter.setOpacity(placed.opacity);
        paintPicture(painter, toPixels);
        return;
    }
    painter.setBrush(Qt::NoBrush);
    LineworkPainter drawing(painter, linework_, style, toPixels, view.viewport, placed.opacity, monitor);
    drawing.paintHatches(hatchBoxes_);
    drawing.paintLines(boxes_);
    drawing.paintLettering();
}

} // namespace earthmat

#pragma once

#include "core/base/monitor.hpp"
#include "core/geometry/path.hpp"
#include "core/io/linework.hpp"
#include "ui/paint/plan_style.hpp"
#include "ui/paint/plan_transform.hpp"

#include <QImage>

namespace earthmat {

/// A line of a background drawing, in site coordinates.
struct SceneryLine {
    Path path;
    /// Empty if the drawing does not say.
    std::string layer;
};

/// A block of a background drawing as an item of equipment, in site coordinates.
struct SceneryBlock {
    std::string tag;
    Ring outline;
};

/// A background's content, unpacked for painting and snapping. Immutable, and safe to use from any thread.
class Scenery {
public:
    explicit Scenery(Linework linework);
    /// Throws InputError if the content is missing or damaged.
    explicit Scenery(const Background& background);

    /// In site coordinates, as `placed` puts it.
    Box bounds(const Background& placed) const;
    /// Of a drawing: the nearest of its lines and hatches' edges that come within `reach` of a place.
    std::vector<SceneryLine> linesNear(const Background& placed, Vec2 place, double reach) const;
    /// The smallest block at a place; with `allAlike`, every block of its name.
    std::vector<SceneryBlock> blocksAt(const Background& placed, Vec2 place, double reach,
                                       bool allAlike) const;

    void paint(QPainter& painter, const PlanTransform& view, const PlanStyle& style, const Background& placed,
               const Monitor& monitor = {}) const;

private:
    void paintPicture(QPainter& painter, const QTransform& toPixels) const;

    Linework linework_;
    /// Of each line, and of each hatch.
    std::vector<Box> boxes_;
    std::vector<Box> hatchBoxes_;
    /// A picture, then the same at half the size, and so on.
    std::vector<QImage> pictures_;
    Box bounds_;
};

/// Throws InputError for what is not a PNG or a JPEG picture, or is past the limit of size.
QImage decodePicture(const QByteArray& bytes);

} // namespace earthmat

#pragma once

#include "core/model/design.hpp"
#include "ui/paint/plan_style.hpp"

#include <QLineF>

#include <span>

// How the kinds of metal are told apart in plan. None of it rests on colour, which tells the electrode.

namespace earthmat {

enum class LineLook {
    Bare,
    /// On a pale band.
    Covered,
    /// Dashed.
    Insulated,
    /// A double line.
    Bond,
    /// Dotted, between two squares.
    ControlCable,
    /// Wide, with a dotted core.
    Pipe,
    /// Wide, in long dark and pale lengths.
    Rail,
    /// Fences that `paintPlant` paints.
    NonMetallic,
    InsulatingPanel,
    /// Dashed, on a pale band.
    Route
};

/// Whether its earthing has any status but new. A pipe that passes a new site does not make it so.
bool showsStatus(const Design& design);

/// New metal is bold, and all other metal fine.
double weightFor(std::optional<WorkStatus> status, double usual);

/// With a `weight` of zero they are hairlines, which cost far less. Metal that is to be removed is struck
/// through, and future metal is a chain line.
void paintLines(QPainter& painter, const PlanStyle& style, LineLook look, std::span<const QLineF> lines,
                const QColor& colour, double weight, std::optional<WorkStatus> status = {});

/// A rod that is not new is hollow: struck through if it is to be removed, and dotted if it is future.
void paintOldRod(QPainter& painter, const PlanStyle& style, WorkStatus status, QPointF at,
                 const QColor& colour);

/// The pale colour of a covering around metal of this colour.
QColor coveringColour(QColor metal);

/// A break and an arrow beyond the second point of a conductor's last stretch.
void paintRunningEnd(QPainter& painter, const QLineF& stretch, const QColor& colour, double weight);

/// A dot where a bond or an insulated conductor is joined to other metal.
void paintJoint(QPainter& painter, const PlanStyle& style, QPointF at, bool plain = false);

/// One of these as it is shown in a key.
struct LookInKey {
    QString text;
    std::function<void(const QRectF&)> paintSwatch;
};

/// Those that the design uses. The painter and the style must outlive them.
std::vector<LookInKey> looksInKey(QPainter& painter, const PlanStyle& style, const Design& design);

} // namespace earthmat

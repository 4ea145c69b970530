#include "ui/report/plan_figure.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/footprint.hpp"
#include "core/model/stages.hpp"
#include "core/results/new_work.hpp"
#include "core/standards/rules.hpp"
#include "ui/paint/fault_marks.hpp"
#include "ui/paint/joint_marks.hpp"
#include "ui/paint/legend.hpp"
#include "ui/paint/map_painter.hpp"
#include "ui/paint/metal_map.hpp"
#include "ui/paint/mistake_marks.hpp"
#include "ui/paint/plan_frame.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/paint/record_marks.hpp"
#include "ui/paint/result_marks.hpp"

#include <QPainter>

namespace earthmat {

namespace {

/// Around the ground of a plan to scale: for the rulers, the scale bar and the overall dimensions.
constexpr double scaleMargin = 56;

double unitsPerMetreAt(double scale) {
    return 1000 * unitsPerMillimetre / scale;
}

/// Paints the backgrounds, the map if there is one, and the shapes, and then lets `over` add to them.
void paintPlan(QPainter& painter, const PlanTransform& view, const Report& report, const HeatMap* map,
               std::vector<PlanShape> shapes,
               const std::function<void(const PlanStyle&, const std::vector<PlanShape>&)>& over) {
    const PlanStyle style = paperStyle(report.study.design.display.units);
    painter.save();
    painter.setClipRect(view.viewport, Qt::IntersectClip);
    paintGraticule(painter, view, style);
    const auto paintBackgrounds = [&](bool drawings) {
        bool any = false;
        for (const auto& [placed, scenery] : report.backgrounds)
            if (placed.isDrawing() == drawings) {
                scenery->paint(painter, view, style, placed);
                any = true;
            }
        return any;
    };
    painter.setOpacity(paintBackgrounds(false) ? heatMapOverPicture : 1);
    if (map != nullptr)
        paintHeatMap(painter, view, style, *map);
    painter.setOpacity(1);
    paintBackgrounds(true);
    const GroundPlan& ground = report.study.response->ground;
    paintSurfacingEdge(painter, view, style,
                       map != nullptr ? ground.cover[surfacedPatch].area() : ground.surfacing);
    spreadLabels(shapes, view, style);
    paintShapes(painter, view, style, shapes);
    paintJoints(painter, view, style, jointPlacesOf(report.study.response->network));
    over(style, shapes);
    paintRulers(painter, view, style);
    painter.restore();
}

QRectF legendColumn(const QRectF& frame) {
    return {frame.right() - legendWidth, frame.top(), legendWidth, frame.height()};
}

/// Notes and dimensions are on the layout, and would only hide a map.
std::vector<PlanShape> shapesForMap(Design design) {
    design.notes = {};
    design.dimensions = {};
    return shapesOf(design);
}

/// A number that has no free place beside its rod is left out; the table gives its coordinates.
void numberRods(QPainter& painter, const PlanTransform& view, const PlanStyle& style, const Design& design,
                const std::vector<PlanShape>& shapes) {
    std::vector<QRectF> taken;
    for (const PlanShape& shape : shapes)
        if (!shape.label.isEmpty())
            taken.push_back(labelBox(view, style, shape));
    for (const Rod& rod : design.rods)
        taken.push_back(QRectF(view.toPixels(rod.at), QSizeF(0, 0)).adjusted(-3, -3, 3, 3));
    for (std::size_t i = 0; i < design.rods.size(); ++i) {
        const QString text = QString("R%1").arg(i + 1);
        QRectF box({}, style.labelSize(text) - QSizeF(8, 5));
        for (const QPointF side : {QPointF(1, -1), QPointF(-1, -1), QPointF(1, 1), QPointF(-1, 1)}) {
            box.moveCenter(view.toPixels(design.rods[i].at) +
                           QPointF(side.x() * (box.width() / 2 + 3.5), side.y() * (box.height() / 2 + 3.5)));
            if (std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); })) {
                paintFigure(painter, style, taken.emplace_back(box).center(), text);
                break;
            }
        }
    }
}

} // namespace

Box figureGround(const Study& study) {
    const Network& network = study.response->network;
    // A pipe or a rail that runs on is drawn far past the site, and is shown only where it passes.
    std::vector<bool> passes(network.electrodes.size());
    for (const Conductor& conductor : study.design.conductors)
        if (const std::size_t electrode = network.indexOrFirst(conductor.electrode);
            electrode > 0 && !conductor.runsOn.empty())
            passes[electrode] = true;
    Box box;
    for (const Branch& branch : network.branches)
        if (!passes[branch.electrode])
            box.add(Box::around(network.nodes[branch.from].plan(), network.nodes[branch.to].plan()));
    for (const Vec3 node : network.bonding.nodes)
        box.add(node.plan());
    box.add(study.response->ground.assessed.bounds());
    // The layout shows the earthing of the other stages too.
    box.add(boundsOf(metalOf(withMetalThat(study.asDrawn(), [&](const auto& metal) {
        return isOwnEarthing(metal) && !standsAt(metal.works.status, study.design.stage);
    }))));
    if (box.empty())
        return box;
    // A far-off probe would shrink the grid to a dot; its potential is in the tables.
    const Box nearby = box.grown(0.25 * box.longerSide() + 2);
    for (const PlanShape& shape : shapesOf(study.design))
        if (nearby.contains(shape.bounds.low) && nearby.contains(shape.bounds.high))
            box.add(shape.bounds);
    for (const RecordMarks::Hazard& hazard : recordMarksOf(study).hazards)
        if (nearby.contains(hazard.at))
            box.add(hazard.at);
    for (const Branch& branch : network.branches)
        if (const Vec2 nearest = closestPoint(nearby.centre(), network.nodes[branch.from].plan(),
                                              network.nodes[branch.to].plan());
            nearby.contains(nearest))
            box.add(nearest);
    return box.grown(0.06 * box.longerSide() + 1);
}

int drawingScale(const Box& ground, QSizeF room, Units units) {
    const double least = unitsPerMetreAt(1) * std::max(ground.width() / (room.width() - scaleMargin),
                                                       ground.height() / (room.height() - scaleMargin));
    // In US units, one inch to 1, 2, 3, 4, 5 or 6 feet, and ten times those.
    const std::vector<int> series = units == Units::Us ? std::vector{12, 24, 36, 48, 60, 72}
                                                       : std::vector{20, 25, 30, 40, 50, 75, 100, 125, 150};
    for (int power = 1;; power *= 10)
        for (const int scale : series)
            if (scale * power >= least)
                return scale * power;
}

double heightAtScale(const Box& ground, int scale) {
    return ground.height() * unitsPerMetreAt(scale) + scaleMargin;
}

std::string scaleText(int scale, Units units) {
    return units == Units::Us ? say("1:{} (1 in = {} ft)", scale, scale / 12) : say("1:{}", scale);
}

double mapHeight(const Box& ground) {
    return std::clamp(500 * ground.height() / ground.width() + 50, 345.0, 415.0);
}

void paintLayoutFigure(QPainter& painter, const QRectF& frame, const Report& report, double scale,
                       bool numberingRods) {
    const double perMetre = unitsPerMetreAt(scale);
    const PlanTransform view{frame.adjusted(0, 0, -legendWidth, 0),
                             report.ground.centre() - 6 / perMetre * Vec2{1, 1}, perMetre};
    Design design = report.study.asDrawn();
    Box metal;
    for (const PlanLine& line : planLines(report.study.response->network, 0))
        metal.add(Box::around(line.a, line.b));
    const auto addOverall = [&](Vec2 from, Vec2 to, double clearance) {
        const bool drawn = std::ranges::any_of(design.dimensions, [&](const Dimension& one) {
            return distance(one.to - one.from, to - from) < 0.01 ||
                   distance(one.from - one.to, to - from) < 0.01;
        });
        if (!drawn && distance(from, to) * perMetre > 50)
            design.dimensions.edit([&](auto& all) {
                all.push_back({{}, from, to, clearance + 6 / perMetre});
            });
    };
    addOverall({metal.low.x, metal.high.y}, metal.high,
               std::min(report.ground.high.y - metal.high.y, 24 / perMetre));
    addOverall(metal.high, {metal.high.x, metal.low.y},
               std::min(report.ground.high.x - metal.high.x, 24 / perMetre));
    // The sheet with numbered rods is for those who build.
    const RecordMarks records = numberingRods ? RecordMarks() : recordMarksOf(report.study);
    paintPlan(painter, view, report, nullptr, shapesOf(design),
              [&](const PlanStyle& style, const std::vector<PlanShape>& shapes) {
                  if (numberingRods)
                      numberRods(painter, view, style, metalToInstall(design), shapes);
                  else
                      paintRecordMarks(painter, view, style, records, shapes,
                                       paintFaultMarks(painter, view, style, faultMarksOf(design), shapes));
                  paintMistakes(painter, view, style,
                                mistakesOf(report.study.design, *report.study.response));
              });
    const PlanStyle style = paperStyle(design.display.units);
    paintKey(painter, legendColumn(frame).adjusted(0, 6, 0, 0), style, design,
             recordsInKey(painter, style, records));
}

void paintMapFigure(QPainter& painter, const QRectF& frame, const Report& report, const ShownCase& shown,
                    const HeatMap& map) {
    const PlanTransform view = PlanTransform::fitting(report.mapGround, frame.adjusted(0, 0, -legendWidth, 0),
                                                      {rulerWidth, 14, 0, rulerWidth + 14});
    const Design& design = report.study.design;
    const RecordMarks records = isOfMetal(map.quantity) ? RecordMarks() : recordMarksOf(report.study);
    paintPlan(painter, view, report, &map, shapesForMap(design),
              [&](const PlanStyle& style, const std::vector<PlanShape>& shapes) {
                  paintMetalMap(painter, view, style, map, shapes);
                  paintHandSpans(painter, view, report.study.response->ground.handSpans);
                  // The marks go first, so that the contours' labels can keep out of their way.
                  std::vector<Check> marks = checksOnMap(shown.fault(), map.quantity);
                  std::erase_if(marks, [&](const Check& check) {
                      return !isShown(check, design) || mapFor(check) != map.quantity;
                  });
                  std::vector<QRectF> taken = paintRecordSigns(painter, view, style, records, {});
                  taken = paintFaultMarks(painter, view, style, faultMarksOf(shown.study, shown.fault()),
                                          shapes, taken);
                  paintMapOverlay(painter, view, style, map,
                                  paintCheckMarks(painter, view, style, marks, shapes, taken));
              });
    const PlanStyle style = paperStyle(design.display.units);
    paintLegend(painter, legendColumn(frame), style, map, design, recordsInKey(painter, style, records));
}

void paintHotZoneFigure(QPainter& painter, const QRectF& frame, const Report& report,
                        const FaultResult& fault) {
    Box ground = boundsOfZones(fault);
    ground.add(report.mapGround);
    Design shown = metalOf(report.study.design);
    shown.thirdParties = report.study.design.thirdParties;
    // A third party far beyond the contours would shrink them to a dot.
    const Box nearby = ground.grown(ground.longerSide());
    for (const Check& check : fault.checks)
        if (check.id.kind == CheckKind::ThirdParty && nearby.contains(check.at.value()))
            ground.add(Box{*check.at, *check.at}.grown(0.05 * nearby.longerSide()));
    const PlanTransform view = PlanTransform::fitting(ground, frame, {rulerWidth + 8, 18, 8, rulerWidth + 8});
    paintPlan(painter, view, report, nullptr, shapesOf(shown),
              [&](const PlanStyle& style, const std::vector<PlanShape>& shapes) {
                  paintRecordMarks(painter, view, style, recordMarksOf(report.study), shapes,
                                   paintFaultMarks(painter, view, style, faultMarksOf(report.study, fault),
                                                   {}, paintHotZones(painter, view, style, fault)));
              });
}

} // namespace earthmat

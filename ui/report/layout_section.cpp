#include "core/base/input_error.hpp"
#include "core/base/text.hpp"
#include "core/exchange/map_system.hpp"
#include "core/model/stages.hpp"
#include "core/results/bill_of_materials.hpp"
#include "core/results/measures_relied_on.hpp"
#include "ui/report/plan_figure.hpp"
#include "ui/report/sections.hpp"

namespace earthmat {

namespace {

std::string placeOnMapText(const Design& design, const Georeference& place) {
    try {
        const SiteOnMap site(design);
        return say(sentences({phrase("The site lies at {}, in {} ({}).", globeText(site.centre()),
                                     site.system().code(), site.system().name()),
                              place.origin == Vec2{} && place.angle == 0
                                  ? phrase("The plan's coordinates are its eastings and northings.")
                                  : phrase("The plan's origin is at easting {} and northing {}, and its x "
                                           "axis is {}° anticlockwise from grid east.",
                                           asDistance(place.origin.x).toDecimals(2),
                                           asDistance(place.origin.y).toDecimals(2), place.angle),
                              site.accuracy()}));
    } catch (const InputError& error) {
        return say("The site cannot be placed on the map. {}", error.what());
    }
}

} // namespace

void addLayout(Content& content, const std::shared_ptr<const Report>& report) {
    const Study& study = report->study;
    const Units units = study.design.display.units;
    content.chapter(say("Layout and materials"));
    if (report->ground.empty())
        return content.paragraph(say("No conductors or rods are drawn."));
    content.section(say("Plan"));
    // Within the text of either paper, beside the key.
    const QSizeF room(520, 620);
    const int scale = drawingScale(report->ground, room, units);
    content.figure(say("Earthing layout, at {} when printed at full size.", scaleText(scale, units)),
                   std::max(heightAtScale(report->ground, scale), 240.0),
                   [report, scale](QPainter& painter, const QRectF& frame) {
                       paintLayoutFigure(painter, frame, *report, scale);
                   });
    if (const std::optional<Georeference>& place = study.design.georeference)
        content.paragraph(placeOnMapText(study.asDrawn(), *place));
    if (const std::vector<std::string> measures = say(measuresReliedOn(study.design)); !measures.empty()) {
        content.subheading(say("Measures relied on"));
        content.bullets(measures);
    }
    addSchedules(content, study.asDrawn());
    addPlantSchedules(content, study.asDrawn());

    std::vector<Row> rows{{say("Group"), say("Item"), say("Quantity"), say("Unit"),
                           phrase("Mass, {}", massUnit(units)).inUs("Weight, {}")}};
    for (const BillItem& item : billOfMaterials(study))
        rows.push_back({groupTitle(item), item.item,
                        fixedText(item.quantity, item.unit.empty() || item.quantity >= 99.95 ? 0 : 1),
                        item.unit.empty() ? phrase("each").text() : item.unit,
                        item.mass ? roundedText(*item.mass, 3) : "–"});
    rows.push_back({sentences(
        {study.asDrawn().equipment.empty() ? phrase("Quantities are net, without risers, overlaps or waste.")
                                           : phrase("Quantities are net, without overlaps or waste."),
         hasStages(study.asDrawn()) ? phrase("They cover only the work to be done.") : Message(),
         phrase("A mass is given only where the material is known.")
             .inUs("A weight is given only where the material is known.")})});
    content.section(say("Bill of materials"));
    content.table({16, 50, 13, 8, 13}, rows);
}

} // namespace earthmat

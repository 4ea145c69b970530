#include "ui/document/first_design.hpp"

#include "core/wording/message.hpp"
#include "ui/document/drawing_defaults.hpp"
#include "ui/document/kept_settings.hpp"
#include "ui/document/templates.hpp"

namespace earthmat {

namespace {

Paper paperFor(Units units) {
    return units == Units::Us ? Paper::Letter : Paper::A4;
}

} // namespace

Design blankDesign() {
    return {.frequency = keptUnits() == Units::Us ? 60.0 : 50.0,
            .criteria = Criteria{},
            .catalogue = keptCatalogue(),
            .display = {keptUnits()},
            .report = {.company = keptCompany(), .paper = paperFor(keptUnits())}};
}

Design firstDesign(Units units, std::size_t site) {
    const DesignTemplate& kind = designTemplates()[site];
    Design design = blankDesign();
    design.display.units = units;
    design.frequency = units == Units::Us ? 60 : 50;
    design.report.paper = paperFor(units);
    design.soil = {{{.resistivity = 100}}, say("the start page's placeholder")};
    if (kind.surfaced)
        design.surface = firstSurfacing(units);
    design.faults = {{.name = say("Placeholder fault"),
                      .current = kind.current,
                      .duration = kind.duration,
                      .backupDuration = 1}};
    layOut(design, kind, kind.usualSizes(units));
    return design;
}

Surfacing firstSurfacing(Units units) {
    Surfacing surfacing = usualSurfacing(units);
    surfacing.resistivity = 3000;
    return surfacing;
}

} // namespace earthmat

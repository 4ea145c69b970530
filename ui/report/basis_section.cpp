#include "core/base/text.hpp"
#include "core/model/objects.hpp"
#include "core/model/section_text.hpp"
#include "core/standards/earth_current.hpp"
#include "core/standards/ieee80_limits.hpp"
#include "ui/report/html.hpp"
#include "ui/report/sections.hpp"

#include <fmt/format.h>

namespace earthmat {

namespace {

using html::Row;

QString soilInputs(const Design& design) {
    std::vector<Row> rows{{"Layer", "Resistivity, Ω·m", "Thickness, m"}};
    if (design.surface)
        rows.push_back({fmt::format("Surfacing, to {} m beyond the mat", plainText(design.surface->margin)),
                        plainText(design.surface->resistivity), plainText(design.surface->thickness)});
    int number = 0;
    for (const SoilLayer& layer : design.soil.layers)
        rows.push_back({fmt::format("Soil layer {}", ++number), plainText(layer.resistivity),
                        layer.thickness ? plainText(*layer.thickness) : "without end"});
    return html::subheading("Ground") +
           (rows.size() > 1 ? html::table({44, 28, 28}, rows) : html::paragraph("Not given."));
}

QString faultInputs(const Design& design) {
    if (design.faults.empty())
        return html::subheading("Faults") + html::paragraph("None given.");
    std::vector<Row> rows{
        {"Fault", "Current, A", "Split", "Growth", "X/R", "Duration, s", "Decrement", "Into earth, A"}};
    std::vector<Row> details;
    for (const Fault& fault : design.faults) {
        rows.push_back({fault.name, fault.feeds.empty() ? plainText(fault.current) : "by feeds",
                        plainText(fault.splitFactor), plainText(fault.growthFactor),
                        fault.xOverR ? plainText(*fault.xOverR) : "–", plainText(fault.duration),
                        fixedText(decrementFactor(fault, design.frequency), 3),
                        roundedText(earthCurrent(fault, design.frequency), 3)});
        for (const Feed& feed : fault.feeds)
            details.push_back({fmt::format("Feed of {} {}", fault.name, feed.name),
                               fmt::format("{} A, reduction factor {} at {}°", plainText(feed.current),
                                           plainText(feed.reductionFactor), plainText(feed.reductionAngle))});
        if (fault.backupDuration)
            details.push_back({"Backup clearing, " + fault.name, plainText(*fault.backupDuration) + " s"});
    }
    for (const ParallelPath& path : design.parallelPaths)
        details.push_back(
            {"Parallel path " + path.name,
             fmt::format("{} × {} Ω at {}°", path.count, plainText(path.impedance), plainText(path.angle))});
    details.push_back({"Frequency", plainText(design.frequency) + " Hz"});
    return html::subheading("Faults") + html::table({21, 12, 8, 10, 7, 13, 14, 15}, rows) +
           html::facts(details);
}

QString limitsWorking(const Study& study) {
    const Design& design = study.design;
    if (study.faults.empty() || study.faults.front().limits.empty())
        return {};
    const Criteria& criteria = design.criteria.value();
    std::vector<Row> rows{
        {"Fault", "Standing on", "ρs, Ω·m", "Cs", "Shock ts, s", "Touch limit", "Step limit"}};
    for (std::size_t i = 0; i < study.faults.size(); ++i) {
        const auto addRow = [&](Footing footing, const char* name, const ieee80::Underfoot& ground) {
            const Limits limits = study.faults[i].limitsOn(footing);
            rows.push_back({study.faults[i].name, name, plainText(ground.resistivity),
                            fixedText(ground.derating, 3), plainText(design.faults[i].shockTime()),
                            voltsText(limits.touch.value()), voltsText(limits.step.value())});
        };
        if (design.surface)
            addRow(Footing::Surfaced, "surfacing",
                   ieee80::surfacedGround(criteria.standard, design.soil, *design.surface));
        addRow(Footing::Bare, "bare ground", ieee80::bareGround(criteria.standard, design.soil));
    }
    std::string working =
        fmt::format("By {0} for a body of {1} kg, the touch limit is (1000\u00a0+\u00a01.5·Cs·ρs)·{2}/√ts "
                    "and the step limit is (1000\u00a0+\u00a06·Cs·ρs)·{2}/√ts.",
                    nameOf(criteria.standard).title, criteria.bodyKg, ieee80::bodyConstant(criteria.bodyKg));
    if (design.surface)
        working += " A step across the surfacing's edge has one foot on each ground, and its limit is the "
                   "mean of the two.";
    if (ieee80::bareGround(criteria.standard, design.soil).derating < 1)
        working += " The top soil lies on a better conductor, so Cs derates it as it does a surface layer.";
    return html::subheading("Limits") + html::paragraph(working) +
           html::table({21, 17, 12, 9, 13, 14, 14}, rows);
}

std::string placesText(const std::vector<Vec2>& places) {
    std::vector<std::string> texts;
    texts.reserve(places.size());
    // A no-break space keeps each pair on one line.
    for (const Vec2 place : places)
        texts.push_back(QString::fromStdString(placeText(place)).replace(' ', QChar::Nbsp).toStdString());
    return fmt::format("{}", fmt::join(texts, " "));
}

QString layoutInputs(const Design& design) {
    std::vector<Row> rows{{"Object", "Electrode", "Section", "Depth, m", "Places, m"}};
    for (const Grid& grid : design.grids)
        rows.push_back(
            {fmt::format("Grid, {} × {} m meshes", plainText(grid.spacing.x), plainText(grid.spacing.y)),
             grid.electrode, sectionText(grid.section), plainText(grid.depth), placesText(grid.outline)});
    for (const Conductor& conductor : design.conductors) {
        std::vector<std::string> depths;
        for (const Vec3& point : conductor.points)
            depths.push_back(plainText(point.z));
        if (std::ranges::count(depths, depths.front()) == std::ssize(depths))
            depths.resize(1);
        rows.push_back({"Conductor", conductor.electrode, sectionText(conductor.section),
                        fmt::format("{}", fmt::join(depths, ", ")), placesText(planPoints(conductor))});
    }
    std::map<Row, std::vector<Vec2>> rodsByKind;
    for (const Rod& rod : design.rods)
        rodsByKind[{plainText(rod.length), rod.electrode, sectionText(rod.section),
                    "top " + plainText(rod.top)}]
            .push_back(rod.at);
    for (const auto& [kind, places] : rodsByKind)
        rows.push_back(
            {fmt::format("{} rod{} of {} m", places.size(), places.size() == 1 ? "" : "s", kind[0]), kind[1],
             kind[2], kind[3], placesText(places)});
    return html::subheading("Layout") +
           (rows.size() > 1 ? html::table({17, 11, 13, 10, 49}, rows) : html::paragraph("Nothing is drawn."));
}

QString method(const Study& study) {
    const Solution* solution = study.solution();
    if (solution == nullptr)
        return {};
    const double reach = study.design.criteria.value_or(Criteria{}).touchReach();
    const double metalReach = std::max(reach, armsReach);
    const std::string touchGround =
        study.response->ground.enclosed.empty()
            ? fmt::format("within {} m of the main electrode, which encloses no area", plainText(metalReach))
            : fmt::format("over the area that the main electrode encloses{}, and within {} m of metal that "
                          "comes to the surface",
                          reach > 0 ? fmt::format(" and {} m beyond", plainText(reach)) : "",
                          plainText(metalReach));
    return html::heading("Method") +
           html::bullets(
               {fmt::format(
                    "Solved by Meliopoulos's segment matrix method in horizontally layered soil, with {} "
                    "segments at {} accuracy. The errors are estimated from two segmentations; they do "
                    "not cover error in the soil model or the fault data.",
                    solution->mesh().segments.size(), levelOf(study.accuracy).name),
                "Each electrode is taken to be at one potential, and metal with one name to be bonded.",
                "Touch is assessed " + touchGround + ".",
                fmt::format("Step is the largest difference over {} m in any direction, with neither foot "
                            "within {} m of metal at the surface.",
                            stride, footClearance),
                "Conductor heating and potentials transferred off the site are not checked."});
}

QString signatures() {
    const auto role = [](const char* name) {
        return Row{std::string(name) + "\n", "\u00a0", "\u00a0", "\u00a0"};
    };
    return html::heading("Approval") +
           html::table(
               {16, 32, 34, 18},
               {{"Role", "Name", "Signature", "Date"}, role("Prepared"), role("Checked"), role("Approved")});
}

} // namespace

QString basisHtml(const Study& study) {
    const Design& design = study.design;
    return html::heading("Inputs") + soilInputs(design) + faultInputs(design) + limitsWorking(study) +
           layoutInputs(design) + method(study) + signatures();
}

} // namespace earthmat

#include "core/assessment/footwear.hpp"
#include "core/base/text.hpp"
#include "core/circuit/network_words.hpp"
#include "core/model/objects.hpp"
#include "core/results/current_figures.hpp"
#include "core/results/limit_curves.hpp"
#include "core/results/limit_workings.hpp"
#include "core/results/summary.hpp"
#include "core/standards/earth_current.hpp"
#include "core/standards/own_limits.hpp"
#include "core/standards/rules.hpp"
#include "ui/report/sections.hpp"

namespace earthmat {

namespace {

Message wireFigures(const ReturnWire& wire) {
    return phrase("{} and a geometric mean radius (GMR) of {}",
                  Quantity{wire.resistance, Measurand::ResistancePerLength}.asGiven(),
                  asSectionSize(wire.gmr));
}

Message infeedAccount(const Infeed& infeed, EarthReturn earth) {
    std::vector<Message> parts{phrase("It supplies {}, with a reduction factor of {}.",
                                      asCurrent(infeed.current).asGiven(),
                                      phasorInWords(reductionOf(infeed, earth), Measurand::Number))};
    if (const auto& screening = infeed.screening) {
        parts.push_back(phrase("Its earth wire or cable sheath has {}, and is {} from the phases.",
                               wireFigures(screening->wire), asLength(screening->distance)));
        if (const auto& run = screening->run)
            parts.push_back(
                phrase("It is earthed only at this site and at the source, which is {} away and has a "
                       "resistance of {}. That return path, of {}, is in parallel with the grid.",
                       asLength(run->length), asResistance(run->sourceResistance).asGiven(),
                       phasorInWords(1.0 / returnAdmittance(infeed, earth), Measurand::Resistance)));
    }
    return sentences(std::move(parts));
}

Message parallelPathAccount(const ParallelPath& path, EarthReturn earth) {
    const Message impedance = phasorInWords(impedanceOf(path, earth), Measurand::Resistance);
    return sentences({counted(static_cast<std::size_t>(path.count), "{} parallel path of {}.",
                              "{} parallel paths, each of {}.", impedance),
                      path.chain
                          ? phrase("The spans are {}, the footings are {}, and the conductor has {}.",
                                   asLength(path.chain->span), asResistance(path.chain->footing).asGiven(),
                                   wireFigures(path.chain->wire))
                          : Message()});
}

Message locationAccount(const PowerNetwork& network, const Fault& fault, const NetworkFlow* flow) {
    if (!fault.location && !fault.secondLocation)
        return {};
    const Message first = placeOf(network, flow != nullptr ? flow->location : fault.firstLocation());
    const std::optional<FaultLocation> second = flow != nullptr ? flow->secondLocation : fault.secondLocation;
    const bool swept =
        fault.firstLocation().isSwept() || (fault.secondLocation && fault.secondLocation->isSwept());
    return sentences({second
                          ? phrase("It is a double earth fault, {} and {}.", first, placeOf(network, *second))
                          : phrase("It is {}.", first),
                      swept && flow != nullptr
                          ? phrase("That is the worst for the grid of {} places tried.", flow->sweep.size())
                          : Message()});
}

void addFaultDetails(std::vector<Row>& details, const Study& study, const Fault& fault,
                     const NetworkFlow* flow) {
    const Design& design = study.design;
    const auto given = [](double amperes) { return asCurrent(amperes).asGiven(); };
    std::vector<Message> parts{locationAccount(design.network, fault, flow)};
    if (fault.at)
        parts.push_back(
            study.withImpedance || study.faults.empty()
                ? phrase("Its current enters the main electrode at the point nearest to {}.", *fault.at)
                : phrase("Its place, {}, has no effect on the equipotential figures.", *fault.at));
    else if (study.withImpedance && (!fault.usesNetwork() || fault.isOnSite()))
        parts.push_back(
            phrase("No place is given for it, so each check takes the worst of the places tried."));
    if (fault.neutral != Neutral::LowImpedance ||
        (design.criteria && rulesOf(design).has(Provision::NeutralTreatment)))
        parts.push_back(phrase("Neutral earthing: {}.", titleIn(neutralNames, fault.neutral)));
    if (fault.neutralCurrent)
        parts.push_back(
            phrase("{} returns to the transformer neutrals on this site.", given(*fault.neutralCurrent)));
    if (fault.hasSiteNeutral() && fault.neutralAt)
        parts.push_back(phrase("The neutral current leaves the grid at {}.", *fault.neutralAt));
    else if (fault.hasSiteNeutral() && fault.isOnSite() && study.withImpedance)
        parts.push_back(
            phrase("The neutral current is taken to leave the grid as far from the fault as it can."));
    if (fault.residualCurrent)
        parts.push_back(phrase("The residual current is {}.", given(*fault.residualCurrent)));
    if (fault.coilCurrent)
        parts.push_back(phrase("The arc-suppression coils are rated at {}.", given(*fault.coilCurrent)));
    if (fault.heatingCurrent)
        parts.push_back(phrase("The current for thermal rating is {}.", given(*fault.heatingCurrent)));
    parts.push_back(
        phrase("The backup clearance time is {}.", asDuration(fault.backupDuration.value_or(fault.duration)))
            .inUs("The backup clearing time is {}."));
    if (fault.reclosures > 0)
        parts.push_back(counted(
            static_cast<std::size_t>(fault.reclosures),
            "The breaker makes {} fast reclosure, of {}, so the fault lasts {} in all.",
            "The breaker makes {} fast reclosures, each of {}, so the fault lasts {} in all.",
            asDuration(fault.reclosureDuration.value_or(fault.duration)), asDuration(fault.totalTime())));
    if (fault.systemVoltage)
        parts.push_back(phrase("The system voltage is {}.", asVoltage(*fault.systemVoltage)));
    if (fault.feeds.empty() && fault.splitFactor != 1 && splitIsCalculated(design, fault))
        parts.push_back(
            phrase("The calculated split factor includes an entered factor of {}.", fault.splitFactor));
    if (fault.external)
        parts.push_back(phrase("The fault is outside the site."));
    if (fault.highReliability)
        parts.push_back(phrase("It is cleared by high-reliability protection."));
    details.push_back({fault.name, sentences(std::move(parts))});
    for (std::size_t i = 0; i < fault.feeds.size(); ++i) {
        const Infeed& infeed = fault.feeds[i];
        details.push_back({infeed.name.empty() ? say("{}: infeed {}", fault.name, i + 1)
                                               : say("{}: infeed “{}”", fault.name, infeed.name),
                           infeedAccount(infeed, earthReturnOf(design))});
    }
    for (std::size_t i = 0; i < fault.infeeds.size(); ++i)
        details.push_back(
            {say("{}: infeed from {}", fault.name, siteInWords(fault.infeeds[i].source)),
             networkInfeedAccount(design, fault.infeeds[i], flow != nullptr ? &flow->infeeds[i] : nullptr)});
}

void addFaults(Content& content, const Study& study) {
    const Design& design = study.design;
    content.section(say("Faults"));
    if (design.faults.empty())
        return content.paragraph(say("No fault is given."));
    const EarthReturn earth = earthReturnOf(design);
    std::vector<Row> rows{{say("Fault"), say("Symmetrical current, A"), say("Growth factor"), "X/R",
                           phrase("Clearance time").inUs("Clearing time"),
                           phrase("Decrement factor").inUs("Decrement factor (Df)"), splitFactorName(),
                           say("Grid current, A")}};
    std::vector<Row> details;
    for (std::size_t i = 0; i < design.faults.size(); ++i) {
        const Fault& fault = design.faults[i];
        const FaultResult* result = study.faults.empty() ? nullptr : &study.faults[i];
        const NetworkFlow* flow = result != nullptr ? result->network.get() : nullptr;
        const std::optional<double> split = result != nullptr ? overallSplitFactor(*result) : std::nullopt;
        rows.push_back({fault.name,
                        flow != nullptr
                            ? asCurrent(flow->faultCurrent / currentScale(fault, design.frequency)).figure()
                            : asCurrent(fault.nominalCurrent() +
                                        (fault.feeds.empty() ? 0 : fault.neutralCurrent.value_or(0)))
                                  .asGiven()
                                  .figure(),
                        plainText(fault.growthFactor), fault.xOverR ? plainText(*fault.xOverR) : "–",
                        asDuration(fault.duration), fixedText(decrementFactor(fault, design.frequency), 3),
                        !splitIsCalculated(design, fault) ? plainText(fault.splitFactor)
                        : split                           ? Quantity{*split}.text()
                                                          : "–",
                        result != nullptr ? asCurrent(result->gridCurrent).figure() : "–"});
        addFaultDetails(details, study, fault, flow);
    }
    for (std::size_t i = 0; i < design.parallelPaths.size(); ++i) {
        const ParallelPath& path = design.parallelPaths[i];
        details.push_back({path.name.empty() ? say("Parallel path {}", i + 1) : Words(path.name),
                           parallelPathAccount(path, earth)});
    }
    content.table({16, 15, 9, 6, 17, 13, 12, 12}, rows);
    content.facts(details);
}

void addCurrentSplit(Content& content, const Study& study) {
    content.section(say("Fault current distribution"));
    content.paragraph(
        say("These currents include the growth and decrement factors. Currents at different angles add as "
            "phasors. The split factor is the grid current divided by the earth fault current."));
    for (const FaultResult& fault : study.faults) {
        std::vector<Row> rows{{caseLabel(study, {&study, &fault}), say("Current, A"), say("Angle, °")}};
        for (const CurrentPath& path : fault.currentPaths)
            rows.push_back({std::string(4 * path.level, ' ') + path.title,
                            asCurrent(std::abs(path.current)).figure(),
                            fixedText(degreesOf(path.current), 1)});
        content.table({70, 16, 14}, rows);
    }
}

void addLimitsChart(Content& content, const Study& study) {
    PaperChart chart;
    Box box;
    for (const LimitCurve& curve : limitCurves(study, MapQuantity::Touch)) {
        const std::size_t family = chart.series.size() / 2;
        chart.series.push_back({say("Limit, {}", curve.title), PaperChart::Look::Line, family, curve.limit});
        chart.series.push_back(
            {say("Highest voltage there"), PaperChart::Look::Points, family, curve.design});
        box.add(boundsOf(curve.limit));
        box.add(boundsOf(curve.design));
    }
    chart.x = {say("Shock duration, s"), box.low.x, box.high.x};
    chart.y = {say("Touch voltage, V"), std::max(box.low.y, 1.0) / 1.3, box.high.y * 1.2};
    addChart(content,
             say("Permissible touch voltage against shock duration, with the highest touch voltage in each "
                 "fault."),
             chart);
}

void addLimitTables(Content& content, const Criteria& criteria) {
    std::vector<Row> rows{{say("Table and source"), say("Sets"), say("Limits")}};
    for (const LimitTable& table : criteria.limitTables) {
        std::vector<Message> limits;
        for (const LimitRow& row : table.rows)
            limits.push_back(
                phrase("{} at {}", asVoltage(row.voltage).asGiven(), asDuration(row.duration).alone()));
        rows.push_back({table.name + "\n" + table.source, scopeOf(table),
                        joined({joined(limits, "; "),
                                table.between == BetweenRows::NextLonger
                                    ? phrase("Between rows, the next longer time is taken.")
                                    : phrase("Between rows, it is interpolated on logarithmic axes.")},
                               "\n")});
    }
    if (rows.size() == 1)
        return;
    content.section(say("The design's own tables of limits"));
    content.paragraph(
        say("The designer entered these tables, and Earthmat has not checked them against their sources. "
            "Where several apply, the lowest limit holds."));
    content.table({30, 22, 48}, rows);
}

void addLimits(Content& content, const Study& study) {
    const LimitWorkings workings = limitWorkings(study);
    std::vector<Row> rows{{say("Fault and shock duration"), say("Surface"), say("Permissible voltages")}};
    for (const LimitWorking& row : workings.rows)
        rows.push_back(
            {row.fault + ", " + asDuration(row.duration).text(),
             joined({row.footing, row.derating ? phrase("Cs = {}", Quantity{*row.derating}) : Message()},
                    "\n"),
             joined({phrase("Touch: {}", row.touch),
                     row.step.empty() ? Message() : phrase("Step: {}", row.step)},
                    "\n")});
    content.section(study.seasons.size() > 1 ? say("Permissible voltages in the season “{}”", study.title)
                                             : say("Permissible voltages"));
    content.paragraph(say(workings.rule));
    content.table({25, 18, 57}, rows);
    addLimitsChart(content, study);
}

/// IEEE 80 names its two bodies in kilograms, in the US too.
std::string bodyWeightText(int kilograms) {
    const std::string metric = std::to_string(kilograms) + " kg";
    return wordingInForce().units == Units::Us
               ? metric + " (" + Quantity{static_cast<double>(kilograms), Measurand::Mass}.text() + ")"
               : metric;
}

std::vector<Row> settingsOf(const Study& study) {
    const Design& design = study.design;
    std::vector<Row> rows{
        {say("Standard"), standardOf(design)},
        {say("Frequency"), plainText(design.frequency) + " Hz"},
        {say("Surface layer"),
         design.surface
             ? say("{} thick, {}, extending {} beyond the grid", asCoverDepth(design.surface->thickness),
                   asResistivity(design.surface->resistivity), asLength(design.surface->margin))
             : say("None")}};
    if (!design.criteria)
        return rows;
    const Criteria& criteria = *design.criteria;
    const Rules& rules = rulesOf(criteria);
    rows.insert(rows.begin() + 1, {say("Sources of the limits"), rules.provenance()});
    if (footwearOf(design) != nullptr)
        rows.push_back(
            {say("Footwear"),
             std::ranges::any_of(design.zones, [](const Zone& zone) { return zone.footwear.has_value(); })
                 ? say("The limits assume {}, except in the zones that have their own footwear.",
                       footwearSummary(design))
                 : say("The limits assume {}.", footwearSummary(design))});
    else if (rules.creditsResistance())
        rows.push_back({say("Additional resistance"), asResistance(creditOf(criteria)).toDecimals(0)});
    else
        rows.push_back({say("Body weight"), bodyWeightText(criteria.bodyKg)});
    if (rules.sizingMethod() == SizingMethod::Ieee80)
        rows.push_back({say("Joints"), titleIn(jointNames, criteria.heating.joints)});
    if (rules.lowVoltage() != nullptr) {
        const Message system = titleIn(lvSystemNames, criteria.lowVoltage.system);
        rows.push_back(
            {say("Low-voltage system"), criteria.lowVoltage.system == LvSystem::Tt
                                            ? system
                                            : phrase("{}; F = {}", system, criteria.lowVoltage.factor)});
    }
    rows.push_back({say("Current in one conductor"),
                    criteria.heating.byCarriedCurrent && study.withImpedance
                        ? say("The most that each size is found to carry")
                        : say("{} of the fault current",
                              Quantity{criteria.heating.conductorShare, Measurand::Share}.asGiven())});
    if (criteria.metalImpedance != MetalImpedance::Auto)
        rows.push_back({say("Conductor impedance"), titleIn(metalImpedanceNames, criteria.metalImpedance)});
    return rows;
}

} // namespace

void addBasis(Content& content, const Study& study) {
    content.chapter(say("Basis of design"));
    content.section(say("Standard and site"));
    content.facts(settingsOf(study));
    if (study.design.criteria)
        addLimitTables(content, *study.design.criteria);
    addMetalBasis(content, study);
    addFaults(content, study);
    addNetwork(content, study);
    if (study.faults.empty())
        return;
    addCurrentSplit(content, study);
    if (study.design.criteria)
        addLimits(content, study);
}

} // namespace earthmat

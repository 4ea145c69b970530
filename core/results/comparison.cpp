#include "core/results/comparison.hpp"

#include "core/assessment/cases.hpp"
#include "core/assessment/footwear.hpp"
#include "core/base/parallel.hpp"
#include "core/circuit/network_words.hpp"
#include "core/results/impedance_texts.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

Message soilSummary(const Design& design) {
    Message layers;
    for (std::size_t i = design.soil.layers.size(); i-- > 0;) {
        const SoilLayer& layer = design.soil.layers[i];
        const Quantity resistivity = asResistivity(layer.resistivity).toFigures(3).alone();
        layers = layer.thickness ? phrase("{} for {} over {}", resistivity,
                                          asDistance(*layer.thickness).toDecimals(1), layers)
                                 : verbatim(resistivity);
    }
    return layers.empty() ? phrase("none")
           : design.seasons.empty()
               ? layers
               : phrase("{} with {}", layers, counted(design.seasons.size(), "{} season", "{} seasons"));
}

Message faultsSummary(const Design& design) {
    std::vector<Message> faults;
    for (const Fault& fault : design.faults) {
        const double amperes = fault.nominalCurrent();
        const Message size = fault.splitFactor < 1
                                 ? phrase("{} for {} at a split factor of {}", asCurrent(amperes),
                                          asDuration(fault.totalTime()), fault.splitFactor)
                                 : phrase("{} for {}", asCurrent(amperes), asDuration(fault.totalTime()));
        faults.push_back(fault.at         ? phrase("{}, at {}", size, *fault.at)
                         : fault.location ? joined({size, placeOf(design.network, *fault.location)}, ", ")
                                          : size);
    }
    if (!design.network.lines.empty())
        faults.push_back(
            counted(design.network.lines.size(), "a network of {} line", "a network of {} lines"));
    return faults.empty() ? phrase("none") : listed(faults);
}

Message criteriaSummary(const Design& design) {
    if (!design.criteria)
        return phrase("none");
    const Criteria& criteria = *design.criteria;
    const std::string_view standard = nameOf(criteria.standard).title;
    const Message people = rulesOf(criteria).creditsResistance()
                               ? phrase("{} with {}", standard, footwearSummary(design))
                               : phrase("{} with a body weight of {}", standard, bodyWeight(criteria.bodyKg));
    const Message limits = joined(
        {people, criteria.limitTables.empty() ? Message()
                                              : counted(criteria.limitTables.size(), "and {} table of limits",
                                                        "and {} tables of limits")},
        ", ");
    return criteria.metalImpedance == MetalImpedance::Always
               ? phrase("{}, always with conductor impedance", limits)
           : criteria.metalImpedance == MetalImpedance::Never
               ? phrase("{}, never with conductor impedance", limits)
               : limits;
}

Message partName(BasisPart part) {
    return part == BasisPart::Soil     ? phrase("soil")
           : part == BasisPart::Faults ? phrase("faults")
                                       : phrase("criteria");
}

} // namespace

std::string basisText(const Design& design, const Alternative& alternative) {
    std::vector<Message> parts;
    for (const BasisPart part : partsThatDiffer(design, alternative))
        parts.push_back(partName(part));
    return parts.empty() ? say("The same") : say("Own {}", joined(parts, ", "));
}

std::vector<std::string> basisSentences(const Design& design, const Alternative& alternative) {
    const WordingScope scope(wordingOf(design));
    const Design compared = comparedDesign(design, alternative);
    std::vector<std::string> texts;
    for (const BasisPart part : partsThatDiffer(design, alternative)) {
        const auto summary = part == BasisPart::Soil     ? soilSummary
                             : part == BasisPart::Faults ? faultsSummary
                                                         : criteriaSummary;
        const std::string own = say(summary(compared));
        const std::string present = say(summary(design));
        texts.push_back(own == present
                            ? say("“{}” keeps its own {}: {}, as in this design, but with other details.",
                                  alternative.name, partName(part), own)
                            : say("“{}” keeps its own {}: {}, where this design has {}.", alternative.name,
                                  partName(part), own, present));
    }
    return texts;
}

std::string basisText(const Study& present, const Alternative& alternative, const Study& solved) {
    std::string basis = basisText(present.design, alternative);
    if (unlikeModels(present, alternative.name, solved).empty())
        return basis;
    const Message model = metalModelName(solved);
    return say(partsThatDiffer(present.design, alternative).empty() ? model
                                                                    : joined({verbatim(basis), model}, "; "));
}

Message unlikeModels(const Study& present, const std::string& name, const Study& other) {
    if (present.faults.empty() || other.faults.empty() || present.withImpedance == other.withImpedance)
        return {};
    return sentences(
        {other.withImpedance
             ? phrase("“{}” is solved with conductor impedance, and this design as equipotential.", name)
             : phrase("“{}” is solved as equipotential, and this design with conductor impedance.", name),
         phrase("To compare their voltages like for like, solve both with conductor impedance.")});
}

Message unlikePlaces(const Study& present, const std::string& name, const Study& other) {
    const FaultResult* one = present.governingFault();
    const FaultResult* another = other.governingFault();
    if (one == nullptr || another == nullptr || !one->withImpedance || !another->withImpedance ||
        distance(one->withImpedance->at, another->withImpedance->at) < weldDistance)
        return {};
    return phrase("In the map, the fault is at {} in this design, and at {} in “{}”.", one->withImpedance->at,
                  another->withImpedance->at, name);
}

std::vector<std::string> comparedTitles() {
    return {say("Verdict"),
            say("Resistance"),
            say("Highest EPR"),
            say("Worst touch voltage"),
            say("Worst step voltage"),
            say("Conductor"),
            say("Rod")};
}

std::vector<std::string> comparedFigures(const Study& study, Units units) {
    const WordingScope scope(units);
    const FaultResult* fault = study.governingFault();
    const auto length = [&](MetalKind kind) {
        return asDistance(study.response->network.length(kind)).toDecimals(0).text();
    };
    const auto tightest = [&](Check FaultResult::*check) {
        return figuresText(tightestCase(study, check).fault->*check);
    };
    return {sayMarked(headlineOf(study.verdict)) +
                (study.verdict == Verdict::Pass && !study.conditions.empty() ? " *" : ""),
            study.solution() != nullptr ? asResistance(study.solution()->resistance()).text() : "–",
            fault != nullptr ? asVoltage(highestRise(study).fault->epr).text() : "–",
            fault != nullptr ? tightest(&FaultResult::tightestTouch) : "–",
            fault != nullptr ? tightest(&FaultResult::tightestStep) : "–",
            length(MetalKind::Conductor),
            length(MetalKind::Rod)};
}

SurfaceMap differenceMap(const Study& one, const Study& other, MapQuantity quantity, const Monitor& monitor) {
    SurfaceMap map{quantity, siteGround(one)};
    map.ground.add(siteGround(other));
    const double cell = map.ground.longerSide() / 280;
    map.columns = static_cast<std::size_t>(std::ceil(map.ground.width() / cell));
    map.rows = static_cast<std::size_t>(std::ceil(map.ground.height() / cell));
    map.volts.resize(map.columns * map.rows);
    parallelFor(map.rows, monitor, [&](std::size_t row) {
        for (std::size_t column = 0; column < map.columns; ++column) {
            const auto valueIn = [&](const Study& study) {
                return assessedVoltage(study, *study.governingFault(), quantity, map.centreOf(column, row));
            };
            map.volts[row * map.columns + column] =
                static_cast<float>(valueIn(one).value_or(NAN) - valueIn(other).value_or(NAN));
        }
    });
    return map;
}

} // namespace earthmat

#include "core/assessment/control_cables.hpp"
#include "core/assessment/limit_remarks.hpp"
#include "core/assessment/metal_model.hpp"
#include "core/assessment/network_remarks.hpp"
#include "core/assessment/plant_remarks.hpp"
#include "core/assessment/remarks.hpp"
#include "core/assessment/verdict.hpp"
#include "core/standards/metals.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

using Obstacles = std::vector<Message>;

void addMissingInputs(const Study& study, Obstacles& obstacles) {
    const Design& design = study.design;
    const Network& network = study.response->network;
    if (network.branches.empty())
        obstacles.push_back(
            message("no_electrode", "There is no electrode. Draw a grid, a conductor or a rod."));
    else if (!network.hasMain())
        obstacles.push_back(message("no_main_electrode",
                                    "Nothing belongs to the electrode “{}”, which takes the fault current.",
                                    mainElectrode));
    if (design.soil.layers.empty())
        obstacles.push_back(message("no_soil", "There is no soil model. Enter at least one layer."));
    if (design.faults.empty())
        obstacles.push_back(message("no_fault", "There is no fault. Enter its current and duration."));
    if (!design.criteria)
        obstacles.push_back(message("no_criteria", "There are no safety criteria. Choose a standard."));
    else if (const std::string& name = design.criteria->lowVoltage.electrode;
             rulesOf(design).lowVoltage() != nullptr && !name.empty() &&
             network.indexOf(name) == network.electrodes.size())
        obstacles.push_back(message(
            "no_lv_electrode",
            "The criteria name “{}” as the LV electrode, but no electrode of that name is drawn.", name));
    // In the network, that is so of a fault that is far away, or that the site's own transformer supplies.
    const auto isIdle = [](const FaultResult& fault) { return fault.earthCurrent < 1e-6; };
    for (const FaultResult& fault : study.faults)
        if (isIdle(fault) && (!fault.network || std::ranges::all_of(study.faults, isIdle)))
            obstacles.push_back(message("no_ground_return_current",
                                        "Fault “{}” has no ground return current. Check its infeeds.",
                                        fault.name));
}

void addOpenGround(const Study& study, Obstacles& obstacles) {
    const std::vector<Case> cases = casesOf(study);
    const auto shareIn = [](const Case& one) {
        const Check* check = openGroundOverLimit(*one.fault);
        return check != nullptr ? check->utilisation() : std::nullopt;
    };
    const auto worst = std::ranges::max_element(cases, {}, shareIn);
    if (worst == cases.end() || !shareIn(*worst))
        return;
    const Check& check = *openGroundOverLimit(*worst->fault);
    obstacles.push_back(message(
        "open_outline_over_limit",
        "The outline of the grid is open, and the touch voltage inside it is over the limit: {} at {} for "
        "{}. Close the outline, or draw a zone that adds that area to the assessment or removes it.",
        figuresOf(check), check.at.value(), caseOf(study, *worst->season, *worst->fault)));
}

/// Other people's metal is as it is, but the design's own electrodes must last.
void addBuriedAluminium(const Study& study, Obstacles& obstacles) {
    const std::optional<Criteria>& criteria = study.design.criteria;
    if (!criteria || !rulesOf(*criteria).has(Provision::NoBuriedAluminium))
        return;
    const Network& network = study.response->network;
    for (const Branch& branch : network.branches) {
        const Material material = network.origins[branch.origin].material;
        const std::string& electrode = network.electrodes[branch.electrode];
        if (hasAluminiumSurface(material) &&
            (electrode == mainElectrode || electrode == criteria->lowVoltage.electrode))
            return obstacles.push_back(
                message("buried_aluminium",
                        "{} is buried at {}. It corrodes in the soil, and EN 50522 Annex C does not allow it "
                        "as an electrode. Use copper or steel.",
                        titleIn(materialNames, material), network.nodes[branch.from].plan()));
    }
}

} // namespace

Obstacles obstaclesOf(const Study& study) {
    const std::vector<std::string>& names = study.response->network.electrodes;
    Obstacles obstacles;
    addMissingInputs(study, obstacles);
    for (const Contact& contact : study.response->contacts)
        if (study.response->network.isReinforcementAlone(contact.second))
            obstacles.push_back(
                message("bars_touch",
                        "The steel of “{}” is not bonded, but “{}” touches it at {}. Bond the steel, "
                        "or change the depth of its bars so that the two pass clear.",
                        names[contact.second], names[contact.first], contact.at));
        else
            obstacles.push_back(
                message("electrodes_touch",
                        "The electrodes “{}” and “{}” touch at {}, but were solved as separate. "
                        "Move them apart, or give both the same name.",
                        names[contact.first], names[contact.second], contact.at));
    std::ranges::move(networkObstacles(study), std::back_inserter(obstacles));
    std::ranges::move(plantObstacles(study), std::back_inserter(obstacles));
    std::ranges::move(limitObstacles(study), std::back_inserter(obstacles));
    addOpenGround(study, obstacles);
    addBuriedAluminium(study, obstacles);
    std::ranges::move(controlCableObstacles(study), std::back_inserter(obstacles));
    if (const std::optional<Message> objection = objectionToEquipotential(study))
        obstacles.push_back(sentences(
            {*objection, phrase("In the criteria, let the conductors be solved with their impedance.")}));
    if (study.accuracy == Accuracy::Draft)
        obstacles.push_back(
            message("draft", "This is a draft result. Solve at normal or fine accuracy to get a pass."));
    return obstacles;
}

} // namespace earthmat

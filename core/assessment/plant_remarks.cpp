#include "core/assessment/plant_remarks.hpp"

#include "core/assessment/cases.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/model/objects.hpp"

namespace earthmat {

namespace {

using Messages = std::vector<Message>;
using Names = std::vector<std::string>;

/// "“T1”, “T2”, “T3” and 12 others".
Message namesListed(const Names& names) {
    const std::size_t named = names.size() <= 4 ? names.size() : 3;
    Messages parts;
    for (const std::string& name : std::span(names).first(named))
        parts.push_back(phrase("“{}”", name));
    if (named < names.size())
        parts.push_back(phrase("{} others", names.size() - named));
    return listed(std::move(parts));
}

template <class Test, class... Object>
Names namesThat(Test test, const SharedList<Object>&... lists) {
    Names names;
    const auto add = [&](const auto& list) {
        for (const auto& object : list)
            if (test(object))
                names.push_back(object.name);
    };
    (add(lists), ...);
    return names;
}

void addOfEquipment(const Design& design, Messages& conditions) {
    if (const Names names = namesThat(std::mem_fn(&Equipment::insulated), design.equipment); !names.empty())
        conditions.push_back(
            message("no_bare_metal",
                    "No earthed metal of {} may be within reach from outside, other than the "
                    "doors and handles that are drawn. Its risers must be sleeved or inside.",
                    namesListed(names)));
    const auto hasMat = [](const Equipment& item) {
        return std::ranges::count(item.places, StandingKind::OperatorMat, &StandingPlace::kind) > 0;
    };
    if (const Names names = namesThat(hasMat, design.equipment); !names.empty())
        conditions.push_back(
            message("bond_mats",
                    "Each operator mat of {} must be bonded to its handle and to the riser, and "
                    "the operator must stand on it with both feet.",
                    namesListed(names)));
}

void addOfConcrete(const Study& study, Messages& conditions) {
    const Design& design = study.design;
    const auto isBonded = [](const auto& steel) { return steel.bonded; };
    if (const Names names = namesThat(isBonded, design.slabs, design.piles); !names.empty())
        conditions.push_back(message(
            "connect_bars",
            "The reinforcing bars of {} must all be connected together, by joints that cannot corrode. "
            "The concrete must lie on the soil with no membrane, because its steel is counted as an "
            "electrode.",
            namesListed(names)));
    if (const Names names = namesThat(std::not_fn(isBonded), design.slabs, design.piles); !names.empty())
        conditions.push_back(message("bars_apart",
                                     "The reinforcing bars of {} must touch no earthed metal, such as a "
                                     "holding-down bolt, because they are solved as not bonded.",
                                     namesListed(names)));
    for (const auto& [check, where] : worstChecks(study))
        if (check->id.kind == CheckKind::BarSize && check->outcome() == Outcome::Fail)
            conditions.push_back(
                message("bars_too_thin",
                        "The bars at {} are too thin to be relied on as an electrode: {}. They may grade the "
                        "potential, but the design must also pass with that steel not bonded.",
                        check->at.value(), figuresOf(*check)));
}

/// The electrodes of the metal fences that end at a panel, one for each end that has such a fence.
Names electrodesBeside(const Fence& panel, const Design& design) {
    Names electrodes;
    for (const Vec2 end : {panel.points.front(), panel.points.back()})
        if (const auto fence = std::ranges::find_if(design.fences,
                                                    [&](const Fence& one) {
                                                        return one.isMetal() &&
                                                               distance(nearestOn(one.points, end).at, end) <
                                                                   bondReach;
                                                    });
            fence != design.fences.end())
            electrodes.push_back(fence->electrode);
    return electrodes;
}

/// Concrete or piles may be all that the main electrode has. Otherwise, ties that are asked for must be made.
Names namesWithLostTies(const Design& design) {
    std::set<std::pair<Kind, std::size_t>> tied;
    for (const EarthLead& lead : earthLeadsOf(design))
        tied.emplace(lead.kind, lead.index);
    Names names;
    const auto add = [&]<class Object>(const SharedList<Object>& list, auto needsTies) {
        for (std::size_t i = 0; i < list.size(); ++i)
            if (needsTies(list[i]) && !tied.contains({kindOf<Object>(), i}))
                names.push_back(list[i].name);
    };
    const auto isBondedApart = [](const auto& steel) {
        return steel.bonded && steel.electrode != mainElectrode;
    };
    add(design.fences, [](const Fence& fence) { return fence.bonds && !fence.bonds->rodLength; });
    add(design.slabs, isBondedApart);
    add(design.piles, isBondedApart);
    add(design.pileRows, [](const PileRows& rows) { return rows.electrode != mainElectrode; });
    return names;
}

} // namespace

Messages plantObstacles(const Study& study) {
    const Design& design = study.design;
    const auto risers = firstRisersOf(design);
    std::map<std::string, Names> byElectrode;
    for (std::size_t i = 0; i < risers.size(); ++i)
        if (!risers[i])
            byElectrode[design.equipment[i].electrode].push_back(design.equipment[i].name);
    Messages obstacles;
    for (const auto& [electrode, names] : byElectrode)
        obstacles.push_back(
            message("no_conductor_for_riser",
                    "The risers of {} have nothing to go to, because the electrode “{}” has no "
                    "bare conductor or rod. Draw one, or correct the name of the electrode.",
                    namesListed(names), electrode));
    if (const Names names = namesWithLostTies(design); !names.empty())
        obstacles.push_back(
            message("no_conductor_for_ties",
                    "The ties of {} have nothing to go to, because the electrode has no bare "
                    "conductor or rod. Draw one, or correct the name of the electrode. A separate "
                    "fence can be earthed by rods instead.",
                    namesListed(names)));
    const auto isEmpty = [](const PileRows& rows) { return rowsOf(rows).empty(); };
    if (const Names names = namesThat(isEmpty, design.pileRows); !names.empty())
        obstacles.push_back(
            message("no_piles_in_rows",
                    "No pile falls inside the outline of {}, so it is not assessed. Correct the "
                    "outline or the pitch.",
                    namesListed(names)));
    return obstacles;
}

Messages plantConditions(const Study& study) {
    const Design& design = study.design;
    Messages conditions;
    addOfEquipment(design, conditions);
    addOfConcrete(study, conditions);
    if (const Names names = namesThat([](const PileRows&) { return true; }, design.pileRows); !names.empty())
        conditions.push_back(message("rows_must_conduct",
                                     "Each row of {} must conduct from end to end, across every bearing and "
                                     "splice, and its piles must be bare or galvanised in the soil.",
                                     namesListed(names)));
    if (const Names names = namesThat(std::not_fn(&Fence::isMetal), design.fences); !names.empty())
        conditions.push_back(message("fence_must_insulate",
                                     "No earthed post, wire, gate or sign may be part of {}, or bridge it, "
                                     "because touch voltage is not assessed there.",
                                     namesListed(names)));
    return conditions;
}

Messages plantWarnings(const Study& study) {
    const Design& design = study.design;
    Messages warnings;
    std::map<std::pair<Kind, std::size_t>, double> longest;
    for (const EarthLead& lead : earthLeadsOf(design))
        if (const double length = lead.length() - lead.upright; length > longestUsualLead) {
            double& kept = longest[{lead.kind, lead.index}];
            kept = std::max(kept, length);
        }
    Names far;
    double farthest = 0;
    forEachObjectList(design, [&]<class Object>(const SharedList<Object>& list) {
        for (const auto& [object, length] : longest)
            if (object.first == kindOf<Object>()) {
                far.push_back(list[object.second].name);
                farthest = std::max(farthest, length);
            }
    });
    if (!far.empty())
        warnings.push_back(message("long_earth_leads",
                                   "The earth leads of {} run up to {} to reach a conductor, and are solved "
                                   "as shown on the plan. If they really go elsewhere, draw that conductor.",
                                   namesListed(far), asDistance(farthest)));
    for (const Fence& fence : design.fences)
        if (const Names sides =
                fence.kind == FenceKind::InsulatingPanel ? electrodesBeside(fence, design) : Names();
            sides.size() == 2 && sides[0] == sides[1])
            warnings.push_back(
                message("panel_separates_nothing",
                        "The fence on both sides of the panel “{}” belongs to the electrode “{}”, "
                        "so the two sides are solved as bonded together.",
                        fence.name, sides[0]));
    return warnings;
}

} // namespace earthmat

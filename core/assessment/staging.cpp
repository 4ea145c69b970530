#include "core/assessment/staging.hpp"

#include "core/assessment/floors.hpp"
#include "core/assessment/ground_plan.hpp"
#include "core/base/input_error.hpp"
#include "core/model/stages.hpp"
#include "core/model/validation.hpp"

namespace earthmat {

namespace {

bool liesWithin(const Zone& zone, const Area& surfacing) {
    return beyond(areaWithin(zone.outline), surfacing).empty();
}

/// A zone has one surface throughout, so one that is only partly on the site's layer gets the worse of the
/// two.
void spreadSiteSurface(Design& design) {
    if (std::ranges::none_of(design.zones, &Zone::keepsSiteSurface))
        return;
    const Area surfacing = surfacingOf(buildNetwork(wiresOf(design)), design.surface);
    const std::optional<Surfacing>& site = design.surface;
    const bool worseThanSoil =
        site && !design.soil.layers.empty() && site->resistivity < design.soil.layers.front().resistivity;
    design.zones.edit([&](std::vector<Zone>& zones) {
        for (Zone& zone : zones)
            if (zone.keepsSiteSurface)
                zone.surface = site && (worseThanSoil || liesWithin(zone, surfacing))
                                   ? std::optional(Cover{site->resistivity, site->thickness})
                                   : std::nullopt;
    });
}

/// "“North” and 3 other objects", with the few names that there is room for.
template <class Test>
Message metalNamed(const Design& design, Test test) {
    constexpr std::size_t mostNames = 4;
    std::set<std::string> names;
    std::size_t others = 0;
    forEachObject(design, [&]<class Object>(const Object& object) {
        if constexpr (Metal<Object>)
            if (test(object) &&
                (object.name.empty() || names.size() == mostNames || !names.insert(object.name).second))
                ++others;
    });
    std::vector<Message> parts;
    parts.reserve(names.size() + 1);
    for (const std::string& name : names)
        parts.push_back(phrase("“{}”", name));
    if (others > 0)
        parts.push_back(names.empty() ? counted(others, "{} object", "{} objects")
                                      : counted(others, "{} other object", "{} other objects"));
    return parts.empty() ? Message() : listed(std::move(parts));
}

Message metalWithStatus(const Design& design, WorkStatus status) {
    return metalNamed(design, [status](const auto& metal) { return metal.works.status == status; });
}

} // namespace

void takeDesign(Study& study, const Design& drawn) {
    Design staged = atStage(drawn);
    spreadSiteSurface(staged);
    try {
        if (staged != drawn)
            validate(staged);
    } catch (const InputError& error) {
        throw InputError("stage", // not shown
                         say("with only the metal of the stage “{}”, {}", titleIn(stageNames, drawn.stage),
                             error.cause()));
    }
    layFloors(staged);
    study.drawn = staged == drawn ? nullptr : std::make_shared<const Design>(drawn);
    study.design = std::move(staged);
}

std::vector<Message> stageConditions(const Study& study) {
    switch (study.design.stage) {
    case Stage::Today:
        return {message("stage_today",
                        "This verdict is for the site before the works. It says nothing of the "
                        "new design.")};
    case Stage::During:
        return {message("stage_during",
                        "This verdict is for the site during the works, with the old metal out and no new "
                        "metal in. It says nothing of the new design, nor of people in open trenches.")};
    case Stage::Ultimate:
        return {message("stage_ultimate",
                        "This verdict counts the future metal as installed. It says nothing "
                        "of the site as these works leave it.")};
    case Stage::Completed:
        break;
    }
    return {};
}

std::vector<Message> worksConditions(const Study& study) {
    std::vector<Message> conditions;
    const auto isOldEarthing = [](const auto& metal) {
        return metal.electrode == mainElectrode && isOwnEarthing(metal) &&
               standsAt(metal.works.status, Stage::Today);
    };
    if (countMetalThat(study.design, isOldEarthing) > 0)
        conditions.push_back(message("existing_metal",
                                     "The existing earthing is taken to be whole and as drawn. Continuity "
                                     "tests and an inspection for corrosion must confirm it."));
    const auto isBorrowed = []<class Object>(const Object& metal) {
        if constexpr (std::is_same_v<Object, Fence>)
            if (!metal.isMetal())
                return false;
        // Equipment is no electrode, whoever owns it.
        return !std::is_same_v<Object, Equipment> && electrodeOf(metal) == mainElectrode &&
               !isOwnEarthing(metal);
    };
    if (const Message borrowed = metalNamed(study.design, isBorrowed); !borrowed.empty())
        conditions.push_back(
            message("borrowed_metal",
                    "The main electrode includes pipes, rails or other people's metal: {}. The design must "
                    "also pass without it, unless its owner agrees to keep it bonded and in place.",
                    borrowed));
    if (const Message removed = metalWithStatus(study.asDrawn(), WorkStatus::ToBeRemoved);
        !removed.empty() && study.design.stage != Stage::Today)
        conditions.push_back(
            message("metal_removed",
                    "The metal that is marked for removal must be taken out, because it is not "
                    "assessed: {}.",
                    removed));
    if (const Message future = metalWithStatus(study.asDrawn(), WorkStatus::Future);
        !future.empty() && study.design.stage == Stage::Completed)
        conditions.push_back(
            message("future_not_assessed",
                    "The future metal is not assessed: {}. The stage “{}” must be solved before it is built.",
                    future, titleIn(stageNames, Stage::Ultimate)));
    return conditions;
}

std::vector<Message> stageWarnings(const Study& study) {
    std::vector<Message> warnings;
    const Design& drawn = study.asDrawn();
    if (drawn.surface && !study.design.surface)
        warnings.push_back(message(
            "surface_not_laid", "The site's surface layer is not marked as existing, so neither it nor the "
                                "additional resistance is credited at this stage."));
    for (const Zone& zone : study.design.zones)
        if (zone.keepsSiteSurface && study.design.surface &&
            !liesWithin(zone, study.response->ground.surfacing))
            warnings.push_back(message("zone_beyond_surfacing",
                                       "The zone “{}” reaches beyond the site's surface layer, so all of it "
                                       "is taken as the worse of "
                                       "that layer and bare soil. Divide it at the edge of the layer, or "
                                       "give it a layer of its own.",
                                       zone.name));
    return warnings;
}

} // namespace earthmat

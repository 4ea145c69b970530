#include "core/model/stages.hpp"

namespace earthmat {

namespace {

void takeUpNewSurfacing(Design& design) {
    if (design.surface && !design.surface->existing) {
        design.surface.reset();
        // It may be earned by that layer, and would otherwise be credited on the bare ground.
        if (design.criteria)
            design.criteria->additionalResistance.reset();
    }
    const auto isNew = [&](const Zone& zone) {
        return zone.keepsSiteSurface ? !design.surface
                                     : (zone.surface || zone.dryConcrete) && !zone.surfaceExists;
    };
    if (std::ranges::any_of(design.zones, isNew))
        design.zones.edit([&](std::vector<Zone>& zones) {
            for (Zone& zone : zones)
                if (isNew(zone)) {
                    zone.surface.reset();
                    zone.dryConcrete = false;
                    zone.additionalResistance.reset();
                }
        });
}

} // namespace

std::size_t countWithStatus(const Design& design, WorkStatus status) {
    return countMetalThat(design, [status](const auto& metal) { return metal.works.status == status; });
}

bool hasStages(const Design& design) {
    return design.stage != Stage::Completed || countMetalThat(design, [](const auto& metal) {
                                                   return metal.works.status != WorkStatus::New;
                                               }) > 0;
}

Design withoutFloors(Design design) {
    if (std::ranges::any_of(design.zones, &Zone::isFloor))
        design.zones.edit(
            [](std::vector<Zone>& zones) { std::erase_if(zones, std::mem_fn(&Zone::isFloor)); });
    return design;
}

Design atStage(Design design) {
    design = withoutFloors(std::move(design));
    const Stage stage = design.stage;
    if (!standsAt(WorkStatus::New, stage))
        takeUpNewSurfacing(design);
    return withMetalThat(std::move(design),
                         [stage](const auto& metal) { return standsAt(metal.works.status, stage); });
}

Design atStage(Design design, Stage stage) {
    design.stage = stage;
    return atStage(std::move(design));
}

Design withOtherStages(Design staged, const Design& drawn) {
    const Design absent =
        withMetalThat(drawn, [&](const auto& metal) { return !standsAt(metal.works.status, drawn.stage); });
    forEachObjectList(absent, [&]<class Object>(const SharedList<Object>& list) {
        if constexpr (Metal<Object>)
            if (!list.empty())
                (staged.*listMember<Object>).edit([&](std::vector<Object>& objects) {
                    objects.insert(objects.end(), list.begin(), list.end());
                });
    });
    staged.bonded.insert(absent.bonded.begin(), absent.bonded.end());
    if (std::ranges::any_of(staged.zones, &Zone::keepsSiteSurface))
        staged.zones.edit([](std::vector<Zone>& zones) {
            for (Zone& zone : zones)
                if (zone.keepsSiteSurface)
                    zone.surface.reset();
        });
    return withoutFloors(std::move(staged));
}

Message worksPhrase(const Works& works) {
    const Message status = titleIn(workStatusNames, works.status);
    return !works.owner.empty()              ? phrase("{}, owned by {}", status, works.owner)
           : works.status == WorkStatus::New ? Message()
                                             : status;
}

} // namespace earthmat

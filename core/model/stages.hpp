#pragma once

#include "core/model/objects.hpp"

#include <functional>

// A drawing holds the metal of every stage of the works. A study is of one stage.

namespace earthmat {

/// It is earthing that belongs to the site, and not a pipe, a rail or anything with an owner.
template <Metal Object>
bool isOwnEarthing(const Object& object) {
    if constexpr (std::is_same_v<Object, Conductor>)
        if (object.use != ConductorUse::Earthing)
            return false;
    return object.works.owner.empty();
}

/// The contractor installs it. Only such metal is billed, and only such may the assistant change.
template <Metal Object>
bool isNewWork(const Object& object) {
    return object.works.status == WorkStatus::New && isOwnEarthing(object);
}

/// The design less the metal that fails the test. Lists that lose nothing stay shared.
template <class Test>
Design withMetalThat(Design design, Test test) {
    forEachObjectList(design, [&]<class Object>(SharedList<Object>& list) {
        if constexpr (Metal<Object>)
            if (!std::all_of(list.begin(), list.end(), test))
                list.edit([&](std::vector<Object>& objects) {
                    for (const Object& object : objects)
                        if (!test(object))
                            design.bonded.erase(object.id);
                    std::erase_if(objects, std::not_fn(test));
                });
    });
    return design;
}

template <class Test>
std::size_t countMetalThat(const Design& design, Test test) {
    std::size_t count = 0;
    forEachObject(design, [&]<class Object>(const Object& object) {
        if constexpr (Metal<Object>)
            count += test(object) ? 1 : 0;
    });
    return count;
}

std::size_t countWithStatus(const Design& design, WorkStatus status);

/// Some of its metal is not new, or it is solved at another stage than the usual. Until then, nothing about
/// stages is shown.
bool hasStages(const Design& design);

/// Less the zones that a study has added for concrete and mats.
Design withoutFloors(Design design);

/// What is on the site at the design's stage: its metal, and the surface layers that have been laid by then.
Design atStage(Design design);
Design atStage(Design design, Stage stage);

/// The reverse, for a design that was made from a stage at which the new work stands: it gets back the metal
/// of `drawn` that is not there then, and its zones follow the site's surface layer again.
Design withOtherStages(Design staged, const Design& drawn);

/// "Existing" or "Future, owned by X"; empty for the site's own new metal.
Message worksPhrase(const Works& works);

} // namespace earthmat

#pragma once

#include "core/io/project_file.hpp"
#include "core/study/study.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

namespace earthmat::test {

/// The first fault's first check with that key. Throws if it has none.
inline const Check& checkOf(const Study& study, const std::string& key) {
    const std::vector<Check>& checks = study.faults.at(0).checks;
    return checks.at(std::ranges::find(checks, key, &Check::key) - checks.begin());
}

/// Sets the current so that the worst touch voltage is this share of its limit.
inline Design loadedTo(Design design, double share) {
    const Check touch = runStudy(design).faults[0].touch;
    design.faults[0].current *= share * touch.limit.value() / touch.value.value();
    return design;
}

/// Sets the current so that the rise is this many volts.
inline Design risingTo(Design design, double volts) {
    design.faults[0].current *= volts / runStudy(design).faults[0].epr;
    return design;
}

inline std::vector<std::string> idsOf(const std::vector<Message>& messages) {
    std::vector<std::string> ids;
    ids.reserve(messages.size());
    for (const Message& one : messages)
        ids.emplace_back(one.id());
    return ids;
}

/// One of the designs that ship.
inline Design example(const QString& name) {
    return loadProject(sourcePath("resources/examples/" + name + ".json")).project.design;
}

} // namespace earthmat::test

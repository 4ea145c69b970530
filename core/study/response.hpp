#pragma once

#include "core/geometry/connections.hpp"
#include "core/solver/converge.hpp"
#include "core/study/ground_plan.hpp"

namespace earthmat {

/// All that a study finds for one ampere, and so all that does not depend on the faults or the limits.
struct Response {
    Network network;
    std::vector<Contact> contacts;
    /// A place on each connected piece of `main`, the longest first.
    std::vector<Vec2> mainPieces;
    GroundPlan ground;
    /// Absent without soil or a main electrode. Its worst cases are in the order of `ground.exposures`.
    std::optional<ConvergedSolution> solved;
};

/// Runs the costly stages of a study, and keeps each for as long as its inputs stay the same.
/// For use by one thread at a time.
class ResponseCache {
public:
    std::shared_ptr<const Response> respond(const Design& design, Accuracy accuracy, const Monitor& monitor);

private:
    struct Inputs {
        Soil soil;
        std::vector<Wire> wires;
        double reach = 0;
        std::optional<double> surfacingMargin;
        Accuracy accuracy = Accuracy::Normal;
        bool operator==(const Inputs&) const = default;
    };

    const GreenFunction& tablesFor(const Soil& soil);

    std::shared_ptr<const GreenFunction> tables_;
    Inputs inputs_;
    std::shared_ptr<const Response> response_;
};

} // namespace earthmat

#pragma once

#include "core/assessment/ground_plan.hpp"
#include "core/assessment/response.hpp"
#include "core/geometry/bonding.hpp"
#include "core/geometry/connections.hpp"
#include "core/solver/converge.hpp"
#include "core/solver/placed_faults.hpp"

namespace earthmat {

class FactoredMesh;

/// Another way in which the same design might behave, and that a pass must also hold for.
struct Variation {
    /// Among the response's pieces: this one of `main` takes all the current, and the others float.
    std::optional<std::size_t> pieceAlone;
    /// It lies on the soil and carries current, as a surfacing that conducts better than the soil does.
    std::optional<Cover> topLayer;

    bool operator==(const Variation&) const = default;
};

/// Whether two designs are sure to have the same response. It is quick where their lists are shared.
bool respondAlike(const Design& one, const Design& other);

/// Runs the costly stages of a study, and keeps each for as long as its inputs stay the same.
/// For use by one thread at a time.
class ResponseCache {
public:
    /// From now on a draft may be only a `sketch`, found by updating an earlier one where little has changed.
    void allowSketches() { sketching_ = true; }

    /// For the design's own soil. Each season of a study has its own `slot`, so that they do not push one
    /// another out.
    std::shared_ptr<const Response> respond(const Design& design, Accuracy accuracy, const Monitor& monitor,
                                            std::size_t slot = 0);

    /// Varies the response that was last given for the slot, which must be solved. Null if the zones leave no
    /// ground to assess around a piece that is alone.
    std::shared_ptr<const Response> vary(const Variation& variation, const Monitor& monitor,
                                         std::size_t slot = 0);

    /// A fault solved with the impedance of the conductors, for a response that was given for the slot.
    std::shared_ptr<const PlacedSolutions> place(const std::shared_ptr<const Response>& response,
                                                 const MetalProperties& metal, const FaultFeed& feed,
                                                 const Monitor& monitor, std::size_t slot = 0);

private:
    struct Inputs {
        Soil soil;
        std::vector<Wire> wires;
        GroundRules ground;
        Accuracy accuracy = Accuracy::Normal;
        std::vector<MetalOrigin> origins;
        std::set<ObjectId> bonded;
        std::string lowVoltageEarth;
        BondedMetal bonding;
        bool operator==(const Inputs&) const = default;
    };

    struct Placed {
        std::shared_ptr<const Response> response;
        MetalProperties metal;
        FaultFeed feed;
        std::shared_ptr<const PlacedSolutions> solved;
    };

    struct Kept {
        std::shared_ptr<const GreenFunction> tables;
        Inputs inputs;
        std::shared_ptr<const Response> response;
        std::vector<std::pair<Variation, std::shared_ptr<const Response>>> variations;
        /// The latest last.
        std::vector<Placed> placed;
        /// What a sketch is updated from.
        std::shared_ptr<const FactoredMesh> factored;

        const GreenFunction& tablesFor(const Soil& soil);
    };

    ConvergedSolution solve(const GreenFunction& soil, const Network& network,
                            const std::vector<VoltageSearch>& hazards, Accuracy accuracy,
                            const Monitor& monitor) const;

    std::map<std::size_t, Kept> kept_;
    bool sketching_ = false;
};

} // namespace earthmat

#pragma once

#include "core/solver/leakage.hpp"

#include <memory>

namespace earthmat {

/// A mesh whose matrix has been factored, so that one which differs in a few segments can be solved without
/// starting again. Immutable, and safe to ask from any thread.
class FactoredMesh {
public:
    /// Null if the matrix cannot be factored.
    static std::shared_ptr<const FactoredMesh> of(std::shared_ptr<const GreenFunction> soil,
                                                  std::vector<Segment> segments, const Monitor& monitor = {});

    /// How many segments the other mesh lacks, and how many more it has.
    std::size_t differences(std::span<const Segment> other) const;

    /// Whether `solve` is quicker for that mesh than a fresh start.
    bool serves(const GreenFunction& soil, std::span<const Segment> other) const;

    /// What `solveLeakage` gives for any mesh in the same soil, this one included.
    Leakage solve(std::span<const Segment> other, std::size_t electrodeCount,
                  const Monitor& monitor = {}) const;

private:
    struct Parts;

    explicit FactoredMesh(std::shared_ptr<const Parts> parts) : parts_(std::move(parts)) {}

    std::shared_ptr<const Parts> parts_;
};

} // namespace earthmat

#pragma once

#include "core/base/shared_list.hpp"
#include "core/geometry/path.hpp"
#include "core/model/layout.hpp"

namespace earthmat {

/// A gate fitted into its side of the fence.
struct GateOpening {
    std::size_t side = 0;
    /// Its two posts, in the fence's direction.
    PlanLine between;
    /// The ground that each leaf sweeps: the hinge, then an arc from shut to a right angle.
    std::vector<Ring> sweeps;
};

/// In the order of the fence's gates.
std::vector<GateOpening> gateOpenings(const Fence& fence);

/// One at each corner, end and side of a gate, and the rest spread evenly between those. Only metal
/// posts count, so any other kind of fence has none.
std::vector<Vec2> postsOf(const Fence& fence);

/// Those that its `bonds` earth, in order.
std::vector<Vec2> earthedPostsOf(const Fence& fence);
/// One at each of those, if it is earthed by rods. They have the fence's id.
std::vector<Rod> rodsOf(const Fence& fence);

/// Each piece of ground that one closed fence surrounds; and with panels or other fences that are not metal,
/// each that the fences surround together.
std::vector<Area> fencedAreas(const SharedList<Fence>& fences);

/// For each gate that opens outward: from one post, around its swing and `offset` beyond, to the other.
std::vector<Path> gateLoops(const Fence& fence, double offset);

/// The grading conductor, its loops around gates that open outward, and its ties to the corner posts.
std::vector<Conductor> gradingOf(const Fence& fence);

/// The ground from which the fence, or a gate at any angle, is within `reach`.
Area groundBeside(const Fence& fence, double reach);

} // namespace earthmat

#pragma once

#include "core/geometry/box_tree.hpp"
#include "core/geometry/wire.hpp"

#include <functional>

namespace earthmat {

/// Where a lead may leave an object: anywhere on these lines, between these two depths.
struct LeadStart {
    std::vector<PlanLine> lines;
    double top = 0;
    double bottom = 0;
};

/// Finds the shortest ways from an object to the site's own bare conductors and rods.
class LeadRouter {
public:
    explicit LeadRouter(const Design& staged);

    /// One or two ways, the longer first, for a lead of this electrode and status; none if there is nothing
    /// to go to. A fence's go to its own grading electrode only for want of anything else.
    std::vector<std::vector<Vec3>> route(const LeadStart& start, const Conductor& lead, int count,
                                         const Fence* ofFence = nullptr) const;

private:
    struct Target {
        Wire wire;
        WorkStatus status = WorkStatus::New;
        const Fence* fence = nullptr;
    };

    struct Way {
        Vec2 from;
        Vec3 to;
        std::size_t target = 0;

        double length() const { return distance(from, to.plan()); }
    };

    using Filter = std::function<bool(const Way&)>;

    Way wayTo(PlanLine line, std::size_t target) const;
    std::optional<Way> shortest(const std::vector<PlanLine>& lines, const Filter& allowed) const;
    std::optional<Way> secondWay(const std::vector<PlanLine>& lines, const Way& first,
                                 const Filter& allowed) const;

    std::vector<Target> targets_;
    BoxTree tree_;
};

} // namespace earthmat

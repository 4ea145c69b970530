#pragma once

#include "core/model/design.hpp"
#include "core/wording/message.hpp"

namespace earthmat {

/// Where each rod and conductor goes. Sizes and depths are given once, as types that the pieces refer to by
/// index.
struct SettingOut {
    struct Point {
        std::size_t type = 0;
        Vec2 at;
    };
    struct Circle {
        std::size_t type = 0;
        Vec2 centre;
        double radius = 0;
    };
    struct Run {
        std::size_t type = 0;
        Vec2 from;
        Vec2 to;
        /// Of a riser or a tie: what it earths.
        std::string of;
    };

    std::vector<Message> types;
    /// In the design's order.
    std::vector<Point> rods;
    std::vector<Circle> rings;
    /// Each straight length of a grid, a conductor, a grading electrode, an earth lead or a bond.
    std::vector<Run> runs;
};

/// Of the metal that is to be installed.
SettingOut settingOutOf(const Design& drawn);

/// Rods that differ only in where they stand.
struct RodGroup {
    Rod first;
    std::vector<Vec2> places;
};

/// In the order in which they first appear.
std::vector<RodGroup> rodGroupsOf(const Design& design);

} // namespace earthmat

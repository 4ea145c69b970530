#pragma once

#include "core/geometry/network.hpp"

// Where the metal is joined otherwise than its electrode names say.

namespace earthmat {

/// A place on each connected piece of an electrode, the longest piece first.
std::vector<Vec2> separatePieces(const Network& network, std::size_t electrode);

/// A place where two differently named electrodes touch.
struct Contact {
    std::size_t first = 0;
    std::size_t second = 0;
    Vec2 at;
    /// They run along one another instead of just meeting.
    bool overlapping = false;
};

/// One contact for each pair of electrodes that touch: an overlap if they have any.
std::vector<Contact> findContacts(const Network& network);

} // namespace earthmat

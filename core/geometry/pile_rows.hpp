#pragma once

#include "core/geometry/wire.hpp"

namespace earthmat {

/// The piles of each unbroken row, in order along it. A row that leaves the outline and comes back is two.
std::vector<Path> rowsOf(const PileRows& rows);

/// Its pile as a round tube. One that stands for an H section has the same steel, and leaks no more.
Section pileSectionOf(const PileRows& rows);

/// One along each row of two piles or more.
std::vector<Bond> tubesOf(const PileRows& rows);
/// One between each two rows that lie side by side; none if each row has its own tie.
std::vector<Bond> jumpersOf(const PileRows& rows);

/// Its piles.
std::vector<Wire> wiresOf(const PileRows& rows);

} // namespace earthmat

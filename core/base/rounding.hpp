#pragma once

#include "core/base/vec.hpp"

namespace earthmat {

/// Rounds off the noise of arithmetic, so that 0.1 × 3 m is stored as 0.3 and equal lengths compare equal.
inline double toMicrometre(double metres) {
    return std::round(metres * 1e6) / 1e6 + 0.0; // adding zero clears the sign of −0
}

inline Vec2 toMicrometre(Vec2 place) {
    return {toMicrometre(place.x), toMicrometre(place.y)};
}

} // namespace earthmat

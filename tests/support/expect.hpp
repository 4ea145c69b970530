#pragma once

#include "core/base/input_error.hpp"

#include <gmock/gmock.h>

#include <cmath>

namespace earthmat::test {

using testing::AllOf;
using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// Matches a number within a fraction of the expected one.
inline auto within(double fraction, double expected) {
    return testing::DoubleNear(expected, fraction * std::abs(expected));
}

/// The message of the InputError that `action` throws; empty if it throws none.
template <class Action>
std::string refusal(Action action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

} // namespace earthmat::test

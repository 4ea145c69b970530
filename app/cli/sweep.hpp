#pragma once

#include "app/cli/commands.hpp"
#include "core/model/sweep_settings.hpp"

namespace earthmat::cli {

/// What is not given is as is usual for the input.
struct SweepFlags {
    SweptInput input = SweptInput::Spacing;
    std::string subject;
    /// As typed, with any unit.
    std::string from;
    std::string to;
    std::optional<int> points;
    std::string result = Sweep().result;
};

int sweep(const Arguments& arguments, const SweepFlags& flags);

} // namespace earthmat::cli

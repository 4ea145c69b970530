#pragma once

#include "app/cli/commands.hpp"
#include "app/cli/sheet_flags.hpp"

namespace earthmat::cli {

struct FitFlags {
    SheetFlags sheet;
    std::string layers = "auto";
    /// Spacings, in metres.
    std::vector<double> excluded;
};

int fit(const Arguments& arguments, const FitFlags& flags);

} // namespace earthmat::cli

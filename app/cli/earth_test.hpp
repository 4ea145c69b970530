#pragma once

#include "app/cli/commands.hpp"
#include "app/cli/sheet_flags.hpp"

namespace earthmat::cli {

int earthTest(const Arguments& arguments, const SheetFlags& flags);

} // namespace earthmat::cli

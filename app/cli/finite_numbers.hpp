#pragma once

#include <CLI/App.hpp>

namespace earthmat::cli {

/// Has every option of every command refuse "nan" and "inf" where it takes a number. CLI11 reads both, and
/// its ranges let "nan" through.
void requireFiniteNumbers(CLI::App& app);

} // namespace earthmat::cli

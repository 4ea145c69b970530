#pragma once

#include "core/study/study.hpp"

namespace earthmat::cli {

/// The study as lines of text for a terminal.
std::string summaryOf(const Study& study);

} // namespace earthmat::cli

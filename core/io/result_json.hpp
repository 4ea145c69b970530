#pragma once

#include <string>

namespace earthmat {

struct Study;

/// The study as one JSON object, as `earthmat-cli solve --json` prints it.
std::string writeResultJson(const Study& study);

} // namespace earthmat

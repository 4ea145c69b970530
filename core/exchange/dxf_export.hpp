#pragma once

#include "core/model/design.hpp"

namespace earthmat {

/// The layout as a DXF drawing in metres, with z the height above ground. Each piece of metal also carries
/// its depths, section and electrode as extended data, so that the drawing reads back to the same electrodes.
std::string writeDxf(const Design& design);

} // namespace earthmat

#pragma once

#include <QColor>

namespace earthmat {

/// The heat maps' colour for a fraction of the scale. Lightness changes evenly from that of the paper,
/// so the map reads in greyscale and to every kind of colour vision. It has no red, which is kept for ground
/// over its limit.
QRgb rampColour(double fraction, bool onDark);

} // namespace earthmat

#pragma once

#include <QColor>

namespace earthmat {

/// The heat maps' colour for a fraction of the scale. Lightness changes evenly from that of the paper,
/// so the map reads in greyscale and to every kind of colour vision.
QRgb rampColour(double fraction, bool onDark);

} // namespace earthmat

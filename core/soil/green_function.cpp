#include "core/soil/green_function.hpp"

namespace earthmat {

GreenFunction::GreenFunction(Layers layers)
    : layers_(std::move(layers)), slots_(layers_.count() * layers_.count()) {}

const LayerPair& GreenFunction::between(std::size_t fieldLayer, std::size_t sourceLayer) const {
    Slot& slot =
        slots_[std::min(fieldLayer, sourceLayer) * layers_.count() + std::max(fieldLayer, sourceLayer)];
    std::call_once(slot.made, [&] { slot.pair.emplace(layers_, fieldLayer, sourceLayer); });
    return *slot.pair;
}

double GreenFunction::potential(double r, double fieldDepth, double sourceDepth) const {
    const LayerPair& pair = between(layers_.layerAt(fieldDepth), layers_.layerAt(sourceDepth));
    double sum = pair.remainder(r, fieldDepth, sourceDepth);
    for (const Image& image : pair.images())
        sum += image.strength / std::hypot(r, fieldDepth - image.depthFor(sourceDepth));
    return sum;
}

} // namespace earthmat

#include "core/exchange/layer_notes.hpp"

namespace earthmat {

std::string whyHidden(const Drawing& drawing, const std::string& layer) {
    if (!drawing.hides(layer))
        return {};
    return drawing.frozenLayers.contains(foldedName(layer))
               ? say("The layer “{}” is frozen in the drawing.", layer)
               : say("The layer “{}” is switched off in the drawing.", layer);
}

std::vector<std::string> leftOutOn(const Drawing& drawing, const std::string& layer,
                                   const std::set<std::string>& chosen) {
    std::vector<std::string> notes;
    if (drawing.skipped.contains(layer))
        for (const auto& [kind, count] : drawing.skipped.at(layer))
            notes.push_back(say("Skipped on the layer “{}”, {}: {}.", layer, kind, count));
    if (drawing.elsewhere.contains(layer))
        for (const auto& [other, count] : drawing.elsewhere.at(layer))
            if (!chosen.contains(other))
                notes.push_back(
                    say("Skipped on the layer “{}”, parts of blocks that belong to the layer “{}”: {}.",
                        layer, other, count));
    return notes;
}

void addLayerNotes(std::vector<std::string>& notes, const Drawing& drawing,
                   const std::set<std::string>& chosen) {
    for (const std::string& layer : chosen) {
        if (drawing.hides(layer))
            notes.push_back(say("{} Check that it is still part of the design.", whyHidden(drawing, layer)));
        std::ranges::move(leftOutOn(drawing, layer, chosen), std::back_inserter(notes));
        if (drawing.clippedArrays.contains(layer))
            notes.push_back(
                say("The layer “{}” has a clipped array of blocks, and each copy was clipped like the "
                    "first. Check that the CAD program shows the same.",
                    layer));
    }
}

} // namespace earthmat

#include "core/standards/metals.hpp"

#include <map>
#include <numbers>

namespace earthmat {

const MetalConstants& constantsOf(Material material) {
    using enum MetalFamily;
    static const std::map<Material, MetalConstants> constants{
        {Material::Copper, {Copper, 0.00393, 234, 1083, 1.7241, 3.422, 8890}},
        {Material::TinnedCopper, {Copper, 0.00393, 234, 1083, 1.7241, 3.422, 8890}},
        {Material::LeadSheathedCopper, {Copper, 0.00393, 234, 1083, 1.7241, 3.422, 8890}},
        {Material::HardCopper, {Copper, 0.00381, 242, 1084, 1.7774, 3.422, 8890}},
        {Material::CladSteel40, {CladSteel, 0.00378, 245, 1084, 4.397, 3.846, 8240}},
        {Material::CladSteel30, {CladSteel, 0.00378, 245, 1084, 5.862, 3.846, 8150}},
        {Material::CladSteel20, {CladSteel, 0.00378, 245, 1084, 8.62, 3.846, 7980}},
        {Material::GalvanisedSteel, {Steel, 0.0032, 293, 419, 20.1, 3.931, 7850}},
        {Material::StainlessSteel, {Stainless, 0.0013, 749, 1400, 72, 4.032, 7900}},
        {Material::Aluminium, {Aluminium, 0.00403, 228, 657, 2.862, 2.556, 2700}},
        {Material::Alloy5005, {Aluminium, 0.00353, 263, 660, 3.2226, 2.598, 2700}},
        {Material::Alloy6201, {Aluminium, 0.00347, 268, 660, 3.284, 2.598, 2690}},
        {Material::AluminiumCladSteel, {CladSteel, 0.0036, 258, 660, 8.4805, 2.67, 6590}},
        // The 2013 edition's, which ask for more metal than those of 2000.
        {Material::Steel, {Steel, 0.00377, 245, 1510, 15.9, 3.8, 7850}},
        {Material::Lead, {Lead, 0.004, 230, 327, 21.4, 1.45, 11340}},
    };
    return constants.at(material);
}

bool hasAluminiumSurface(Material material) {
    return material == Material::AluminiumCladSteel ||
           (material != Material::NotGiven && constantsOf(material).family == MetalFamily::Aluminium);
}

bool isCoatedCopper(Material material) {
    return material == Material::TinnedCopper || material == Material::LeadSheathedCopper;
}

double crossSectionOf(const Section& section) {
    if (const auto* strip = std::get_if<Strip>(&section))
        return 1e6 * strip->width * strip->thickness;
    const auto& [diameter, wall] = std::get<Round>(section);
    return wall > 0 ? 1e6 * std::numbers::pi * wall * (diameter - wall)
                    : 1e6 * std::numbers::pi / 4 * diameter * diameter;
}

double perimeterOf(const Section& section) {
    const auto* strip = std::get_if<Strip>(&section);
    return strip != nullptr ? 2 * (strip->width + strip->thickness)
                            : std::numbers::pi * std::get<Round>(section).diameter;
}

double volumePerMetre(const Section& section, const Covering& covering) {
    return covering.thickness * (perimeterOf(section) + std::numbers::pi * covering.thickness);
}

} // namespace earthmat

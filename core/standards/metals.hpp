#pragma once

#include "core/model/metal.hpp"

namespace earthmat {

enum class MetalFamily { Copper, CladSteel, Steel, Stainless, Aluminium, Lead };

/// IEEE 80's constants of a material, at 20 °C. Those of lead are from IEC 60949.
struct MetalConstants {
    MetalFamily family = MetalFamily::Copper;
    /// αr, for each °C.
    double temperatureCoefficient = 0;
    /// K0, in °C.
    double inverseCoefficient = 0;
    /// In °C; for coated steel, the coat's.
    double melting = 0;
    /// ρr, in µΩ·cm.
    double resistivity = 0;
    /// TCAP, in J/(cm³·°C).
    double heatCapacity = 0;
    /// In kg/m³.
    double density = 0;
};

/// The material must be given.
const MetalConstants& constantsOf(Material material);

/// Aluminium corrodes in the soil. EN 50522's Annex C lists no electrode with a surface of it.
bool hasAluminiumSurface(Material material);

/// Tinned or lead-sheathed. Its section is that of the copper.
bool isCoatedCopper(Material material);

/// Of the metal alone, in mm².
double crossSectionOf(const Section& section);

/// Around the outside, in metres.
double perimeterOf(const Section& section);

/// The room that a covering fills, in m³ for each metre of what it covers.
double volumePerMetre(const Section& section, const Covering& covering);

} // namespace earthmat

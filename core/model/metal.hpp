#pragma once

#include "core/base/named.hpp"
#include "core/wording/message.hpp"

#include <array>
#include <optional>
#include <string>
#include <variant>

namespace earthmat {

/// The electrode that takes the fault current. Metal with any other name floats.
inline constexpr std::string_view mainElectrode = "main";

struct Round {
    double diameter = 0.01;
    /// Of a tube; zero for solid metal.
    double wall = 0;
    bool operator==(const Round&) const = default;
};

struct Strip {
    double width = 0.05;
    double thickness = 0.004;
    bool operator==(const Strip&) const = default;
};

using Section = std::variant<Round, Strip>;

/// Concrete, backfill or a coating around a conductor or a rod.
struct Covering {
    double resistivity = 30;
    double thickness = 0.05;
    /// What it is, for the bill of materials.
    std::string name;
    /// The most volts that may stand across it.
    std::optional<double> withstand;

    /// It is there to keep current out, and not to let it through.
    bool isCoating() const { return resistivity >= 1e4; }

    bool operator==(const Covering&) const = default;
};

enum class Material {
    NotGiven,
    Copper,
    HardCopper,
    CladSteel40,
    CladSteel30,
    CladSteel20,
    GalvanisedSteel,
    StainlessSteel,
    Aluminium,
    Alloy5005,
    Alloy6201,
    AluminiumCladSteel,
    Steel,
    Lead,
    TinnedCopper,
    LeadSheathedCopper
};

inline constexpr std::array<Named<Material>, 16> materialNames{{
    {Material::NotGiven, "", marked("Not given")},
    {Material::Copper, "copper", marked("Copper")},
    {Material::HardCopper, "copper-hard-drawn", marked("Hard-drawn copper")},
    {Material::CladSteel40, "copper-clad-steel-40", marked("Copper-clad steel, 40 %")},
    {Material::CladSteel30, "copper-clad-steel-30", marked("Copper-clad steel, 30 %")},
    {Material::CladSteel20, "copper-clad-steel-20", marked("Copper-bonded steel")},
    {Material::GalvanisedSteel, "galvanised-steel", marked("Galvanised steel")},
    {Material::StainlessSteel, "stainless-steel", marked("Stainless steel")},
    {Material::Aluminium, "aluminium", marked("Aluminium")},
    {Material::Alloy5005, "aluminium-5005", marked("Aluminium alloy 5005")},
    {Material::Alloy6201, "aluminium-6201", marked("Aluminium alloy 6201")},
    {Material::AluminiumCladSteel, "aluminium-clad-steel", marked("Aluminium-clad steel")},
    {Material::Steel, "steel", marked("Plain steel")},
    {Material::Lead, "lead", marked("Lead")},
    {Material::TinnedCopper, "copper-tinned", marked("Tinned copper")},
    {Material::LeadSheathedCopper, "copper-lead-sheathed", marked("Lead-sheathed copper")},
}};

enum class StockUse { Conductor, Rod };

inline constexpr std::array<Named<StockUse>, 2> stockUseNames{
    {{StockUse::Conductor, "conductor", marked("Conductors")}, {StockUse::Rod, "rod", marked("Rods")}}};

/// A size that can be bought. Choosing one copies its section and material, so no object depends on it.
struct Stock {
    std::string name;
    StockUse use = StockUse::Conductor;
    Section section = Round{};
    Material material = Material::Copper;
    bool operator==(const Stock&) const = default;
};

} // namespace earthmat

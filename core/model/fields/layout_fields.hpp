#pragma once

// What is drawn, and how it is shown.

#include "core/model/fields/plant_fields.hpp"

namespace earthmat::fields {

constexpr auto fieldsOf(Of<Cover>) {
    return std::tuple{
        field("resistivity", &Cover::resistivity, ranges::surfaceResistivity).required(),
        field("thickness", &Cover::thickness, ranges::surfaceThickness).required(),
    };
}

constexpr auto fieldsOf(Of<Zone>) {
    return std::tuple{
        field("id", &Zone::id, Id{}).alwaysWritten(),
        field("name", &Zone::name).required(),
        field("outline", &Zone::outline, planPlace).required(),
        field("access", &Zone::access, oneOf(accessNames)).required(),
        field("touch", &Zone::touch, oneOf(zoneTouchNames)).alwaysWritten(),
        either(field("surface", &Zone::surface), std::tuple(field("site_surface", &Zone::keepsSiteSurface),
                                                            field("dry_concrete", &Zone::dryConcrete))),
        either(field("additional_resistance", &Zone::additionalResistance, ranges::additionalResistance),
               field("footwear", &Zone::footwear, oneOf(footwearNames))),
        field("keep_out", &Zone::keepOut),
        field("surface_exists", &Zone::surfaceExists),
        field("layer", &Zone::layer),
    };
}

constexpr auto fieldsOf(Of<Probe>) {
    return std::tuple{
        field("id", &Probe::id, Id{}).alwaysWritten(),
        field("name", &Probe::name).required(),
        field("at", &Probe::at, planPlace).required(),
        field("layer", &Probe::layer),
    };
}

constexpr auto fieldsOf(Of<ThirdParty>) {
    return std::tuple{
        field("id", &ThirdParty::id, Id{}).alwaysWritten(),
        field("name", &ThirdParty::name).required(),
        field("kind", &ThirdParty::kind, oneOf(thirdPartyKindNames)).required(),
        field("points", &ThirdParty::points, planPlace).required(),
        field("limit", &ThirdParty::limit, ranges::voltage),
        field("mitigation", &ThirdParty::mitigation),
        field("layer", &ThirdParty::layer),
    };
}

constexpr auto fieldsOf(Of<Georeference>) {
    return std::tuple{
        field("system", &Georeference::system).required(),
        field("origin", &Georeference::origin, planPlace),
        field("angle", &Georeference::angle, ranges::angle),
    };
}

constexpr auto fieldsOf(Of<ProfileLine>) {
    return std::tuple{
        field("id", &ProfileLine::id, Id{}).alwaysWritten(),
        field("name", &ProfileLine::name).required(),
        field("from", &ProfileLine::from, planPlace).required(),
        field("to", &ProfileLine::to, planPlace).required(),
        field("layer", &ProfileLine::layer),
    };
}

constexpr auto fieldsOf(Of<ControlCable>) {
    return std::tuple{
        field("id", &ControlCable::id, Id{}).alwaysWritten(),
        field("name", &ControlCable::name).required(),
        field("from", &ControlCable::from, planPlace).required(),
        field("to", &ControlCable::to, planPlace).required(),
        field("withstand", &ControlCable::withstand, ranges::voltage),
        field("layer", &ControlCable::layer),
    };
}

constexpr auto fieldsOf(Of<CounterpoiseRoute>) {
    return std::tuple{
        field("id", &CounterpoiseRoute::id, Id{}).alwaysWritten(),
        field("name", &CounterpoiseRoute::name).required(),
        field("points", &CounterpoiseRoute::points, planPlace).required(),
        field("layer", &CounterpoiseRoute::layer),
    };
}

constexpr auto fieldsOf(Of<Dimension>) {
    return std::tuple{
        field("id", &Dimension::id, Id{}).alwaysWritten(),
        field("from", &Dimension::from, planPlace).required(),
        field("to", &Dimension::to, planPlace).required(),
        field("offset", &Dimension::offset, ranges::coordinate).alwaysWritten(),
        field("name", &Dimension::name),
        field("layer", &Dimension::layer),
    };
}

constexpr auto fieldsOf(Of<Note>) {
    return std::tuple{
        field("id", &Note::id, Id{}).alwaysWritten(),
        field("at", &Note::at, planPlace).required(),
        field("text", &Note::text).required(),
        field("name", &Note::name),
        field("layer", &Note::layer),
    };
}

constexpr auto fieldsOf(Of<Background>) {
    return std::tuple{
        field("name", &Background::name).required(),
        field("file", &Background::file).required(),
        field("origin", &Background::origin, planPlace).required(),
        field("scale", &Background::scale, ranges::backgroundScale).required(),
        field("angle", &Background::angle, ranges::angle).alwaysWritten(),
        field("opacity", &Background::opacity, ranges::opacity).alwaysWritten(),
        field("shown", &Background::shown).alwaysWritten(),
    };
}

struct ElectrodeColour {
    std::string electrode;
    std::string colour;
    bool operator==(const ElectrodeColour&) const = default;
};

inline constexpr Property<Display, std::vector<ElectrodeColour>> electrodeColours{
    [](const Display& display) {
        std::vector<ElectrodeColour> colours;
        colours.reserve(display.colours.size());
        for (const auto& [electrode, colour] : display.colours)
            colours.push_back({electrode, colour});
        return colours;
    },
    [](Display& display, const std::vector<ElectrodeColour>& colours) {
        for (const ElectrodeColour& one : colours)
            display.colours.emplace(one.electrode, one.colour);
    }};

constexpr auto fieldsOf(Of<ElectrodeColour>) {
    return std::tuple{
        field("electrode", &ElectrodeColour::electrode).required(),
        field("colour", &ElectrodeColour::colour).required(),
    };
}

constexpr auto fieldsOf(Of<Display>) {
    return std::tuple{
        field("units", &Display::units, oneOf(unitsNames)).alwaysWritten(),
        field("terminology", &Display::terminology, oneOf(terminologyNames)),
        field("hidden", &Display::hidden, oneOf(kindNames)),
        field("locked", &Display::locked, oneOf(kindNames)),
        field("colours", electrodeColours),
        field("hidden_layers", &Display::hiddenLayers),
        field("locked_layers", &Display::lockedLayers),
    };
}

inline constexpr std::tuple layoutFields{
    field("zones", &Design::zones).atMost(200),
    field("plates", &Design::plates),
    field("grids", &Design::grids).atMost(1000),
    field("conductors", &Design::conductors),
    field("rings", &Design::rings),
    field("fences", &Design::fences).atMost(200),
    field("rods", &Design::rods),
    field("probes", &Design::probes).atMost(10000),
    field("profiles", &Design::profiles).atMost(200),
    field("dimensions", &Design::dimensions).atMost(10000),
    field("notes", &Design::notes).atMost(10000),
    field("bonds", &Design::bonds).atMost(10000),
    field("control_cables", &Design::controlCables).atMost(200),
    field("equipment_items", &Design::equipment).atMost(500),
    field("slabs", &Design::slabs).atMost(500),
    field("piles", &Design::piles).atMost(5000),
    field("pile_rows", &Design::pileRows).atMost(500),
    field("third_party_assets", &Design::thirdParties).atMost(500),
    field("routes", &Design::routes).atMost(20),
    field("bonded", &Design::bonded, Id{}),
    field("catalogue", &Design::catalogue).atMost(1000),
    field("backgrounds", &Design::backgrounds).atMost(100),
    field("display", &Design::display),
    field("stage", &Design::stage, oneOf(stageNames)),
    field("georeference", &Design::georeference),
};

} // namespace earthmat::fields

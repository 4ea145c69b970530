#pragma once

// The soil, its seasons and the survey.

#include "core/model/design.hpp"
#include "core/model/fields/shapes.hpp"

namespace earthmat::fields {

constexpr auto fieldsOf(Of<SoilLayer>) {
    return std::tuple{
        field("resistivity", &SoilLayer::resistivity, ranges::resistivity).required(),
        field("thickness", &SoilLayer::thickness, ranges::layerThickness),
    };
}

inline constexpr Property<Season, std::optional<double>> seasonFactor{
    [](const Season& season) { return season.isFactor ? std::optional(season.value) : std::nullopt; },
    [](Season& season, const std::optional<double>& factor) {
        season.isFactor = true;
        season.value = factor.value_or(1);
    }};

/// It has a resistivity unless it is given a factor.
inline Season blankOf(Of<Season>) {
    return {.isFactor = false};
}

constexpr auto fieldsOf(Of<Season>) {
    return std::tuple{
        field("name", &Season::name).required(),
        field("depth", &Season::depth, ranges::layerThickness).required(),
        either(field("resistivity", &Season::value, ranges::resistivity).required(),
               field("factor", seasonFactor, ranges::seasonFactor)),
    };
}

constexpr auto fieldsOf(Of<Soil>) {
    return std::tuple{
        field("layers", &Soil::layers).required().atMost(ranges::mostLayers, marked("layers")),
        field("assumed", &Soil::assumed),
    };
}

/// The file keeps the seasons within the soil.
struct SeasonalSoil {
    Soil soil;
    std::vector<Season> seasons;
    bool operator==(const SeasonalSoil&) const = default;
};

inline constexpr Property<Design, SeasonalSoil> seasonalSoil{
    [](const Design& design) {
        return SeasonalSoil{design.soil, design.seasons};
    },
    [](Design& design, const SeasonalSoil& both) {
        design.soil = both.soil;
        design.seasons = both.seasons;
    }};

constexpr auto fieldsOf(Of<SeasonalSoil>) {
    return std::tuple{
        inlined(&SeasonalSoil::soil),
        field("seasons", &SeasonalSoil::seasons).atMost(ranges::mostSeasons, marked("seasons")),
    };
}

constexpr auto fieldsOf(Of<SoilReading>) {
    return std::tuple{
        field("spacing", &SoilReading::spacing, ranges::probeSpacing).required(),
        field("half_mn", &SoilReading::halfMn, ranges::halfMn),
        field("probe_depth", &SoilReading::probeDepth, ranges::probeDepth),
        field("voltage", &SoilReading::voltage, ranges::meterReading),
        field("current", &SoilReading::current, ranges::meterReading),
        field("resistance", &SoilReading::resistance, ranges::meterReading),
        field("resistivity", &SoilReading::resistivity, ranges::resistivity),
        field("excluded", &SoilReading::excluded),
    };
}

constexpr auto fieldsOf(Of<Traverse>) {
    return std::tuple{
        field("name", &Traverse::name).required(),
        field("array", &Traverse::array, oneOf(probeArrayNames)).required(),
        field("readings", &Traverse::readings).alwaysWritten(),
        field("date", &Traverse::date),
        field("instrument", &Traverse::instrument),
        field("weather", &Traverse::weather),
    };
}

/// The file keeps a fit's locks on its layers.
struct FittedLayer {
    SoilLayer layer;
    bool resistivityLocked = false;
    bool depthLocked = false;
    bool operator==(const FittedLayer&) const = default;
};

inline constexpr Property<Survey, std::vector<FittedLayer>> fittedLayers{
    [](const Survey& survey) {
        std::vector<FittedLayer> layers(survey.model.layers.size());
        for (std::size_t i = 0; i < layers.size(); ++i)
            layers[i] = {survey.model.layers[i], survey.locks.resistivities.contains(i),
                         survey.locks.depths.contains(i)};
        return layers;
    },
    [](Survey& survey, const std::vector<FittedLayer>& layers) {
        for (std::size_t i = 0; i < layers.size(); ++i) {
            survey.model.layers.push_back(layers[i].layer);
            if (layers[i].resistivityLocked)
                survey.locks.resistivities.insert(i);
            if (layers[i].depthLocked)
                survey.locks.depths.insert(i);
        }
    }};

constexpr auto fieldsOf(Of<FittedLayer>) {
    return std::tuple{
        inlined(&FittedLayer::layer),
        field("resistivity_locked", &FittedLayer::resistivityLocked),
        field("depth_locked", &FittedLayer::depthLocked),
    };
}

constexpr auto fieldsOf(Of<Survey>) {
    return std::tuple{
        field("traverses", &Survey::traverses)
            .alwaysWritten()
            .atMost(ranges::mostTraverses, marked("traverses")),
        field("model", fittedLayers).atMost(ranges::mostFittedLayers, marked("layers")),
        field("layer_count", &Survey::layerCount, Range{1, ranges::mostFittedLayers}),
    };
}

inline constexpr std::tuple soilFields{
    field("soil", seasonalSoil).alwaysWritten(),
    field("survey", &Design::survey),
};

} // namespace earthmat::fields

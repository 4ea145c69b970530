#pragma once

#include "core/base/isometry.hpp"
#include "core/model/design.hpp"

#include <memory>

namespace earthmat {

/// In degrees, on WGS 84.
struct GlobePlace {
    double longitude = 0;
    double latitude = 0;
};

/// "52.65801° N, 1.71607° E".
Message globeText(GlobePlace place);

/// A projected coordinate system from PROJ's database, with its ways to WGS 84. It never uses the network. It
/// takes some tenths of a second to make, and is for one thread at a time.
class MapSystem {
public:
    /// The code is such as "EPSG:27700", or EPSG's number alone. Throws InputError unless it names a
    /// projected system with an easting and a northing.
    explicit MapSystem(const std::string& code);
    ~MapSystem();

    /// "EPSG:27700".
    const std::string& code() const { return code_; }
    const std::string& name() const { return name_; }
    /// The length of its unit.
    double metresPerUnit() const { return metresPerUnit_; }

    /// One of the ways from its datum to WGS 84.
    struct Shift {
        std::size_t index = 0;
        /// In metres. Nothing if PROJ holds no shift for the place, and so takes the datums as the same.
        std::optional<double> accuracy;
    };

    /// The most accurate for a site at this easting and northing, in metres. Throws InputError if the system
    /// is not fit for use there.
    Shift shiftAt(Vec2 site) const;
    /// Throws InputError if the place is not on the globe.
    GlobePlace onGlobe(Vec2 place, const Shift& shift) const;

private:
    struct Proj;
    std::optional<GlobePlace> tryOnGlobe(Vec2 place, std::size_t shift) const;
    void checkScale(Vec2 site, const Shift& shift) const;

    std::unique_ptr<Proj> proj_;
    std::string code_;
    std::string name_;
    double metresPerUnit_ = 1;
    bool northingFirst_ = false;
};

/// A design's plan, laid on its map.
class SiteOnMap {
public:
    /// Throws InputError if the design names no coordinate system, or lies where its system is not used.
    explicit SiteOnMap(const Design& design);
    /// With the design's system already made.
    SiteOnMap(const Design& design, std::shared_ptr<const MapSystem> system);

    const MapSystem& system() const { return *system_; }
    /// The easting and northing, in metres.
    Vec2 onMap(Vec2 inPlan) const { return laying_(inPlan); }
    GlobePlace onGlobe(Vec2 inPlan) const { return system_->onGlobe(onMap(inPlan), shift_); }
    /// Of all that is drawn.
    GlobePlace centre() const { return onGlobe(centre_); }
    /// A sentence on how far to trust a latitude and longitude.
    Message accuracy() const;

private:
    std::shared_ptr<const MapSystem> system_;
    Isometry laying_;
    Vec2 centre_;
    MapSystem::Shift shift_;
};

} // namespace earthmat

#pragma once

#include "core/base/named.hpp"
#include "core/wording/message.hpp"

#include <array>
#include <string>
#include <vector>

// A company's own permissible voltages, which take the place of the standard's.

namespace earthmat {

/// What a table sets the limit for.
enum class LimitedVoltage { Touch, Step, HandToHand, House, LvEarth, Telecom, Pipeline };

inline constexpr auto limitedVoltageNames = std::to_array<Named<LimitedVoltage>>({
    {LimitedVoltage::Touch, "touch", marked("Touch voltage")},
    {LimitedVoltage::Step, "step", marked("Step voltage")},
    {LimitedVoltage::HandToHand, "hand-to-hand", marked("Hand-to-hand voltage")},
    {LimitedVoltage::House, "house", marked("Potential at houses")},
    {LimitedVoltage::LvEarth, "lv-earth", marked("Potential at others' LV earths")},
    {LimitedVoltage::Telecom, "telecom", marked("Potential at telecom plant")},
    {LimitedVoltage::Pipeline, "pipeline", marked("Potential at pipelines")},
});

enum class LimitedPeople { Everyone, Staff, Public };

inline constexpr std::array<Named<LimitedPeople>, 3> limitedPeopleNames{
    {{LimitedPeople::Everyone, "everyone", marked("Everyone")},
     {LimitedPeople::Staff, "staff", marked("Staff")},
     {LimitedPeople::Public, "public", marked("The public")}}};

enum class LimitedGround { Any, Unsurfaced, SurfaceLayer };

inline constexpr std::array<Named<LimitedGround>, 3> limitedGroundNames{
    {{LimitedGround::Any, "any", marked("Any ground")},
     {LimitedGround::Unsurfaced, "soil", marked("Soil or concrete")},
     {LimitedGround::SurfaceLayer, "surface-layer", marked("A surface layer")}}};

/// How a table is read for a duration that it does not list.
enum class BetweenRows { NextLonger, Logarithmic };

inline constexpr std::array<Named<BetweenRows>, 2> betweenRowsNames{
    {{BetweenRows::NextLonger, "next-longer", marked("Take the next longer time")},
     {BetweenRows::Logarithmic, "log", marked("Interpolate on log axes")}}};

struct LimitRow {
    double duration = 1;
    double voltage = 1;
    bool operator==(const LimitRow&) const = default;
};

struct LimitTable {
    std::string name;
    /// The document, edition and clause that it was taken from.
    std::string source;
    LimitedVoltage voltage = LimitedVoltage::Touch;
    LimitedPeople people = LimitedPeople::Everyone;
    LimitedGround ground = LimitedGround::Any;
    BetweenRows between = BetweenRows::NextLonger;
    /// By rising duration.
    std::vector<LimitRow> rows;

    bool dependsOnPeople() const { return voltage <= LimitedVoltage::HandToHand; }
    bool dependsOnGround() const {
        return voltage == LimitedVoltage::Touch || voltage == LimitedVoltage::Step;
    }
    bool operator==(const LimitTable&) const = default;
};

} // namespace earthmat

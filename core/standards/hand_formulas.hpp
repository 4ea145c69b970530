#pragma once

#include "core/base/vec.hpp"
#include "core/wording/message.hpp"

#include <optional>
#include <string>
#include <vector>

// The formulas that an approver can follow on a calculator. All take the soil as uniform. None decides a
// verdict.

namespace earthmat {

enum class FormulaSource { Ieee80, S34, AnnexJ };

struct Estimate {
    /// A stable name for scripts.
    std::string key;
    std::string title;
    std::string unit;
    double value = 0;
    /// The formula, and then each step with its numbers put in.
    std::vector<std::string> working;
    /// How the design lies outside the formula's range; empty if it is within it.
    std::vector<std::string> misfits;
    /// The solver's figure for the same thing, if it has one.
    std::optional<double> solved;
    FormulaSource source = FormulaSource::Ieee80;
    /// The same as `misfits`, as data.
    std::vector<Message> departures;
    /// The uniform resistivity that it was worked with, and how that was found from the soil's layers.
    std::optional<double> resistivity;
    Message resistivityBasis;

    void departs(const Message& how) {
        departures.push_back(how);
        misfits.push_back(say(how));
    }

    /// As a fraction of the solved figure.
    std::optional<double> difference() const {
        return solved > 0 ? std::optional(value / *solved - 1) : std::nullopt;
    }
};

/// "2.75 Ω" or "749 V", for the estimate's own value or another in its unit.
std::string valueText(const Estimate& estimate, std::optional<double> value = {});
/// "+5.2 %"; empty without a solved figure.
std::string differenceText(const Estimate& estimate);
/// "within its range", or how the design lies outside that.
std::string rangeText(const Estimate& estimate);

/// Vertical rods, by their mean size.
struct RodFigures {
    std::vector<Vec2> places;
    double length = 0;
    double diameter = 0;
    /// Averaged as conductance along them.
    double resistivity = 0;
    /// How many stand on the grid's edge.
    std::size_t onPerimeter = 0;

    double count() const { return static_cast<double>(places.size()); }
    double totalLength() const { return count() * length; }
};

/// A grid, as the formulas see it.
struct GridFigures {
    double resistivity = 0;
    double area = 0;
    double perimeter = 0;
    /// Of the smallest rectangle around it, the longer first.
    Vec2 sides;
    /// The greatest distance across it.
    double diagonal = 0;
    double conductorLength = 0;
    double depth = 0;
    /// Of a strip, its perimeter over π.
    double diameter = 0;
    /// Of strip; nothing for round conductor.
    std::optional<double> width;
    RodFigures rods;

    /// The side of the square meshes that this much conductor would make.
    double spacing() const { return 2 * area / (conductorLength - perimeter / 2); }
    double totalLength() const { return conductorLength + rods.totalLength(); }
};

/// Its name in version 1.
using MatFigures = GridFigures;

/// An estimate outside its range can be of either sign, or no number at all. It is then not worth showing.
inline bool isMeaningful(const Estimate& estimate) {
    return std::isfinite(estimate.value) && estimate.value > 0;
}

// Resistances.

Estimate laurent(const GridFigures& figures);
Estimate sverak(const GridFigures& figures);
Estimate schwarz(const GridFigures& figures);
Estimate s34Grid(const GridFigures& figures);
/// `chartFactor` is k as read from S34's chart; without it, k is summed over the rods.
Estimate s34GridWithRods(const GridFigures& figures, std::optional<double> chartFactor = {});
Estimate s34Rod(const RodFigures& rods);
Estimate s34RodGroup(const RodFigures& rods, std::optional<double> chartFactor = {});
/// `depth` is of its centre.
Estimate s34Plate(double resistivity, double area, double depth);
Estimate enMesh(const GridFigures& figures);
Estimate enRing(const GridFigures& figures);
Estimate enStrip(const GridFigures& figures);
Estimate enRod(const RodFigures& rods);

// Voltages, for a grid current in amperes.

Estimate ieee80Mesh(const GridFigures& figures, double current);
Estimate ieee80Step(const GridFigures& figures, double current);
Estimate s34EdgeTouch(const GridFigures& figures, double current);
/// At a separately earthed fence 2 m from the grid.
Estimate s34FenceTouch(const GridFigures& figures, double current);
/// At a bonded fence, with the grid's outermost conductor 1 m outside it and `gap` from the next.
Estimate s34GradedFenceTouch(const GridFigures& figures, double current, double gap);
/// The length of metal at which the edge touch would just be within its limit, with ke and kd as they are.
Estimate s34LengthNeeded(const GridFigures& figures, double current, double touchLimit);

} // namespace earthmat

#pragma once

#include "core/assessment/metal_sizes.hpp"
#include "core/assessment/response.hpp"
#include "core/solver/fault_field.hpp"
#include "core/standards/check.hpp"
#include <span>

namespace earthmat {

/// Checks the metal of a solved design, which must have criteria, for heating, size and surface current.
class ConductorChecks {
public:
    ConductorChecks(const Design& design, const Response& response, const std::vector<MetalSize>& sizes);

    /// `error` is that of the solved leakage, as a fraction.
    std::vector<Check> inFault(const Fault& fault, const FaultField& field, double error) const;
    /// With the impedance of the conductors. `carried` is as in `PlacedSolutions`.
    std::vector<Check> inFault(const Fault& fault, std::span<const FaultField> fields,
                               const std::vector<double>& carried) const;
    /// Kept for programs that were written against version 1. Its checks are put into words.
    std::vector<Check> inFault(const Fault& fault, double gridCurrent, double error) const;

private:
    /// The stretch of metal that comes nearest to drying the soil.
    struct Hottest {
        /// Those of the stretch, and the surface in m² that their leakage is spread over.
        std::vector<std::size_t> segments;
        double area = 1;
        double resistivity = 1;
        double surface = 0;
        Vec2 at;
    };

    void findBarShares(const Solution& solution, const std::vector<std::size_t>& sizeOf);
    Check barSizeCheck(const MetalSize& size) const;
    void findRodShares(const Solution& solution, const std::vector<std::size_t>& sizeOf);
    Hottest hottestIn(const FaultField& field) const;
    /// For each size, as `shares_` is.
    std::vector<double> carriedShares(const Fault& fault, const std::vector<double>& carried) const;
    std::vector<Check> sizeChecks(const Fault& fault, const std::vector<double>& shares) const;
    Message nameOf(const MetalSize& size) const;
    Check densityCheck(const Fault& fault, const FaultField& field, const Hottest& hottest,
                       double error) const;
    Check heatingCheck(std::size_t index, const Fault& fault, double share) const;
    Check leastSizeCheck(const MetalSize& size) const;

    const Design& design_;
    const Response& response_;
    const std::vector<MetalSize>& sizes_;
    std::vector<Stock> catalogue_;
    /// For each size, the most of the fault current that a piece of it carries.
    std::vector<double> shares_;
    Hottest hottest_;
};

} // namespace earthmat

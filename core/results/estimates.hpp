#pragma once

#include "core/results/equivalent_soil.hpp"

namespace earthmat {

struct FaultResult;

/// Applies whichever hand formulas suit a solved design's main electrode, and sets each beside the solver's
/// figure.
class Estimator {
public:
    Estimator(const Design& design, const Response& response);

    std::vector<Estimate> resistances() const;
    std::vector<Estimate> voltages(const FaultResult& fault) const;

private:
    void measureConductors();
    void measureRods();
    void measureOtherMetal();
    /// The figures, with that resistivity throughout.
    GridFigures inSoil(const EquivalentSoil& soil) const;
    /// Whether the conductors make no meshes.
    bool isRing() const;
    bool omitsMuch(std::initializer_list<MetalKind> counted) const;
    double meshTouch(const FaultResult& fault) const;
    double outermostGap() const;
    /// Adds it to the list if it gave a figure, noting any of these that the design has and the formula
    /// lacks.
    void keep(std::vector<Estimate>& list, Estimate estimate, const EquivalentSoil& soil,
              std::optional<double> solved, std::initializer_list<MetalKind> counted) const;

    const Design& design_;
    const Response& response_;
    GridFigures figures_;
    std::vector<StandingRod> rods_;
    FormulaSoils soils_;
    /// Of the main electrode's metal of each kind.
    std::map<MetalKind, double> lengths_;
    std::map<MetalKind, Box> bounds_;
    /// The length that is coated, and so hardly leaks.
    double coated_ = 0;
    /// The length of conductor that is not in the layer of the mean depth.
    double inOtherLayers_ = 0;
    double longestBranch_ = 0;
    /// The length of conductor outside the enclosed area.
    double outlying_ = 0;
};

} // namespace earthmat

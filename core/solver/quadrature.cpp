#include "core/solver/quadrature.hpp"

#include <array>
#include <cmath>
#include <numbers>
#include <vector>

namespace earthmat {

namespace {

/// The longest line, in clearances, for one point, two points and so on. An n-point rule errs by about
/// (x + √(1 + x²))^(−2n), where x is twice the clearance over the length.
constexpr std::array<double, 8> longestLine{0.015, 0.29, 0.67, 1.1, 1.53, 1.93, 2.33, 2.7};

std::vector<GaussPoint> legendreRule(unsigned order) {
    std::vector<GaussPoint> rule;
    for (unsigned i = 0; i < order; ++i) {
        double x = std::cos(std::numbers::pi * (i + 0.75) / (order + 0.5));
        double slope = 0;
        for (int newtonStep = 0; newtonStep < 8; ++newtonStep) {
            slope = order * (x * std::legendre(order, x) - std::legendre(order - 1, x)) / (x * x - 1);
            x -= std::legendre(order, x) / slope;
        }
        rule.push_back({(1 - x) / 2, 1 / ((1 - x * x) * slope * slope)});
    }
    return rule;
}

} // namespace

GaussRule gaussRuleFor(double length, double clearance) {
    static const auto rules = [] {
        std::array<std::vector<GaussPoint>, longestLine.size()> all;
        for (unsigned i = 0; i < all.size(); ++i)
            all[i] = legendreRule(i + 1);
        return all;
    }();
    for (std::size_t i = 0; i < longestLine.size(); ++i)
        if (length <= longestLine[i] * clearance)
            return rules[i];
    return {};
}

} // namespace earthmat

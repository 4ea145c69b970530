#pragma once

#include "core/base/monitor.hpp"
#include "core/geometry/mesh.hpp"

#include <complex>
#include <memory>

namespace earthmat {

class GreenFunction;
struct Leakage;
struct MetalState;
class SurfaceField;

using Phasor = std::complex<double>;

/// Quicker than `std::abs`, which guards against overflows that no voltage comes near.
inline double magnitudeOf(Phasor value) {
    return value.imag() == 0 ? std::abs(value.real())
                             : std::sqrt(value.real() * value.real() + value.imag() * value.imag());
}

/// The field of one ampere into the main electrode, on one mesh. Immutable, and safe to ask from any thread.
///
/// Either each electrode is equipotential, or the metal has impedance. Then the field is one of phasors, and
/// a potential that is given as a real number is a magnitude.
class Solution {
public:
    /// With equipotential electrodes.
    Solution(const GreenFunction& soil, Mesh mesh, std::size_t electrodeCount, const Monitor& monitor = {});
    /// The same, where its leakage is known.
    Solution(const GreenFunction& soil, Mesh mesh, Leakage solved);
    /// Of metal with impedance that has been solved.
    Solution(const GreenFunction& soil, std::shared_ptr<const MetalState> metal);

    const Mesh& mesh() const { return *mesh_; }
    /// Null if the electrodes are equipotential.
    const MetalState* metal() const { return metal_.get(); }
    /// In ohms. With impedance, the potential at the fault for one ampere.
    double resistance() const { return resistance_; }
    /// An electrode's highest potential, in volts per ampere.
    double rise(std::size_t electrode) const { return rises_[electrode]; }
    /// The share of the current that leaves by each segment of the mesh; with impedance, its real part.
    const std::vector<double>& leakage() const { return leakage_; }
    /// Its imaginary part. Empty if the electrodes are equipotential.
    const std::vector<double>& leakageInQuadrature() const { return quadrature_; }

    /// The surface potential, in volts per ampere.
    double potential(Vec2 at) const;
    Phasor phasorAt(Vec2 at) const;
    /// Between two places on the surface.
    double difference(Vec2 one, Vec2 other) const;
    /// The potential of an electrode's nearest bare metal in plan.
    Phasor metalNear(Vec2 at, std::size_t electrode) const;
    /// Between an electrode and the surface, in volts per ampere.
    double touch(Vec2 at, std::size_t electrode = 0) const;

    struct Step {
        /// Volts per ampere.
        double voltage = 0;
        Vec2 to;
    };
    /// The largest 1 m step from a point, in any direction.
    Step step(Vec2 at) const;

private:
    std::shared_ptr<const Mesh> mesh_;
    std::shared_ptr<const MetalState> metal_;
    double resistance_ = 0;
    std::vector<double> leakage_;
    std::vector<double> quadrature_;
    std::vector<double> rises_;
    std::shared_ptr<const SurfaceField> field_;
    std::shared_ptr<const SurfaceField> quadratureField_;
};

/// The length of a step, in metres.
inline constexpr double stride = 1;

} // namespace earthmat

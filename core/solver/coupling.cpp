#include "core/solver/coupling.hpp"

#include "core/base/parallel.hpp"
#include "core/solver/kernels.hpp"
#include "core/solver/pair_integral.hpp"

#include <numbers>
#include <numeric>

namespace earthmat {

namespace {

constexpr std::array<double, 2> twoPoints{0.5 - 0.5 * std::numbers::inv_sqrt3,
                                          0.5 + 0.5 * std::numbers::inv_sqrt3};

/// With centres this many lengths of the longer segment apart, two points on each err by under 1 in 10⁴.
constexpr double farInLengths = 3;

/// Fewer pairs than this do not repay the making of profiles for their depths.
constexpr std::size_t smallestProfiledBlock = 12;

constexpr std::size_t receiversPerTask = 64;

/// How many segments from `first` on share its depths.
std::size_t runLength(std::span<const Segment> segments, std::size_t first) {
    std::size_t end = first + 1;
    while (end < segments.size() && segments[end].a.z == segments[first].a.z &&
           segments[end].b.z == segments[first].b.z && segments[end].layer == segments[first].layer)
        ++end;
    return end - first;
}

} // namespace

Coupling::Coupling(const GreenFunction& soil, std::span<const Segment> sources)
    : soil_(soil), sources_(sources) {
    for (const Segment& source : sources) {
        for (std::size_t k = 0; k < 2; ++k) {
            const Vec3 point = along(source.a, source.b, twoPoints[k]);
            x_[k].push_back(point.x);
            y_[k].push_back(point.y);
        }
        halfRadiusSquared_.push_back(source.radius * source.radius / 2);
        centres_.push_back(along(source.a, source.b, 0.5));
        lengths_.push_back(source.length());
    }
}

void Coupling::fillColumns(std::span<const Segment> receivers, std::size_t firstSource,
                           std::span<double> columns) const {
    const std::size_t stride = sources_.size() - firstSource;
    for (std::size_t column = 0, width = 0; column < receivers.size(); column += width) {
        width = runLength(receivers, column);
        for (std::size_t source = firstSource, count = 0; source < sources_.size(); source += count) {
            count = runLength(sources_, source);
            fillBlock(receivers.subspan(column, width), source, count,
                      &columns[column * stride + source - firstSource], stride);
        }
    }
}

void Coupling::fillBlock(std::span<const Segment> receivers, std::size_t firstSource, std::size_t count,
                         double* out, std::size_t stride) const {
    const Segment& anyReceiver = receivers.front();
    const Segment& anySource = sources_[firstSource];
    const LayerPair& soil = soil_.between(anyReceiver.layer, anySource.layer);
    if (receivers.size() * count < smallestProfiledBlock) {
        for (std::size_t column = 0; column < receivers.size(); ++column)
            for (std::size_t row = 0; row < count; ++row)
                out[column * stride + row] =
                    mutualResistance(soil, receivers[column], sources_[firstSource + row]);
        return;
    }

    std::array<std::array<RadialProfile, 2>, 2> whole;
    for (std::size_t i = 0; i < 2; ++i)
        for (std::size_t j = 0; j < 2; ++j)
            whole[i][j] = i > 0 && anyReceiver.level() ? whole[0][j]
                          : j > 0 && anySource.level()
                              ? whole[i][0]
                              : soil.wholeProfile(along(anyReceiver.a, anyReceiver.b, twoPoints[i]).z,
                                                  along(anySource.a, anySource.b, twoPoints[j]).z);
    std::optional<RadialProfile> levelRemainder;
    if (anyReceiver.level() && anySource.level())
        levelRemainder = soil.remainderProfile(anyReceiver.a.z, anySource.a.z);

    for (const Segment& receiver : receivers) {
        std::fill_n(out, count, 0.0);
        const std::size_t points = receiver.a == receiver.b ? 1 : 2;
        for (std::size_t i = 0; i < points; ++i)
            for (std::size_t j = 0; j < 2; ++j)
                addProfile(
                    whole[i][j],
                    {&x_[j][firstSource], &y_[j][firstSource], &halfRadiusSquared_[firstSource], count},
                    along(receiver.a, receiver.b, twoPoints[i]).plan(), receiver.radius * receiver.radius / 2,
                    0.5 / static_cast<double>(points), out);

        const Vec3 centre = along(receiver.a, receiver.b, 0.5);
        const double length = receiver.length();
        for (std::size_t row = 0; row < count; ++row) {
            const std::size_t source = firstSource + row;
            // The margin keeps a regular mesh's exact ties on one side, wherever it is drawn.
            const double near = (farInLengths + 1e-3) * std::max(length, lengths_[source]);
            if (squaredNorm(centres_[source] - centre) < near * near)
                out[row] = mutualResistance(soil, receiver, sources_[source],
                                            levelRemainder ? &*levelRemainder : nullptr);
        }
        out += stride;
    }
}

std::vector<double> Coupling::potentials(std::span<const Segment> receivers, std::span<const double> currents,
                                         const Monitor& monitor) const {
    std::vector<double> result(receivers.size());
    parallelFor((receivers.size() + receiversPerTask - 1) / receiversPerTask, monitor, [&](std::size_t task) {
        const std::size_t first = task * receiversPerTask;
        const std::size_t count = std::min(receiversPerTask, receivers.size() - first);
        std::vector<double> columns(count * sources_.size());
        fillColumns(receivers.subspan(first, count), 0, columns);
        for (std::size_t i = 0; i < count; ++i)
            result[first + i] =
                std::transform_reduce(currents.begin(), currents.end(), &columns[i * sources_.size()], 0.0);
    });
    return result;
}

} // namespace earthmat

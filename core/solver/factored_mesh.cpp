#include "core/solver/factored_mesh.hpp"

#include "core/base/parallel.hpp"
#include "core/solver/coupling.hpp"

#include <Eigen/Cholesky>
#include <Eigen/LU>

#include <bit>
#include <map>
#include <numeric>

namespace earthmat {

namespace {

using Eigen::Index;
using Eigen::MatrixXd;

/// All that a segment's row of the matrix depends on, to a micrometre.
using SegmentShape = std::array<long long, 9>;

SegmentShape shapeOf(const Segment& segment) {
    const auto micrometres = [](Vec3 at) {
        return std::array{std::llround(1e6 * at.x), std::llround(1e6 * at.y), std::llround(1e6 * at.z)};
    };
    const auto [a, b] = std::minmax({micrometres(segment.a), micrometres(segment.b)});
    return {a[0],
            a[1],
            a[2],
            b[0],
            b[1],
            b[2],
            std::llround(1e9 * segment.radius),
            static_cast<long long>(segment.layer),
            std::bit_cast<long long>(segment.covering)};
}

} // namespace

struct FactoredMesh::Parts {
    std::shared_ptr<const GreenFunction> soil;
    std::vector<Segment> segments;
    std::map<SegmentShape, Index> places;
    /// In its lower triangle.
    MatrixXd factor;

    /// For each of the others, its place among these, or −1.
    std::vector<Index> placesOf(std::span<const Segment> others) const {
        std::vector<Index> found;
        std::vector<bool> taken(segments.size());
        for (const Segment& segment : others) {
            const auto same = places.find(shapeOf(segment));
            found.push_back(same == places.end() || taken[same->second] ? -1 : same->second);
            if (found.back() >= 0)
                taken[found.back()] = true;
        }
        return found;
    }
};

std::shared_ptr<const FactoredMesh> FactoredMesh::of(std::shared_ptr<const GreenFunction> soil,
                                                     std::vector<Segment> segments, const Monitor& monitor) {
    const auto parts = std::make_shared<Parts>(Parts{std::move(soil), std::move(segments)});
    const std::size_t count = parts->segments.size();
    const Coupling coupling(*parts->soil, parts->segments, parts->segments, monitor);
    parts->factor = MatrixXd::Zero(static_cast<Index>(count), static_cast<Index>(count));
    parallelFor(count, monitor, [&](std::size_t i) {
        coupling.fillRow(i, i, {&parts->factor(static_cast<Index>(i), static_cast<Index>(i)), count - i});
    });
    Eigen::Ref<MatrixXd> inPlace = parts->factor;
    if (Eigen::LLT<Eigen::Ref<MatrixXd>>(inPlace).info() != Eigen::Success)
        return nullptr;
    for (std::size_t i = 0; i < count; ++i)
        parts->places.emplace(shapeOf(parts->segments[i]), i);
    return std::make_shared<const FactoredMesh>(FactoredMesh(parts));
}

std::size_t FactoredMesh::differences(std::span<const Segment> other) const {
    const std::size_t added = std::ranges::count(parts_->placesOf(other), -1);
    return added + parts_->segments.size() - (other.size() - added);
}

bool FactoredMesh::serves(const GreenFunction& soil, std::span<const Segment> other) const {
    return &soil == parts_->soil.get() && 2 * differences(other) <= other.size();
}

// The matrix is bordered by a row for each added segment, and by one for each that is gone, which holds its
// current at zero. The old factor reduces that to a system no larger than the border.
Leakage FactoredMesh::solve(std::span<const Segment> other, std::size_t electrodeCount,
                            const Monitor& monitor) const {
    const Parts& old = *parts_;
    const std::vector<Index> places = old.placesOf(other);
    const auto electrodes = static_cast<Index>(electrodeCount);
    const Index order = old.factor.rows();
    // The added segments come first, and then those that are kept.
    std::vector<std::size_t> sorted(other.size());
    std::iota(sorted.begin(), sorted.end(), 0);
    const Index added =
        std::stable_partition(sorted.begin(), sorted.end(), [&](std::size_t i) { return places[i] < 0; }) -
        sorted.begin();
    const Index border = added + order - (std::ssize(other) - added);
    std::vector<Segment> segments;
    std::vector<bool> kept(order);
    // Beside the border stand the potentials: one column for each electrode at 1 V.
    MatrixXd across = MatrixXd::Zero(order, border + electrodes);
    MatrixXd corner = MatrixXd::Zero(border, border + electrodes);
    for (const std::size_t i : sorted) {
        const Index column = border + static_cast<Index>(other[i].electrode);
        (places[i] < 0 ? corner(std::ssize(segments), column) : across(places[i], column)) = 1;
        if (places[i] >= 0)
            kept[places[i]] = true;
        segments.push_back(other[i]);
    }
    for (Index place = 0, column = added; place < order; ++place)
        if (!kept[place])
            across(place, column++) = 1;
    if (added > 0) {
        const Coupling coupling(*old.soil, segments, segments, monitor);
        parallelFor(added, monitor, [&](std::size_t index) {
            const auto i = static_cast<Index>(index);
            std::vector<double> row(segments.size() - index);
            coupling.fillRow(index, index, row);
            for (Index k = i; k < std::ssize(segments); ++k)
                if (k < added)
                    corner(i, k) = corner(k, i) = row[k - i];
                else
                    across(places[sorted[k]], i) = row[k - i];
        });
    }

    const auto lower = old.factor.triangularView<Eigen::Lower>();
    lower.solveInPlace(across);
    corner.noalias() -= across.leftCols(border).transpose() * across;
    const MatrixXd ofBorder =
        border == 0 ? MatrixXd(0, electrodes)
                    : MatrixXd(corner.leftCols(border).partialPivLu().solve(corner.rightCols(electrodes)));
    MatrixXd ofOld = across.rightCols(electrodes) - across.leftCols(border) * ofBorder;
    lower.transpose().solveInPlace(ofOld);

    MatrixXd perVolt(std::ssize(other), electrodes);
    MatrixXd conductance = MatrixXd::Zero(electrodes, electrodes);
    for (Index k = 0; k < perVolt.rows(); ++k) {
        const auto i = static_cast<Index>(sorted[k]);
        perVolt.row(i) = k < added ? ofBorder.row(k) : std::as_const(ofOld).row(places[i]);
        conductance.row(static_cast<Index>(other[i].electrode)) += perVolt.row(i);
    }
    const MatrixXd rises = conductance.partialPivLu().solve(MatrixXd(MatrixXd::Identity(electrodes, 1)));
    const MatrixXd currents = perVolt * rises;
    return {{currents.data(), currents.data() + currents.size()},
            {rises.data(), rises.data() + rises.size()}};
}

} // namespace earthmat

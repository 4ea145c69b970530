#include "core/solver/kernels.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solver/kernels.cpp"
#include <hwy/foreach_target.h> // includes this file again for each instruction set

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace earthmat::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::ScalableTag<double>;
using Lanes = hn::Vec<Tag>;

/// Loads the next lanes of an array of which `left` values remain. Lanes past its end read as 1.
HWY_INLINE Lanes loadUpTo(const double* from, std::size_t left) {
    const Tag tag;
    if (HWY_LIKELY(left >= hn::Lanes(tag)))
        return hn::LoadU(tag, from);
#if HWY_MEM_OPS_MIGHT_FAULT
    std::array<double, hn::MaxLanes(Tag())> padded{};
    padded.fill(1);
    std::copy_n(from, left, padded.begin());
    return hn::LoadU(tag, padded.data());
#else
    const auto present = hn::FirstN(tag, left);
    return hn::IfThenElse(present, hn::MaskedLoad(present, tag, from), hn::Set(tag, 1));
#endif
}

HWY_INLINE Lanes squaredDistance(Lanes dx, Lanes dy, Lanes rest) {
    return hn::MulAdd(dx, dx, hn::MulAdd(dy, dy, rest));
}

/// RadialProfile's own interpolation, for the profiles that begin at `start` within `table`.
HWY_INLINE Lanes readProfile(const double* table, Lanes start, Lanes radiusSquared) {
    const Tag tag;
    const auto constant = [&](double value) HWY_ATTR { return hn::Set(tag, value); };
    constexpr auto last = static_cast<double>(RadialProfile::size - 1);
    const Lanes position =
        hn::Clamp(hn::MulAdd(hn::Log(tag, radiusSquared), constant(0.5 / RadialProfile::logStep),
                             constant(-RadialProfile::firstLogRadius / RadialProfile::logStep)),
                  constant(1), constant(last - 2));
    const Lanes whole = hn::Floor(position);
    const Lanes t = position - whole;
    const auto index = hn::ConvertTo(hn::RebindToSigned<Tag>(), whole + start - constant(1));
    const Lanes before = hn::GatherIndex(tag, table, index);
    const Lanes here = hn::GatherIndex(tag, table + 1, index);
    const Lanes next = hn::GatherIndex(tag, table + 2, index);
    const Lanes after = hn::GatherIndex(tag, table + 3, index);
    // Newton's form through the samples at 0, 1, −1 and 2.
    const Lanes second = constant(0.5) * (next + before) - here;
    const Lanes third = hn::MulAdd(constant(1.0 / 6), after - before, constant(0.5) * (here - next));
    const Lanes curve = hn::MulAdd(t - constant(1), hn::MulAdd(t + constant(1), third, second), next - here);
    return hn::MulAdd(t, curve, here) / hn::Sqrt(radiusSquared);
}

double sumLinesWithLanes(const LineBatch& lines, Vec2 at) {
    const Tag tag;
    const Lanes x = hn::Set(tag, at.x);
    const Lanes y = hn::Set(tag, at.y);
    Lanes sum = hn::Zero(tag);
    for (std::size_t i = 0; i < lines.size(); i += hn::Lanes(tag)) {
        const std::size_t left = lines.size() - i;
        const auto load = [&](const std::vector<double>& values)
                              HWY_ATTR { return loadUpTo(values.data() + i, left); };
        const Lanes ends =
            hn::Sqrt(squaredDistance(load(lines.ax) - x, load(lines.ay) - y, load(lines.aDropSquared))) +
            hn::Sqrt(squaredDistance(load(lines.bx) - x, load(lines.by) - y, load(lines.bDropSquared)));
        const Lanes length = load(lines.length);
        const Lanes density = hn::IfThenElseZero(hn::FirstN(tag, left), load(lines.density));
        sum = hn::MulAdd(density, hn::Log(tag, (ends + length) / (ends - length)), sum);
    }
    return hn::GetLane(hn::SumOfLanes(tag, sum));
}

double sumPointsWithLanes(const PointBatch& points, const double* table, Vec2 at) {
    const Tag tag;
    Lanes sum = hn::Zero(tag);
    for (std::size_t i = 0; i < points.size(); i += hn::Lanes(tag)) {
        const std::size_t left = points.size() - i;
        const auto load = [&](const std::vector<double>& values)
                              HWY_ATTR { return loadUpTo(values.data() + i, left); };
        const Lanes radiusSquared =
            squaredDistance(load(points.x) - hn::Set(tag, at.x), load(points.y) - hn::Set(tag, at.y),
                            load(points.radiusSquared));
        const Lanes current = hn::IfThenElseZero(hn::FirstN(tag, left), load(points.current));
        sum = hn::MulAdd(current, readProfile(table, load(points.tableStart), radiusSquared), sum);
    }
    return hn::GetLane(hn::SumOfLanes(tag, sum));
}

void addProfileWithLanes(const double* table, const PointRun& points, Vec2 at, double halfRadiusSquared,
                         double weight, double* out) {
    const Tag tag;
    for (std::size_t i = 0; i < points.size; i += hn::Lanes(tag)) {
        const std::size_t left = points.size - i;
        const Lanes radiusSquared =
            squaredDistance(loadUpTo(points.x + i, left) - hn::Set(tag, at.x),
                            loadUpTo(points.y + i, left) - hn::Set(tag, at.y),
                            loadUpTo(points.halfRadiusSquared + i, left) + hn::Set(tag, halfRadiusSquared));
        const Lanes sum = hn::MulAdd(hn::Set(tag, weight), readProfile(table, hn::Zero(tag), radiusSquared),
                                     loadUpTo(out + i, left));
        if (HWY_LIKELY(left >= hn::Lanes(tag))) {
            hn::StoreU(sum, tag, out + i);
        } else {
            std::array<double, hn::MaxLanes(Tag())> tail{};
            hn::StoreU(sum, tag, tail.data());
            std::copy_n(tail.begin(), left, out + i);
        }
    }
}

} // namespace earthmat::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace earthmat {

HWY_EXPORT(sumLinesWithLanes);
HWY_EXPORT(sumPointsWithLanes);
HWY_EXPORT(addProfileWithLanes);

void LineBatch::add(Vec3 a, Vec3 b, double radius, double strength) {
    ax.push_back(a.x);
    ay.push_back(a.y);
    bx.push_back(b.x);
    by.push_back(b.y);
    aDropSquared.push_back(a.z * a.z + radius * radius);
    bDropSquared.push_back(b.z * b.z + radius * radius);
    length.push_back(distance(a, b));
    density.push_back(strength / length.back());
}

void PointBatch::add(Vec2 at, double radius, double amperes, std::size_t profile) {
    x.push_back(at.x);
    y.push_back(at.y);
    radiusSquared.push_back(radius * radius);
    current.push_back(amperes);
    tableStart.push_back(static_cast<double>(profile * RadialProfile::size));
}

double sumLines(const LineBatch& lines, Vec2 at) {
    return HWY_DYNAMIC_DISPATCH(sumLinesWithLanes)(lines, at);
}

double sumPoints(const PointBatch& points, const RadialProfile* profiles, Vec2 at) {
    static_assert(sizeof(RadialProfile) == RadialProfile::size * sizeof(double));
    return points.size() == 0
               ? 0
               : HWY_DYNAMIC_DISPATCH(sumPointsWithLanes)(points, profiles->samples.data(), at);
}

void addProfile(const RadialProfile& profile, const PointRun& points, Vec2 at, double halfRadiusSquared,
                double weight, double* out) {
    HWY_DYNAMIC_DISPATCH(addProfileWithLanes)
    (profile.samples.data(), points, at, halfRadiusSquared, weight, out);
}

} // namespace earthmat
#endif

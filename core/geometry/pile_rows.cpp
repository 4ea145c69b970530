#include "core/geometry/pile_rows.hpp"

#include "core/base/isometry.hpp"
#include "core/base/rounding.hpp"
#include "core/geometry/region.hpp"

#include <numbers>

namespace earthmat {

namespace {

/// A pile this near to the outline, in metres, is on it.
constexpr double onOutline = 0.005;

/// An unbroken row, by its number and the numbers of the piles along it.
struct RowSpan {
    int row = 0;
    int first = 0;
    int last = 0;
};

class PilePattern {
public:
    explicit PilePattern(const PileRows& rows) : pitch_(rows.pitch), frame_(Isometry::turn({}, rows.angle)) {
        Box own;
        for (const Vec2 corner : rows.outline)
            own.add(Isometry::turn({}, -rows.angle)(corner - rows.outline.front()));
        const int bays = static_cast<int>((own.width() + onOutline) / pitch_.x);
        const int aisles = static_cast<int>((own.height() + onOutline) / pitch_.y);
        frame_.to =
            rows.outline.front() + frame_(own.centre() - 0.5 * Vec2{bays * pitch_.x, aisles * pitch_.y});

        const Region ground = Region::inside(areaWithin(rows.outline));
        const auto holds = [&](Vec2 place) { return ground.nearest(place, onOutline).has_value(); };
        for (int row = 0; row <= aisles; ++row)
            for (int pile = 0; pile <= bays; ++pile) {
                if (!holds(placeOf(row, pile)))
                    continue;
                if (!spans.empty() && spans.back().row == row && spans.back().last == pile - 1 &&
                    holds(placeOf(row, pile - 0.5)))
                    spans.back().last = pile;
                else
                    spans.push_back({row, pile, pile});
            }
    }

    Vec2 placeOf(int row, double pile) const {
        return toMicrometre(frame_({pile * pitch_.x, row * pitch_.y}));
    }

    std::vector<RowSpan> spans;

private:
    Vec2 pitch_;
    Isometry frame_;
};

Bond bondOf(const PileRows& rows, const Section& section, Material material, Path points) {
    return {.id = rows.id,
            .points = std::move(points),
            .height = rows.height,
            .section = section,
            .electrode = rows.electrode,
            .material = material,
            .works = rows.works,
            .layer = rows.layer};
}

} // namespace

std::vector<Path> rowsOf(const PileRows& rows) {
    const PilePattern pattern(rows);
    std::vector<Path> all;
    for (const RowSpan& span : pattern.spans) {
        Path& row = all.emplace_back();
        for (int pile = span.first; pile <= span.last; ++pile)
            row.push_back(pattern.placeOf(span.row, pile));
    }
    return all;
}

// The two flanges alone, as a bundle of two strips. The web lies in their shelter, and would add little.
Section pileSectionOf(const PileRows& rows) {
    if (!rows.hSection)
        return rows.pile.section;
    const auto [depth, flange, thickness] = *rows.hSection;
    const double radius = std::sqrt(flange / 4 * std::hypot(depth, flange / 2));
    const double bore = radius * radius - thickness * (2 * flange + depth - 2 * thickness) / std::numbers::pi;
    return Round{2 * radius, bore > 0 ? radius - std::sqrt(bore) : 0};
}

std::vector<Bond> tubesOf(const PileRows& rows) {
    std::vector<Bond> tubes;
    for (const Path& row : rowsOf(rows))
        if (row.size() > 1)
            tubes.push_back(bondOf(rows, rows.tube.section, rows.tube.material, {row.front(), row.back()}));
    return tubes;
}

std::vector<Bond> jumpersOf(const PileRows& rows) {
    if (rows.earthing != RowEarthing::Jumpers)
        return {};
    const PilePattern pattern(rows);
    const std::vector<RowSpan>& spans = pattern.spans;
    std::vector<Bond> jumpers;
    for (auto span = spans.begin(); span != spans.end(); ++span)
        for (auto next = span + 1; next != spans.end() && next->row <= span->row + 1; ++next) {
            // Along a slanting side, two short rows may only meet corner to corner.
            const int pile = std::max(span->first, next->first);
            if (next->row > span->row && pile <= std::min(span->last, next->last) + 1)
                jumpers.push_back(bondOf(rows, rows.section, rows.material,
                                         {pattern.placeOf(span->row, std::min(pile, span->last)),
                                          pattern.placeOf(next->row, std::min(pile, next->last))}));
        }
    return jumpers;
}

std::vector<Wire> wiresOf(const PileRows& rows) {
    const MetalOrigin origin{rows.id, MetalKind::Pile, pileSectionOf(rows), rows.pile.material};
    std::vector<Wire> wires;
    for (const Path& row : rowsOf(rows))
        for (const Vec2 pile : row)
            wires.push_back({atDepth(pile, 0), atDepth(pile, rows.length), equivalentRadius(origin.section),
                             MetalKind::Pile, rows.electrode, origin});
    return wires;
}

} // namespace earthmat

#include "core/exchange/dxf_clip.hpp"

#include "core/base/closest.hpp"
#include "core/exchange/dxf_curves.hpp"
#include "core/exchange/dxf_tags.hpp"
#include "core/geometry/area.hpp"

namespace earthmat {

namespace {

constexpr SizeLimit clippingLimit{1000000000,
                                  marked("pairs of a line and a side of its block's clipping boundary")};

const DxfEntity* objectWithHandle(const DxfFile& file, const std::string& handle) {
    const auto found = file.objects.find(foldedName(handle));
    return found != file.objects.end() ? &found->second : nullptr;
}

/// Of the dictionary in which an entity or an object keeps what is attached to it. Empty if it has none.
std::string dictionaryHandleOf(const DxfEntity& owner) {
    const auto start = std::ranges::find(owner.groups, "{ACAD_XDICTIONARY", &DxfGroup::value);
    return owner.groups.end() - start > 1 ? std::string((start + 1)->value) : std::string();
}

/// The handle that a dictionary has under this name. Empty if it has none.
std::string handleNamed(const DxfEntity* dictionary, std::string_view name) {
    if (dictionary == nullptr)
        return {};
    const auto entry = std::ranges::find(dictionary->groups, name, &DxfGroup::value);
    return dictionary->groups.end() - entry > 1 ? std::string((entry + 1)->value) : std::string();
}

/// Two points are the corners of a rectangle.
Ring clipRingOf(std::span<const DxfGroup> groups) {
    Ring ring;
    std::ranges::transform(pointsWithCode(groups, 10), std::back_inserter(ring), &Vec3::plan);
    if (ring.size() == 2)
        return {ring[0], {ring[1].x, ring[0].y}, ring[1], {ring[0].x, ring[1].y}};
    if (ring.size() > 3 && ring.front() == ring.back())
        ring.pop_back();
    return ring.size() > 2 ? ring : Ring();
}

Ring clipRingNamed(const DxfEntity& record, std::string_view name) {
    const auto start = std::ranges::find(record.groups, name, &DxfGroup::value);
    return start == record.groups.end()
               ? Ring()
               : clipRingOf({start, std::ranges::find(start + 1, record.groups.end(), 102, &DxfGroup::code)});
}

Box clipBoxOf(const Ring& ring) {
    Box box;
    for (const Vec2 corner : ring)
        box.add(corner);
    return box;
}

/// For older programs, an inverted clip has a boundary that runs around the block and in to the hole. The
/// hole is in a record of its own, with a copy of that boundary to show whether such a program has changed
/// it.
void readInversion(const DxfFile& file, const DxfEntity& filter, DxfClip& clip) {
    const DxfEntity* record = objectWithHandle(
        file, handleNamed(objectWithHandle(file, dictionaryHandleOf(filter)), "ACAD_XREC_ROUNDTRIP"));
    const Ring hole = record != nullptr ? clipRingNamed(*record, "ACAD_INVERTEDCLIP_ROUNDTRIP") : Ring();
    clip.inverted = !hole.empty() || filter.number(290) != 0;
    if (hole.empty())
        return;
    const Box box = clipBoxOf(clip.boundary);
    const auto isBoundary = [&](const Ring& ring) {
        return std::ranges::equal(ring, clip.boundary,
                                  [&](Vec2 a, Vec2 b) { return distance(a, b) <= 1e-6 * box.longerSide(); });
    };
    const Ring copy = clipRingNamed(*record, "ACAD_INVERTEDCLIP_ROUNDTRIP_COMPARE");
    if (!copy.empty() && !isBoundary(copy) && !isBoundary(hole))
        clip.boundary.clear();
    else if (const Box other = clipBoxOf(hole); other.width() * other.height() <= box.width() * box.height())
        clip.boundary = hole; // some files have the two the other way round
}

std::optional<DxfClip> readClip(const DxfFile& file, const std::string& dictionary) {
    const std::string filters = handleNamed(objectWithHandle(file, dictionary), "ACAD_FILTER");
    const std::string spatial = handleNamed(objectWithHandle(file, filters), "SPATIAL");
    if (filters.empty() || (objectWithHandle(file, filters) != nullptr && spatial.empty()))
        return std::nullopt;
    const DxfEntity* filter = objectWithHandle(file, spatial);
    if (filter == nullptr)
        return DxfClip{};
    if (filter->number(71, 1) == 0)
        return std::nullopt;

    // It ends with two matrices, row by row: from the drawing as it was to the block, and to the boundary.
    constexpr std::size_t perMatrix = 12;
    std::vector<double> numbers;
    for (const DxfGroup& group : filter->groups)
        if (group.code == 40)
            numbers.push_back(group.number());
    if (numbers.size() < 2 * perMatrix)
        return DxfClip{};
    const auto matrix = [&](std::size_t fromEnd) {
        const std::span m = std::span(numbers).last(fromEnd * perMatrix);
        return Placement{{m[0], m[4], m[8]}, {m[1], m[5], m[9]}, {m[2], m[6], m[10]}, {m[3], m[7], m[11]}};
    };
    DxfClip clip{.boundary = clipRingOf(filter->groups), .toBlock = matrix(2) * matrix(1).inverse()};
    if (filter->number(72) != 0)
        clip.front = numbers.size() > 2 * perMatrix ? numbers.front() : 0;
    if (filter->number(73) != 0)
        clip.back = filter->number(41);
    readInversion(file, *filter, clip);
    return clip;
}

/// A clip where one copy of its block lies in the drawing.
class PlacedClip {
public:
    PlacedClip(const DxfClip& clip, const Placement& place, std::size_t& work)
        : clip_(clip), toDrawing_(place * clip.toBlock), fromDrawing_(toDrawing_.inverse()),
          box_(clipBoxOf(clip.boundary)), slack_(1e-6 * box_.longerSide()), work_(work) {
        spend();
    }

    bool shows(Vec3 point) const { return showsOwn(fromDrawing_(point)); }
    /// For what has no height.
    bool shows(Vec2 point) const {
        return showsInPlan(fromDrawing_(atDepth(point, toDrawing_.origin.z)).plan());
    }

    /// The runs of a line that show; nothing if all of it does.
    std::optional<std::vector<std::vector<Vec3>>> runsShown(const std::vector<Vec3>& points) const {
        std::vector<std::vector<Vec3>> runs;
        bool whole = true;
        bool running = false;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Vec3 a = fromDrawing_(points[i - 1]);
            const Vec3 b = fromDrawing_(points[i]);
            const std::vector<double> cuts = cutsOf(a, b);
            for (std::size_t k = 1; k < cuts.size(); ++k) {
                const bool shown = showsOwn(along(a, b, (cuts[k - 1] + cuts[k]) / 2));
                if (shown && !running)
                    runs.push_back({along(points[i - 1], points[i], cuts[k - 1])});
                else if (shown && k > 1)
                    runs.back().pop_back(); // it only touched the boundary
                if (shown)
                    runs.back().push_back(along(points[i - 1], points[i], cuts[k]));
                running = shown;
                whole = whole && shown;
            }
        }
        return whole ? std::nullopt : std::optional(std::move(runs));
    }

    /// Each loop can be cut alone, since a hatch fills what is inside an odd number of them.
    std::vector<Ring> loopsShown(const std::vector<Ring>& loops) const {
        Ring boundary;
        for (const Vec2 corner : clip_.boundary)
            boundary.push_back(toDrawing_(atDepth(corner, 0)).plan());
        const auto inRange = [](const Ring& ring) {
            return std::ranges::all_of(ring, [](Vec2 corner) { return norm(corner) < 1e12; });
        };
        std::vector<Ring> shown;
        for (const Ring& loop : loops) {
            clippingLimit.check(work_ += (loop.size() + 100) * (boundary.size() + 100));
            if (!inRange(loop) || !inRange(boundary))
                continue;
            const Area left = (clip_.inverted ? subtract : intersect)(areaWithin(loop), areaWithin(boundary));
            for (const Polygon& polygon : left.polygons)
                shown.insert(shown.end(), polygon.begin(), polygon.end());
        }
        return shown;
    }

private:
    void spend() const { clippingLimit.check(work_ += clip_.boundary.size()); }

    bool showsOwn(Vec3 point) const {
        return point.z >= clip_.back - slack_ && point.z <= clip_.front + slack_ && showsInPlan(point.plan());
    }

    bool showsInPlan(Vec2 point) const {
        if (!box_.grown(slack_).contains(point))
            return clip_.inverted;
        spend();
        bool inside = false;
        Vec2 from = clip_.boundary.back();
        for (const Vec2 to : clip_.boundary) {
            if (distanceToLine(point, from, to) <= slack_)
                return true;
            if ((from.y > point.y) != (to.y > point.y) &&
                (cross(to - from, point - from) > 0) == (to.y > from.y))
                inside = !inside;
            from = to;
        }
        return inside != clip_.inverted;
    }

    /// The fractions along a side, from 0 to 1, between which it all shows or is all hidden.
    std::vector<double> cutsOf(Vec3 a, Vec3 b) const {
        const double least = 2 * slack_ / distance(a, b);
        std::vector<double> cuts{0};
        const auto offer = [&](double fraction) {
            if (fraction > least && fraction < 1 - least)
                cuts.push_back(fraction);
        };
        for (const double height : {clip_.back, clip_.front})
            offer((height - a.z) / (b.z - a.z));
        if (box_.grown(slack_).meets(Box::around(a.plan(), b.plan()))) {
            spend();
            const Vec2 way = (b - a).plan();
            Vec2 from = clip_.boundary.back();
            for (const Vec2 to : clip_.boundary) {
                const double fraction = cross(from - a.plan(), to - from) / cross(way, to - from);
                if (std::isfinite(fraction) && distanceToLine(a.plan() + fraction * way, from, to) <= slack_)
                    offer(fraction);
                from = to;
            }
        }
        std::ranges::sort(cuts);
        cuts.erase(std::unique(cuts.begin(), cuts.end(),
                               [&](double one, double next) { return next - one < least; }),
                   cuts.end());
        cuts.push_back(1);
        return cuts;
    }

    const DxfClip& clip_;
    Placement toDrawing_;
    Placement fromDrawing_;
    Box box_;
    /// Nearer than this is on the boundary.
    double slack_;
    std::size_t& work_;
};

/// What it drops is counted as `hidden`.
void clipScenery(const PlacedClip& clip, Drawing& block, const std::string& hidden) {
    const auto count = [&](const std::string& layer, std::size_t dropped) {
        if (dropped > 0)
            block.skipped[layer][hidden] += dropped;
    };
    const auto isEmpty = [](const auto& entry) { return entry.second.empty(); };
    for (auto& entry : block.texts)
        count(entry.first,
              std::erase_if(entry.second, [&](const Lettering& text) { return !clip.shows(text.at); }));
    std::erase_if(block.texts, isEmpty);
    for (auto& entry : block.hatches) {
        for (Hatching& hatching : entry.second)
            hatching.loops = clip.loopsShown(hatching.loops);
        count(entry.first,
              std::erase_if(entry.second, [](const Hatching& hatching) { return hatching.loops.empty(); }));
    }
    std::erase_if(block.hatches, isEmpty);
    std::erase_if(block.blocks, [&](const PlacedBlock& nested) {
        return std::ranges::none_of(nested.outline, [&](Vec2 corner) { return clip.shows(corner); });
    });
}

} // namespace

const DxfClip* DxfClipper::clipOf(const DxfEntity& insert) {
    const std::string dictionary = dictionaryHandleOf(insert);
    if (dictionary.empty())
        return nullptr;
    if (!known_.contains(dictionary))
        known_[dictionary] = readClip(file_, dictionary);
    const std::optional<DxfClip>& clip = known_[dictionary];
    return clip ? &*clip : nullptr;
}

void DxfClipper::apply(const DxfClip& clip, const Placement& place, Drawing& block) {
    const PlacedClip placed(clip, place, work_);
    const std::string hidden = say("entities that the clipping boundary of their block hides");
    const std::string cut = say("the hidden parts of lines that cross the clipping boundary of their block");
    std::vector<DrawnItem> shown;
    for (DrawnItem& item : block.items) {
        auto runs = placed.runsShown(item.points);
        if (item.isSymbol() ? placed.shows(item.points.front()) : !runs) {
            shown.push_back(std::move(item));
            continue;
        }
        ++block.skipped[item.layer][!runs || runs->empty() ? hidden : cut];
        if (!runs)
            continue;
        item.points.clear();
        if (item.circle && !placed.shows(item.circle->centre))
            item.circle.reset();
        if (!item.tags.empty())
            markAsCut(item);
        entityLimit.check(pieces_ += runs->size());
        for (std::vector<Vec3>& run : *runs)
            shown.emplace_back(item).points = std::move(run);
    }
    block.items = std::move(shown);
    clipScenery(placed, block, hidden);
}

} // namespace earthmat

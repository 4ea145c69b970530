#include "core/geometry/earth_leads.hpp"

#include "core/base/closest.hpp"
#include "core/base/rounding.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/lead_router.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/geometry/region.hpp"
#include "core/geometry/reinforcement.hpp"
#include "core/model/ranges.hpp"
#include "core/model/stages.hpp"

namespace earthmat {

namespace {

std::vector<PlanLine> pointsAsLines(const std::vector<Vec2>& points) {
    std::vector<PlanLine> lines;
    lines.reserve(points.size());
    for (const Vec2 point : points)
        lines.push_back({point, point});
    return lines;
}

class LeadFinder {
public:
    explicit LeadFinder(const Design& design) : design_(design), router_(design) {
        addAll(design.equipment);
        addAll(design.slabs);
        addAll(design.piles);
        addAll(design.pileRows);
        addAll(design.fences);
    }

    std::vector<EarthLead> leads;

private:
    template <class Object>
    void addAll(const SharedList<Object>& list) {
        for (std::size_t i = 0; i < list.size(); ++i) {
            const Object& object = list[i];
            EarthLead lead{kindOf<Object>(), i, MetalKind::Tie};
            lead.conductor = {.id = object.id,
                              .electrode = object.electrode,
                              .works = object.works,
                              .name = object.name,
                              .layer = object.layer};
            if constexpr (requires { object.section; })
                std::tie(lead.conductor.section, lead.conductor.material) =
                    std::tie(object.section, object.material);
            add(object, std::move(lead));
        }
    }

    void addRouted(EarthLead lead, const LeadStart& start, int count, const Fence* ofFence = nullptr) {
        for (std::vector<Vec3>& way : router_.route(start, lead.conductor, count, ofFence)) {
            lead.conductor.points = std::move(way);
            leads.push_back(lead);
        }
    }

    void add(const Equipment& item, EarthLead lead) {
        lead.metal = MetalKind::Riser;
        const std::size_t first = leads.size();
        addRouted(lead, {linesOf(closedPath(item.outline)), 0, ranges::depth.highest}, item.risers);
        for (EarthLead& riser : std::span(leads).subspan(first))
            riser.upright = riser.conductor.points.front().z + item.height;
    }

    void add(const Slab& slab, const EarthLead& lead) {
        if (slab.bonded)
            addRouted(lead, {edgeBarsOf(slab), slab.depth, slab.depth}, slab.ties);
    }

    void add(const ConcretePile& pile, EarthLead lead) {
        if (!pile.bonded)
            return;
        const auto slab = std::ranges::find_if(design_.slabs, [&](const Slab& one) {
            return one.bonded && one.electrode == pile.electrode &&
                   Region::inside(areaWithin(one.outline)).nearest(pile.at, pile.diameter / 2);
        });
        if (slab == design_.slabs.end())
            return addRouted(lead, {{{pile.at, pile.at}}, pile.top, pile.top + pile.length}, 1);
        const Vec3 head = atDepth(pile.at, std::clamp(slab->depth, pile.top, pile.top + pile.length));
        const Vec3 level = atDepth(pile.at, slab->depth);
        const Wire bar = std::ranges::min(
            wiresOf(*slab), {}, [&](const Wire& one) { return distanceToLine(level, one.a, one.b); });
        lead.metal = MetalKind::Reinforcement;
        lead.conductor.points = {head, level, closestPoint(level, bar.a, bar.b)};
        lead.conductor.section = Round{pile.barDiameter};
        lead.conductor.material = Material::Steel;
        lead.conductor.covering = Covering{pile.concrete.resistivity, pile.concrete.cover};
        leads.push_back(std::move(lead));
    }

    void add(const PileRows& rows, const EarthLead& lead) {
        std::vector<Vec2> all;
        for (const Path& row : rowsOf(rows))
            if (rows.earthing == RowEarthing::EachRow)
                addRouted(lead, {pointsAsLines(row), 0, rows.length}, 1);
            else
                all.insert(all.end(), row.begin(), row.end());
        addRouted(lead, {pointsAsLines(all), 0, rows.length}, 2);
    }

    void add(const Fence& fence, EarthLead lead) {
        if (!fence.bonds || fence.bonds->rodLength)
            return;
        lead.conductor.section = fence.bonds->section;
        lead.conductor.material = fence.bonds->material;
        for (const Vec2 post : earthedPostsOf(fence))
            addRouted(lead, {{{post, post}}, 0, fence.postDepth}, 1, &fence);
    }

    const Design& design_;
    LeadRouter router_;
};

std::vector<EarthLead> leadsAt(const Design& drawn, Stage stage) {
    return earthLeadsOf(atStage(drawn, stage));
}

} // namespace

bool hasLeads(const Design& design) {
    return !design.equipment.empty() || !design.slabs.empty() || !design.piles.empty() ||
           !design.pileRows.empty() ||
           std::ranges::any_of(design.fences, [](const Fence& fence) { return fence.bonds.has_value(); });
}

double EarthLead::length() const {
    double sum = upright;
    for (std::size_t i = 1; i < conductor.points.size(); ++i)
        sum += distance(conductor.points[i - 1], conductor.points[i]);
    return sum;
}

std::vector<EarthLead> earthLeadsOf(const Design& staged) {
    return hasLeads(staged) ? LeadFinder(staged).leads : std::vector<EarthLead>();
}

std::vector<EarthLead> drawnLeadsOf(const Design& drawn) {
    if (!hasLeads(drawn))
        return {};
    std::vector<EarthLead> leads = leadsAt(drawn, Stage::Completed);
    for (const auto& [status, stage] :
         {std::pair(WorkStatus::ToBeRemoved, Stage::Today), {WorkStatus::Future, Stage::Ultimate}})
        if (countWithStatus(drawn, status) > 0)
            for (const EarthLead& lead : leadsAt(drawn, stage))
                if (lead.conductor.works.status == status)
                    leads.push_back(lead);
    return leads;
}

std::vector<EarthLead> newLeadsOf(const Design& drawn) {
    if (!hasLeads(drawn))
        return {};
    std::vector<EarthLead> leads = leadsAt(drawn, Stage::Completed);
    const std::vector<EarthLead> old = leadsAt(drawn, Stage::Today);
    std::erase_if(leads, [&](const EarthLead& lead) {
        return lead.metal == MetalKind::Reinforcement || !isOwnEarthing(lead.conductor) ||
               std::ranges::count(old, lead.conductor, &EarthLead::conductor) > 0;
    });
    return leads;
}

std::vector<std::optional<EarthLead>> firstRisersOf(const Design& staged) {
    std::vector<std::optional<EarthLead>> risers(staged.equipment.size());
    for (EarthLead& lead : risers.empty() ? std::vector<EarthLead>() : earthLeadsOf(staged))
        if (lead.kind == Kind::Equipment && !risers[lead.index])
            risers[lead.index] = std::move(lead);
    return risers;
}

std::vector<Wire> wiresOf(const EarthLead& lead) {
    std::vector<Wire> wires = wiresOf(lead.conductor);
    for (Wire& wire : wires)
        wire.kind = wire.origin.kind = lead.metal;
    return wires;
}

} // namespace earthmat

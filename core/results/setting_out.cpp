#include "core/results/setting_out.hpp"

#include "core/geometry/path.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/geometry/wire.hpp"
#include "core/model/catalogue.hpp"
#include "core/results/new_work.hpp"

namespace earthmat {

namespace {

enum class PieceForm { Conductor, Rod, Well, Bond, Riser, Tie };

/// What pieces of one type share.
struct PieceType {
    PieceForm form = PieceForm::Conductor;
    Section section;
    Material material = Material::NotGiven;
    std::string electrode;
    /// A conductor's depth at each end; a rod's top and its length; a bond's height.
    std::array<double, 2> placing{};
    std::optional<Covering> covering;
    bool insulated = false;
    Works works;
    std::string name;

    /// Nobody digs to better than a millimetre.
    bool matches(const PieceType& other) const {
        return form == other.form && section == other.section && material == other.material &&
               electrode == other.electrode && covering == other.covering && insulated == other.insulated &&
               works == other.works && name == other.name &&
               std::ranges::equal(placing, other.placing,
                                  [](double a, double b) { return std::abs(a - b) < 1e-3; });
    }
};

PieceType pieceTypeOf(const Rod& rod) {
    return {rod.well ? PieceForm::Well : PieceForm::Rod,
            rod.section,
            rod.material,
            rod.electrode,
            {rod.top, rod.length},
            rod.covering,
            false,
            rod.works};
}

PieceType pieceTypeOf(const Bond& bond) {
    return {PieceForm::Bond, bond.section, bond.material, bond.electrode, {bond.height}};
}

PieceType pieceTypeOf(const Conductor& conductor, double fromDepth, double toDepth) {
    return {PieceForm::Conductor, conductor.section,  conductor.material, conductor.electrode,
            {fromDepth, toDepth}, conductor.covering, conductor.insulated};
}

/// Adds it if it is new.
std::size_t indexAmong(std::vector<PieceType>& types, const PieceType& type) {
    const auto index = static_cast<std::size_t>(
        std::ranges::find_if(types, [&](const PieceType& known) { return known.matches(type); }) -
        types.begin());
    if (index == types.size())
        types.push_back(type);
    return index;
}

Message placingOf(const PieceType& type) {
    const Quantity first = asLength(type.placing[0]);
    const Quantity second = asLength(type.placing[1]);
    if (type.form == PieceForm::Bond)
        return phrase("bond, {} above ground", first);
    if (type.form == PieceForm::Riser)
        return phrase("riser, {} deep, coming up at its start", first);
    if (type.form == PieceForm::Tie)
        return phrase("tie, {} deep", first);
    if (type.form == PieceForm::Well)
        return phrase("deep well, {} long, top {} deep", second, first);
    if (type.form == PieceForm::Rod)
        return phrase("{} long, top {} deep", second, first);
    return first.value == second.value ? phrase("{} deep", first)
                                       : phrase("from {} to {} deep", first, second);
}

} // namespace

SettingOut settingOutOf(const Design& drawn) {
    const Design design = metalToInstall(drawn);
    const WordingScope scope(wordingOf(design));
    SettingOut plan;
    std::vector<PieceType> types;
    for (const Rod& rod : rodsOf(design))
        plan.rods.push_back({indexAmong(types, pieceTypeOf(rod)), rod.at});
    for (const EarthRing& ring : design.rings)
        plan.rings.push_back({indexAmong(types, pieceTypeOf(conductorOf(ring), ring.depth, ring.depth)),
                              ring.at, ring.radius});
    Design straight = design;
    straight.rings = {};
    for (const Conductor& conductor : conductorsOf(straight))
        for (std::size_t i = 1; i < conductor.points.size(); ++i) {
            const Vec3 from = conductor.points[i - 1];
            const Vec3 to = conductor.points[i];
            plan.runs.push_back(
                {indexAmong(types, pieceTypeOf(conductor, from.z, to.z)), from.plan(), to.plan()});
        }
    for (const EarthLead& lead : newLeadsOf(drawn)) {
        const Vec3 end = lead.conductor.points.back();
        PieceType type = pieceTypeOf(lead.conductor, end.z, end.z);
        type.form = lead.metal == MetalKind::Riser ? PieceForm::Riser : PieceForm::Tie;
        plan.runs.push_back({indexAmong(types, type), lead.from(), end.plan(), lead.conductor.name});
    }
    std::vector<Bond> bonds = design.bonds.items();
    for (const PileRows& rows : design.pileRows)
        std::ranges::move(jumpersOf(rows), std::back_inserter(bonds));
    for (const Bond& bond : bonds)
        for (const auto& [from, to] : linesOf(bond.points))
            plan.runs.push_back({indexAmong(types, pieceTypeOf(bond)), from, to});
    const std::vector<Stock> catalogue = catalogueFor(design);
    for (const PieceType& type : types)
        plan.types.push_back(
            joined({stockPhrase(catalogue, type, design.display.units), placingOf(type),
                    type.electrode == mainElectrode ? Message() : phrase("electrode “{}”", type.electrode)},
                   ", "));
    return plan;
}

std::vector<RodGroup> rodGroupsOf(const Design& design) {
    std::vector<PieceType> types;
    std::vector<RodGroup> groups;
    for (const Rod& rod : design.rods) {
        PieceType type = pieceTypeOf(rod);
        type.name = rod.name;
        const std::size_t index = indexAmong(types, type);
        if (index == groups.size())
            groups.push_back({rod});
        groups[index].places.push_back(rod.at);
    }
    return groups;
}

} // namespace earthmat

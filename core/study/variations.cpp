#include "core/study/variations.hpp"

#include "core/base/input_error.hpp"
#include "core/base/rounding.hpp"
#include "core/geometry/footprint.hpp"
#include "core/geometry/open_ground.hpp"
#include "core/model/objects.hpp"

namespace earthmat {

namespace {

/// Each floating piece adds a row and a column to a full matrix, and a solar farm has thousands of piles. The
/// shorter ones past this number are left out, and so earn nothing at all.
constexpr std::size_t mostFloating = 200;

/// Copies pieces into another network, with their bonding and only the nodes that they use.
class NetworkCopier {
public:
    explicit NetworkCopier(const Network& from) : from_(from), copy_{.origins = from.origins} {}

    void addElectrode(const std::string& name) { copy_.electrodes.push_back(name); }

    /// To the electrode that was last added.
    void add(const MetalPiece& piece) {
        for (const std::size_t index : piece.branches)
            copy_.branches.push_back(copied(from_.branches[index], from_.nodes, copy_.nodes, nodes_));
        Bonding& bonding = copy_.bonding;
        for (const std::size_t index : piece.runs)
            bonding.runs.push_back(
                copied(from_.bonding.runs[index], from_.bonding.nodes, bonding.nodes, bondingNodes_));
        for (const std::size_t index : piece.ties) {
            const Bonding::Tie& tie = from_.bonding.ties[index];
            bonding.ties.push_back({bondingNodes_.at(tie.own), nodes_.at(tie.buried)});
        }
    }

    std::size_t electrodeCount() const { return copy_.electrodes.size(); }

    Network copy() const {
        Network network = copy_;
        for (const RunningEnd& end : from_.runningOn)
            if (const auto node = nodes_.find(end.node); node != nodes_.end())
                network.runningOn.push_back({node->second, end.origin});
        return network;
    }

private:
    using Numbers = std::map<std::size_t, std::size_t>;

    Branch copied(Branch branch, const std::vector<Vec3>& oldNodes, std::vector<Vec3>& newNodes,
                  Numbers& numbers) const {
        branch.electrode = copy_.electrodes.size() - 1;
        for (std::size_t* node : {&branch.from, &branch.to}) {
            const auto [entry, isNew] = numbers.try_emplace(*node, newNodes.size());
            if (isNew)
                newNodes.push_back(oldNodes[*node]);
            *node = entry->second;
        }
        return branch;
    }

    const Network& from_;
    Network copy_;
    Numbers nodes_;
    Numbers bondingNodes_;
};

Network networkOf(const Response& whole, const MetalPiece& piece) {
    NetworkCopier copier(whole.network);
    copier.addElectrode(std::string(mainElectrode));
    copier.add(piece);
    return copier.copy();
}

bool surroundsGround(const Network& piece) {
    if (const Box box = piece.bounds(); box.width() * box.height() == 0)
        return false;
    return !enclosedArea(piece, 0).empty() || !openlySurrounded(planLines(piece, 0), {}).empty();
}

bool earthsEquipment(const Response& whole, const MetalPiece& piece) {
    const Network& network = whole.network;
    return std::ranges::any_of(
        piece.runs, [&](std::size_t run) { return network.bonding.runs[run].kind == MetalKind::Frame; });
}

/// What stands in a zone that is added to the assessed area is taken to be earthed to the nearest piece that
/// may be faulted.
void dropZonesOfOtherPieces(const Response& whole, std::size_t piece, SharedList<Zone>& zones) {
    if (std::ranges::count(zones, ZoneTouch::Add, &Zone::touch) == 0)
        return;
    const Box own = networkOf(whole, whole.pieces[piece]).bounds();
    std::vector<Box> all;
    for (const std::size_t other : piecesThatMayBeFaulted(whole))
        all.push_back(networkOf(whole, whole.pieces[other]).bounds());
    zones.edit([&](std::vector<Zone>& list) {
        for (Zone& zone : list)
            if (const Box box = boundsOf(zone.outline);
                zone.touch == ZoneTouch::Add && std::ranges::any_of(all, [&](const Box& other) {
                    return distance(box, other) < distance(box, own);
                }))
                zone.touch = ZoneTouch::Unchanged;
    });
}

/// They keep their places in the list, as the fences do. One without an id may be on any piece.
template <Plant Object>
void dropPlantOfOtherPieces(const Response& whole, std::size_t piece, SharedList<Object>& list) {
    const Network& network = whole.network;
    ObjectIds own{ObjectId()};
    for (const std::size_t run : whole.pieces[piece].runs)
        own.insert(network.origins[network.bonding.runs[run].origin].object);
    list.edit([&](std::vector<Object>& objects) {
        for (Object& object : objects)
            if (object.electrode == mainElectrode && !own.contains(object.id))
                object.electrode.clear();
    });
}

} // namespace

std::vector<std::size_t> piecesThatMayBeFaulted(const Response& response) {
    std::vector<std::size_t> all;
    for (std::size_t i = response.pieces.size(); i-- > 0;)
        if (response.pieces[i].electrode == 0)
            all.push_back(i);
    if (all.size() < 2 || !response.network.hasMain())
        return {};
    std::vector<std::size_t> chosen;
    std::ranges::copy_if(all, std::back_inserter(chosen), [&](std::size_t i) {
        return earthsEquipment(response, response.pieces[i]) ||
               surroundsGround(networkOf(response, response.pieces[i]));
    });
    if (chosen.empty())
        return all;
    if (chosen.back() != 0)
        chosen.push_back(0);
    return chosen;
}

PieceAlone setApart(const Response& whole, std::size_t piece, GroundRules rules) {
    NetworkCopier copier(whole.network);
    copier.addElectrode(std::string(mainElectrode));
    copier.add(whole.pieces[piece]);
    for (const MetalPiece& other : whole.pieces) {
        if (other.electrode == copier.electrodeCount())
            copier.addElectrode(whole.network.electrodes[other.electrode]);
        if (other.electrode > 0)
            copier.add(other);
    }
    PieceAlone alone{copier.copy()};
    // A stray bond of `main` may be on any of its pieces, and is assessed with them all bonded.
    std::ranges::copy_if(whole.network.bonding.strays, std::back_inserter(alone.assessed.bonding.strays),
                         [&](const Wire& stray) { return whole.network.indexOrFirst(stray.electrode) > 0; });
    for (std::size_t i = 0;
         i < std::min(whole.pieces.size(), mostFloating + 1) && whole.pieces[i].electrode == 0; ++i)
        if (i != piece) {
            copier.addElectrode({});
            copier.add(whole.pieces[i]);
        }
    alone.solved = copier.copy();

    // The other pieces' fences keep their places in the list, but belong to no electrode here.
    rules.fences.edit([&](std::vector<Fence>& fences) {
        for (std::size_t i = 0; i < fences.size(); ++i)
            if (fences[i].electrode == mainElectrode &&
                std::ranges::count(whole.pieces[piece].fences, i) == 0)
                fences[i].electrode.clear();
    });
    dropZonesOfOtherPieces(whole, piece, rules.zones);
    dropPlantOfOtherPieces(whole, piece, rules.equipment);
    dropPlantOfOtherPieces(whole, piece, rules.pileRows);
    try {
        alone.ground = planGround(alone.assessed, rules, whole.ground);
    } catch (const InputError&) {
        // Nobody stands there, which is a condition on the pass already.
    }
    return alone;
}

std::optional<Cover> conductiveCover(const Design& design, const GroundPlan& ground) {
    std::vector<Cover> covers;
    if (design.surface)
        covers.push_back({design.surface->resistivity, design.surface->thickness});
    const double topSoil = design.soil.layers.front().resistivity;
    const Area& mat = ground.enclosed.empty() ? ground.assessed : ground.enclosed;
    std::vector<Cover> ofZones;
    double underZones = 0;
    for (std::size_t i = 0; i < design.zones.size(); ++i)
        if (const std::optional<Cover>& cover = design.zones[i].surface;
            cover && cover->resistivity < topSoil) {
            ofZones.push_back(*cover);
            underZones += ground.cover.partOn(firstZonePatch + i, mat).size();
        }
    if (underZones > mat.size() / 2)
        std::ranges::copy(ofZones, std::back_inserter(covers));
    std::erase_if(covers, [&](const Cover& cover) { return cover.resistivity >= topSoil; });
    if (covers.empty())
        return std::nullopt;
    return std::ranges::max(covers, {},
                            [](const Cover& cover) { return cover.thickness / cover.resistivity; });
}

Network beneathLayer(Network network, double thickness) {
    std::vector<bool> exposed(network.nodes.size());
    for (const Branch& branch : network.branches)
        for (const std::size_t node : {branch.from, branch.to})
            exposed[node] = exposed[node] || isAtSurface(network.nodes[node], branch);
    for (std::size_t node = 0; node < exposed.size(); ++node)
        if (!exposed[node])
            network.nodes[node].z = toMicrometre(network.nodes[node].z + thickness);
    Bonding& bonding = network.bonding;
    for (Vec3& node : bonding.nodes)
        if (node.z > weldDistance)
            node.z = toMicrometre(node.z + thickness);
    for (const Bonding::Tie& tie : bonding.ties)
        if (Vec3& own = bonding.nodes[tie.own]; own.z >= 0)
            own.z = network.nodes[tie.buried].z;
    return network;
}

} // namespace earthmat

#include "core/geometry/connections.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/bonding_contacts.hpp"
#include "core/geometry/footprint.hpp"
#include "core/geometry/touching.hpp"

#include <map>

namespace earthmat {

namespace {

/// Metal above ground this near to another electrode's fence, in metres, touches it.
constexpr double fenceThickness = 0.05;

bool overlap(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    const Vec3 first = closestPoint(c, a, b);
    const Vec3 last = closestPoint(d, a, b);
    return distance(first, last) > 3 * weldDistance && distanceToLine(first, c, d) < weldDistance &&
           distanceToLine(last, c, d) < weldDistance;
}

/// Where a fence meets what another electrode has above ground.
std::optional<Vec2> meetingAboveGround(const Fence& fence, std::size_t other, const Network& network,
                                       const SharedList<Fence>& fences) {
    std::vector<PlanLine> lines = touchableLines(network, other);
    for (const Fence& otherFence : fences)
        if (otherFence.isOf(network.electrodes[other]))
            std::ranges::copy(linesOf(otherFence.points), std::back_inserter(lines));
    for (const PlanLine& side : linesOf(fence.points))
        for (const PlanLine& line : lines)
            if (const Approach meeting = closestApproach(side.a, side.b, line.a, line.b);
                meeting.distance < fenceThickness)
                return along(side.a, side.b, meeting.first);
    return std::nullopt;
}

} // namespace

std::vector<Contact> findContacts(const Network& network, const SharedList<Fence>& fences) {
    std::map<std::pair<std::size_t, std::size_t>, Contact> found;
    forEachTouchingPair(network, [&](const Branch& one, const Branch& other, Vec2 place) {
        if (one.electrode == other.electrode)
            return;
        const std::vector<Vec3>& nodes = network.nodes;
        const Contact contact{one.electrode, other.electrode, place,
                              overlap(nodes[one.from], nodes[one.to], nodes[other.from], nodes[other.to])};
        Contact& kept = found.emplace(std::pair(one.electrode, other.electrode), contact).first->second;
        if (contact.overlapping && !kept.overlapping)
            kept = contact;
    });
    for (const Fence& fence : fences)
        for (std::size_t other = 0; other < network.electrodes.size(); ++other) {
            const std::size_t own = network.indexOf(fence.electrode);
            const auto place = other == own || !fence.isMetal()
                                   ? std::nullopt
                                   : meetingAboveGround(fence, other, network, fences);
            if (place)
                found.emplace(std::minmax(own, other),
                              Contact{std::min(own, other), std::max(own, other), *place});
        }
    for (const Contact& contact : contactsOfBonding(network))
        found.emplace(std::pair(contact.first, contact.second), contact);
    std::vector<Contact> contacts;
    contacts.reserve(found.size());
    for (const auto& entry : found)
        contacts.push_back(entry.second);
    return contacts;
}

} // namespace earthmat

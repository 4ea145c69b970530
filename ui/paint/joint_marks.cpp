#include "ui/paint/joint_marks.hpp"

#include "ui/paint/line_looks.hpp"

namespace earthmat {

namespace {

constexpr std::size_t mostRoundJoints = 400;
constexpr std::size_t mostJointsShown = 2000;

} // namespace

std::vector<Vec2> jointPlacesOf(const Network& network) {
    const Bonding& bonding = network.bonding;
    struct Meeting {
        const ObjectId* object = nullptr;
        bool ofSeveral = false;
        bool ofDrawnRun = false;
    };
    std::vector<Meeting> meetings(bonding.nodes.size());
    for (const Branch& run : bonding.runs)
        for (const std::size_t node : {run.from, run.to}) {
            Meeting& meeting = meetings[node];
            const ObjectId& object = network.origins[run.origin].object;
            meeting.ofSeveral = meeting.ofSeveral || (meeting.object != nullptr && *meeting.object != object);
            meeting.ofDrawnRun = meeting.ofDrawnRun || run.kind < MetalKind::FenceRail;
            meeting.object = &object;
        }
    // Nobody draws the joints within rows of piles, so none can have missed.
    std::set<ObjectId> ofRows;
    for (const MetalOrigin& origin : network.origins)
        if (origin.kind == MetalKind::Pile)
            ofRows.insert(origin.object);
    std::vector<Vec2> joints;
    for (const Bonding::Tie& tie : bonding.ties)
        if (meetings[tie.own].ofDrawnRun && !ofRows.contains(*meetings[tie.own].object))
            joints.push_back(network.nodes[tie.buried].plan());
    for (std::size_t node = 0; node < meetings.size(); ++node)
        if (meetings[node].ofSeveral && meetings[node].ofDrawnRun)
            joints.push_back(bonding.nodes[node].plan());
    std::ranges::sort(joints, {}, [](Vec2 at) { return std::pair(at.x, at.y); });
    joints.erase(std::unique(joints.begin(), joints.end()), joints.end());
    return joints;
}

void paintJoints(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                 const std::vector<Vec2>& joints) {
    const Box ground = view.visibleGround();
    std::vector<QPointF> inView;
    for (const Vec2 joint : joints)
        if (ground.contains(joint))
            inView.push_back(view.toPixels(joint));
    if (inView.size() > mostJointsShown)
        return;
    for (const QPointF at : inView)
        paintJoint(painter, style, at, inView.size() > mostRoundJoints);
}

} // namespace earthmat

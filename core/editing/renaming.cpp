#include "core/editing/renaming.hpp"

namespace earthmat {

namespace {

// NO-TRANSLATION: the words here are parts of the titles of version 1.

/// For a hazard that has only a title. `lead` is what stands before the name in that.
template <class Object>
void requote(const SharedList<Object>& before, const SharedList<Object>& after, const std::string& lead,
             Risk& risk) {
    for (const Object& was : before) {
        const std::string quoted = lead + "“" + was.name + "”";
        const std::size_t at = risk.check.find(quoted);
        if (at == std::string::npos)
            continue;
        if (const auto now = std::ranges::find(after, was.id, &Object::id);
            now != after.end() && now->name != was.name) {
            const bool namedAfterIt = risk.name == risk.check;
            risk.check.replace(at, quoted.size(), lead + "“" + now->name + "”");
            risk.name = namedAfterIt ? risk.check : risk.name;
        }
    }
}

template <class Object>
void retitle(const SharedList<Object>& before, const SharedList<Object>& after, const ObjectId& id,
             std::string& title) {
    const Object* was = objectIn(before, id);
    const Object* now = objectIn(after, id);
    if (was == nullptr || now == nullptr)
        return;
    const std::string quoted = "“" + was->name + "”";
    if (const std::size_t at = title.find(quoted); at != std::string::npos)
        title.replace(at, quoted.size(), "“" + now->name + "”");
}

void retitle(const Design& before, const Design& after, const CheckId& id, Risk& risk) {
    std::string title = risk.check;
    for (const ObjectId& object : id.objects)
        id.kind == CheckKind::ControlCable ? retitle(before.controlCables, after.controlCables, object, title)
        : id.kind == CheckKind::ThirdParty ? retitle(before.thirdParties, after.thirdParties, object, title)
        : id.isOfEquipment()               ? retitle(before.equipment, after.equipment, object, title)
                                           : retitle(before.fences, after.fences, object, title);
    for (const GroundId& ground : id.ground)
        retitle(before.zones, after.zones, ground.zone, title);
    risk.name = risk.name == risk.check ? title : risk.name;
    risk.follow(id, title);
}

} // namespace

void followRenaming(const Design& before, Design& after) {
    for (Risk& risk : after.risks) {
        if (const CheckId* id = risk.followedCheck()) {
            retitle(before, after, CheckId(*id), risk);
            continue;
        }
        requote(before.fences, after.fences, "fence ", risk);
        for (const char* lead : {"in ", "from ", "to "})
            requote(before.zones, after.zones, lead, risk);
    }
}

} // namespace earthmat

#include "core/model/objects.hpp"

namespace earthmat {

namespace {

/// "Gate 2" for a taken "Gate" or "Gate 1".
std::string freeName(const std::string& wanted, std::string_view kindTitle, std::set<std::string>& taken) {
    if (!wanted.empty() && taken.insert(wanted).second)
        return wanted;
    const std::size_t lastLetter = wanted.find_last_not_of("0123456789");
    const bool numbered = lastLetter != std::string::npos && wanted[lastLetter] == ' ';
    const std::string stem = wanted.empty() ? std::string(kindTitle)
                             : numbered     ? wanted.substr(0, lastLetter)
                                            : wanted;
    for (int number = wanted.empty() ? 1 : 2;; ++number)
        if (std::string name = stem + " " + std::to_string(number); taken.insert(name).second)
            return name;
}

template <class Object>
void appendAsNew(std::vector<Object>& list, const SharedList<Object>& added) {
    std::set<std::string> names;
    if constexpr (KnownByName<Object>)
        for (const Object& object : list)
            names.insert(object.name);
    for (Object object : added) {
        object.id.clear();
        if constexpr (KnownByName<Object>)
            object.name = freeName(object.name, sayMarked(nameOf(kindOf<Object>()).title), names);
        list.push_back(std::move(object));
    }
}

/// Hazards that follow an object by its place in a list, for want of an id, go on following it by its new id.
void followNewIds(Design& design, const Design& old) {
    const auto renew = [](ObjectId& id, const auto& before, const auto& after) {
        if (const auto* object = id.starts_with('#') ? objectIn(before, id) : nullptr)
            id = after[object - before.items().data()].id;
    };
    for (Risk& risk : design.risks) {
        if (!risk.follows)
            continue;
        CheckId& check = risk.follows->id;
        for (ObjectId& id : check.objects)
            check.kind == CheckKind::ControlCable ? renew(id, old.controlCables, design.controlCables)
            : check.kind == CheckKind::ThirdParty ? renew(id, old.thirdParties, design.thirdParties)
            : check.isOfEquipment()               ? renew(id, old.equipment, design.equipment)
                                                  : renew(id, old.fences, design.fences);
        for (GroundId& ground : check.ground)
            renew(ground.zone, old.zones, design.zones);
    }
}

} // namespace

Box boundsOf(const std::vector<Vec2>& points) {
    Box box;
    for (const Vec2 point : points)
        box.add(point);
    return box;
}

Box boundsOf(const Design& design) {
    Box box;
    forEachObject(design, [&](const auto& object) {
        forEachVertex(object, [&](double x, double y) { box.add(Vec2{x, y}); });
    });
    for (const EarthRing& ring : design.rings)
        box.add(Box{ring.at, ring.at}.grown(ring.radius));
    for (const Plate& plate : design.plates)
        box.add(Box{plate.at, plate.at}.grown(std::max(plate.size.x, plate.upright ? 0 : plate.size.y) / 2));
    return box;
}

ObjectIds allIds(const Design& design) {
    ObjectIds ids;
    forEachObject(design, [&](const auto& object) { ids.insert(object.id); });
    return ids;
}

ObjectIds idsOf(const Design& design, Kind kind) {
    ObjectIds ids;
    forEachObject(design, [&]<class Object>(const Object& object) {
        if (kindOf<Object>() == kind)
            ids.insert(object.id);
    });
    return ids;
}

ObjectIds idsOnLayer(const Design& design, const std::string& layer) {
    ObjectIds ids;
    forEachObject(design, [&](const auto& object) {
        if (object.layer == layer)
            ids.insert(object.id);
    });
    return ids;
}

std::map<std::string, std::size_t> layersOf(const Design& design) {
    std::map<std::string, std::size_t> layers;
    forEachObject(design, [&](const auto& object) {
        if (!object.layer.empty())
            ++layers[object.layer];
    });
    return layers;
}

std::vector<std::string> electrodeNames(const Design& design) {
    std::set<std::string> others;
    forEachObject(design, [&]<class Object>(const Object& object) {
        if constexpr (Metal<Object>)
            if (electrodeOf(object) != mainElectrode)
                others.insert(electrodeOf(object));
    });
    std::vector<std::string> names{std::string(mainElectrode)};
    names.insert(names.end(), others.begin(), others.end());
    return names;
}

void assignIds(Design& design, ObjectIds taken) {
    ObjectIds present = allIds(design);
    // Or a new object might take the id of one that has gone, and its declaration with it.
    std::erase_if(design.bonded, [&](const ObjectId& id) { return !present.contains(id); });
    taken.merge(present);
    // Nor may it take over a hazard, and the acceptance of that, from a zone or a fence that has gone.
    for (const Risk& risk : design.risks)
        if (const CheckId* check = risk.followedCheck()) {
            taken.insert(check->objects.begin(), check->objects.end());
            for (const GroundId& ground : check->ground)
                taken.insert(ground.zone);
        }
    const Design old{.fences = design.fences,
                     .zones = design.zones,
                     .controlCables = design.controlCables,
                     .equipment = design.equipment,
                     .thirdParties = design.thirdParties};
    std::map<Kind, int> lastNumber;
    editObjects(design, {ObjectId{}}, [&]<class Object>(Object& object) {
        const Kind kind = kindOf<Object>();
        do
            object.id = std::string(nameOf(kind).key) + "-" + std::to_string(++lastNumber[kind]);
        while (!taken.insert(object.id).second);
    });
    followNewIds(design, old);
}

Design objectsOf(const Design& design, const ObjectIds& ids) {
    Design chosen{.display = design.display};
    forEachObjectList(design, [&]<class Object>(const SharedList<Object>& list) {
        std::vector<Object> objects;
        std::ranges::copy_if(list, std::back_inserter(objects),
                             [&](const Object& object) { return ids.contains(object.id); });
        chosen.*listMember<Object> = std::move(objects);
    });
    return chosen;
}

Design metalOf(const Design& design) {
    Design metal;
    forEachObjectList(design, [&]<class Object>(const SharedList<Object>& list) {
        if constexpr (Metal<Object>)
            metal.*listMember<Object> = list;
    });
    metal.bonded = design.bonded;
    return metal;
}

void addObjects(Design& design, const Design& objects) {
    forEachObjectList(objects, [&]<class Object>(const SharedList<Object>& added) {
        if (!added.empty())
            (design.*listMember<Object>).edit([&](std::vector<Object>& list) { appendAsNew(list, added); });
    });
}

void addRods(Design& design, const std::vector<Rod>& rods) {
    design.rods.edit([&](std::vector<Rod>& list) {
        for (const Rod& rod : rods) {
            const auto same = [&](const Rod& other) {
                return distance(other.at, rod.at) < 1e-5 &&
                       std::tie(other.top, other.length, other.section, other.electrode, other.works) ==
                           std::tie(rod.top, rod.length, rod.section, rod.electrode, rod.works);
            };
            if (std::ranges::none_of(list, same))
                list.emplace_back(rod).id.clear();
        }
    });
}

void removeObjects(Design& design, const ObjectIds& ids) {
    const auto chosen = [&](const auto& object) { return ids.contains(object.id); };
    forEachObjectList(design, [&](auto& list) {
        if (std::any_of(list.begin(), list.end(), chosen))
            list.edit([&](auto& objects) { std::erase_if(objects, chosen); });
    });
    std::erase_if(design.bonded, [&](const ObjectId& id) { return ids.contains(id); });
}

} // namespace earthmat

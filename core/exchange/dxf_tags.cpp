#include "core/exchange/dxf_tags.hpp"

#include "core/base/input_error.hpp"
#include "core/base/isometry.hpp"
#include "core/base/rounding.hpp"
#include "core/geometry/path.hpp"
#include "core/wording/message.hpp"

#include <QStringList>

namespace earthmat {

namespace {

std::string exact(double value) {
    return fmt::format("{}", value);
}

/// A tag with no text is not written.
std::string exact(std::optional<double> value) {
    return value ? exact(*value) : std::string();
}

void addSection(DxfTags& tags, const Section& section, const std::string& prefix = {}) {
    if (const auto* strip = std::get_if<Strip>(&section)) {
        tags.emplace_back(prefix + "width", exact(strip->width));
        tags.emplace_back(prefix + "thickness", exact(strip->thickness));
    } else {
        const auto& [diameter, wall] = std::get<Round>(section);
        tags.emplace_back(prefix + "diameter", exact(diameter));
        tags.emplace_back(prefix + "wall", wall > 0 ? exact(wall) : "");
    }
}

template <class Object>
DxfTags metalTags(const Object& object, const std::vector<double>& depths, DxfTags tags = {}) {
    for (const double depth : depths)
        tags.emplace_back("depths", exact(depth) + ";");
    if constexpr (requires { object.section; })
        addSection(tags, object.section);
    if constexpr (requires { object.permeability; })
        tags.emplace_back("permeability", exact(object.permeability));
    if constexpr (requires { object.covering; })
        if (const std::optional<Covering>& covering = object.covering)
            tags.insert(tags.end(), {{"covering_resistivity", exact(covering->resistivity)},
                                     {"covering_thickness", exact(covering->thickness)},
                                     {"covering_name", covering->name},
                                     {"covering_withstand", exact(covering->withstand)}});
    if constexpr (requires { object.material; })
        tags.emplace_back("material", nameIn(materialNames, object.material).key);
    tags.insert(tags.end(), {{"electrode", object.electrode},
                             {"status", std::string(object.works.status == WorkStatus::New
                                                        ? ""
                                                        : nameIn(workStatusNames, object.works.status).key)},
                             {"owner", object.works.owner},
                             {"name", object.name},
                             {"layer", object.layer}});
    return tags;
}

[[noreturn]] void refuse(const DrawnItem& item, const std::string& cause) {
    throw InputError(say("line {}", item.line), cause);
}

std::string tagOrEmpty(const DrawnItem& item, const std::string& key) {
    return item.tags.contains(key) ? item.tags.at(key) : std::string();
}

const std::string& tagText(const DrawnItem& item, const std::string& key) {
    if (!item.tags.contains(key))
        refuse(item, say("“{}” is missing from the entity's Earthmat data", key));
    return item.tags.at(key);
}

double tagNumber(const DrawnItem& item, const std::string& key) {
    return DxfGroup{1000, tagText(item, key), item.line}.number();
}

std::vector<double> numbersIn(const DrawnItem& item, const std::string& list) {
    std::vector<double> numbers;
    for (const QString& word : QString::fromStdString(list).split(';', Qt::SkipEmptyParts))
        numbers.push_back(DxfGroup{1000, word.toStdString(), item.line}.number());
    return numbers;
}

std::optional<double> tagIfAny(const DrawnItem& item, const std::string& key) {
    return item.tags.contains(key) ? std::optional(tagNumber(item, key)) : std::nullopt;
}

Section tagSection(const DrawnItem& item, const std::string& prefix = {}) {
    if (item.tags.contains(prefix + "diameter"))
        return Round{tagNumber(item, prefix + "diameter"), tagIfAny(item, prefix + "wall").value_or(0)};
    return Strip{tagNumber(item, prefix + "width"), tagNumber(item, prefix + "thickness")};
}

std::optional<Covering> tagCovering(const DrawnItem& item) {
    if (!item.tags.contains("covering_resistivity") && !item.tags.contains("covering_thickness"))
        return std::nullopt;
    return Covering{tagNumber(item, "covering_resistivity"), tagNumber(item, "covering_thickness"),
                    tagOrEmpty(item, "covering_name"), tagIfAny(item, "covering_withstand")};
}

Material tagMaterial(const DrawnItem& item, const std::string& prefix = {}) {
    const std::string key = tagOrEmpty(item, prefix + "material");
    const auto* found = std::ranges::find(materialNames, key, &Named<Material>::key);
    if (found == materialNames.end())
        refuse(item, say("there is no material “{}”", key));
    return found->value;
}

/// The first of the names, if there is no such tag.
template <class Names>
auto tagChoice(const DrawnItem& item, const std::string& key, const Names& names) {
    if (!item.tags.contains(key))
        return names.front().value;
    const auto* found = std::ranges::find(names, item.tags.at(key), &Names::value_type::key);
    if (found == names.end())
        refuse(item,
               say("“{}” is not a value of “{}” in the entity's Earthmat data", item.tags.at(key), key));
    return found->value;
}

Path pathOf(const DrawnItem& item) {
    Path path;
    for (const Vec3& point : item.points)
        path.push_back(toMicrometre(point.plan()));
    return path;
}

Plate plateOf(const DrawnItem& item) {
    const Path path = pathOf(item);
    const bool upright = item.tags.contains("height");
    if (path.size() != (upright ? 2 : 5))
        refuse(item, say("points were added to or removed from a plate; draw it again"));
    const auto side = [&](std::size_t i) { return std::round(distance(path[i], path[i + 1]) * 1e5) / 1e5; };
    return {{},
            toMicrometre(along(path[0], path[upright ? 1 : 2], 0.5)),
            {side(0), upright ? tagNumber(item, "height") : side(1)},
            tagDepths(item).front(),
            upright,
            std::round(degreesOf(path[1] - path[0]) * 1e3) / 1e3,
            tagText(item, "electrode"),
            tagMaterial(item)};
}

/// Five numbers for each gate: its side, the fraction along that, its width, its swing and its leaves.
constexpr std::size_t numbersPerGate = 5;

Fence fenceOf(const DrawnItem& item) {
    Fence fence{{},
                tagOrEmpty(item, "name"),
                pathOf(item),
                tagNumber(item, "post_spacing"),
                tagNumber(item, "post_depth"),
                tagNumber(item, "post_diameter"),
                tagText(item, "electrode")};
    if (item.tags.contains("rail_diameter") || item.tags.contains("rail_width"))
        fence.rail = FenceRail{tagSection(item, "rail_"), tagMaterial(item, "rail_")};
    const std::vector<double> numbers = numbersIn(item, tagOrEmpty(item, "gates"));
    if (!numbers.empty() && (tagNumber(item, "points") != static_cast<double>(fence.points.size()) ||
                             numbers.size() % numbersPerGate != 0))
        refuse(item, say("points were added to or removed from a fence, so the positions of its gates are "
                         "not known; draw it again"));
    const auto whole = [&](std::size_t i, std::size_t most) {
        return static_cast<std::size_t>(std::clamp(numbers[i], 0.0, static_cast<double>(most)));
    };
    for (std::size_t i = 0; i < numbers.size(); i += numbersPerGate) {
        const std::size_t side = whole(i, fence.points.size() - 2);
        fence.gates.push_back(
            {toMicrometre(along(fence.points[side], fence.points[side + 1], numbers[i + 1])), numbers[i + 2],
             gateSwingNames.at(whole(i + 3, gateSwingNames.size() - 1)).value,
             static_cast<int>(whole(i + 4, 2))});
    }
    return fence;
}

std::string runsOnKey(const Named<ConductorEnd>& end) {
    return fmt::format("runs_on_{}", end.key);
}

void checkWhole(const DrawnItem& item) {
    if (item.tags.contains("incomplete"))
        refuse(item, say("some of the Earthmat data on the polyline's vertices is missing; export it again"));
    const bool runsOn = std::ranges::any_of(
        conductorEndNames, [&](const auto& end) { return item.tags.contains(runsOnKey(end)); });
    if (item.tags.contains("cut") &&
        (runsOn || item.tags.contains("gates") || tagOrEmpty(item, "kind") == "plate" ||
         numbersIn(item, tagText(item, "depths")).size() > 1))
        refuse(item,
               say("a clipping boundary cuts a plate, a fence with gates, or a conductor that slopes or runs "
                   "on; remove the clip from its block"));
}

TaggedObject shapeOfItem(const DrawnItem& item) {
    const std::string kind = tagOrEmpty(item, "kind");
    const Path path = pathOf(item);
    const std::vector<double> depths = tagDepths(item);
    if (item.isSymbol())
        return Rod{{},
                   path.front(),
                   depths.front(),
                   tagNumber(item, "length"),
                   tagSection(item),
                   tagText(item, "electrode"),
                   tagMaterial(item),
                   kind == "well",
                   false,
                   tagCovering(item),
                   tagIfAny(item, "permeability")};
    if (kind == "plate")
        return plateOf(item);
    if (kind == "fence")
        return fenceOf(item);
    if (kind == "bond")
        return Bond{{},
                    path,
                    -depths.front(),
                    tagSection(item),
                    tagText(item, "electrode"),
                    tagMaterial(item),
                    tagIfAny(item, "permeability")};
    Conductor conductor{.section = tagSection(item),
                        .electrode = tagText(item, "electrode"),
                        .material = tagMaterial(item),
                        .covering = tagCovering(item),
                        .permeability = tagIfAny(item, "permeability"),
                        .insulated = kind == "insulated",
                        .touchLimit = tagIfAny(item, "touch_limit")};
    conductor.use = tagChoice(item, "use", conductorUseNames);
    for (const Named<ConductorEnd>& end : conductorEndNames)
        if (item.tags.contains(runsOnKey(end)))
            conductor.runsOn.insert(end.value);
    for (std::size_t i = 0; i < path.size(); ++i)
        conductor.points.push_back(atDepth(path[i], depths[i]));
    return conductor;
}

} // namespace

DxfTags tagsOf(const Conductor& conductor) {
    std::vector<double> depths(conductor.points.size());
    std::ranges::transform(conductor.points, depths.begin(), &Vec3::z);
    // A level conductor has just one, which holds for any points added later.
    if (std::ranges::count(depths, depths.front()) == std::ssize(depths))
        depths.resize(1);
    DxfTags tags{{"kind", conductor.insulated ? "insulated" : ""},
                 {"touch_limit", exact(conductor.touchLimit)},
                 {"use", std::string(conductor.use == ConductorUse::Earthing
                                         ? ""
                                         : nameIn(conductorUseNames, conductor.use).key)}};
    for (const ConductorEnd end : conductor.runsOn)
        tags.emplace_back(runsOnKey(nameIn(conductorEndNames, end)), "1");
    return metalTags(conductor, depths, tags);
}

DxfTags tagsOf(const Rod& rod) {
    return metalTags(rod, {rod.top}, {{"length", exact(rod.length)}, {"kind", rod.well ? "well" : ""}});
}

DxfTags tagsOf(const Plate& plate) {
    return metalTags(plate, {plate.depth},
                     {{"kind", "plate"}, {"height", plate.upright ? exact(plate.size.y) : ""}});
}

DxfTags tagsOf(const Fence& fence) {
    DxfTags tags{{"kind", "fence"},
                 {"points", std::to_string(fence.points.size())},
                 {"post_spacing", exact(fence.postSpacing)},
                 {"post_depth", exact(fence.postDepth)},
                 {"post_diameter", exact(fence.postDiameter)}};
    for (const Gate& gate : fence.gates) {
        const PathPlace place = nearestOn(fence.points, gate.at);
        tags.emplace_back("gates", fmt::format("{};{};{};{};{};", place.side, place.fraction, gate.width,
                                               static_cast<int>(gate.opens), gate.leaves));
    }
    if (fence.rail) {
        addSection(tags, fence.rail->section, "rail_");
        tags.emplace_back("rail_material", nameIn(materialNames, fence.rail->material).key);
    }
    return metalTags(fence, {0}, tags);
}

DxfTags tagsOf(const Bond& bond) {
    return metalTags(bond, {-bond.height}, {{"kind", "bond"}});
}

DxfTags detailTags() {
    return {{"kind", "detail"}};
}

bool isDetail(const DrawnItem& item) {
    return tagOrEmpty(item, "kind") == "detail";
}

// Each string is "key=value". A long value goes on in further strings of the same key.
std::map<std::string, std::string> tagsOn(const DxfEntity& entity) {
    std::map<std::string, std::string> tags;
    const auto read = [&](const DxfEntity& holder) {
        bool ours = false;
        bool any = false;
        for (const DxfGroup& group : holder.groups) {
            if (group.code == 1001)
                ours = group.value == dxfApplication;
            const std::string text = ours && group.code == 1000 ? group.text() : "";
            if (const std::size_t equals = text.find('='); equals != std::string::npos) {
                tags[text.substr(0, equals)] += text.substr(equals + 1);
                any = true;
            }
        }
        return any;
    };
    read(entity);
    if (const auto stated = tags.find(std::string(continuedTag)); stated != tags.end()) {
        const auto holders = std::ranges::count_if(entity.vertices, read);
        if (stated->second != std::to_string(holders))
            tags["incomplete"] = "1";
    }
    return tags;
}

void markAsCut(DrawnItem& item) {
    item.tags["cut"] = "1";
}

std::vector<double> tagDepths(const DrawnItem& item) {
    checkWhole(item);
    std::vector<double> depths = numbersIn(item, tagText(item, "depths"));
    if (depths.size() == 1)
        depths.resize(item.points.size(), depths.front());
    if (depths.size() != item.points.size())
        refuse(item, say("points were added to or removed from a sloping conductor, so its depths are not "
                         "known; draw it again"));
    return depths;
}

TaggedObject objectOf(const DrawnItem& item) {
    TaggedObject object = shapeOfItem(item);
    std::visit(
        [&](auto& metal) {
            metal.works = {tagChoice(item, "status", workStatusNames), tagOrEmpty(item, "owner")};
            metal.name = tagOrEmpty(item, "name");
            metal.layer = tagOrEmpty(item, "layer");
        },
        object);
    return object;
}

} // namespace earthmat

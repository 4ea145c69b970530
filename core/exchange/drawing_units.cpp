#include "core/exchange/drawing_units.hpp"

#include "core/base/text.hpp"
#include "core/exchange/drawing.hpp"
#include "core/exchange/dxf_tags.hpp"
#include "core/wording/message.hpp"

#include <QRegularExpression>
#include <fmt/core.h>

namespace earthmat {

namespace {

// The extents, in metres, of a likely site. Inches are what a CAD program's blank drawing says, so they are
// trusted less: a 30 m grid in millimetres reads as 762 m in inches, and a 10 m one as 254 m.
constexpr double smallestLikely = 2;
constexpr double largestLikely = 500;
constexpr double smallestLikelyInInches = 10;
constexpr double largestLikelyInInches = 120;
/// Past this, a drawing of ours has probably been scaled to millimetres.
constexpr double largestLikelyOfOurs = 3000;

template <class Key>
const DrawingUnit* unitWith(Key DrawingUnit::*member, const Key& key) {
    const auto* unit = std::ranges::find(drawingUnits, key, member);
    return unit != drawingUnits.end() ? unit : nullptr;
}

/// The two feet are alike.
bool alikeInLength(double one, double other) {
    return std::abs(one / other - 1) < 1e-4;
}

/// Those that Earthmat's data and notes name, in the order of `drawingUnits`.
std::set<const DrawingUnit*> recordedUnits(const DxfFile& file) {
    std::set<const DrawingUnit*> units;
    for (const DxfGroup& group : *file.groups)
        if (group.code == 1000 && group.value.starts_with(drawingUnitTag))
            units.insert(unitWith(&DrawingUnit::key, group.value.substr(drawingUnitTag.size())));
    units.erase(nullptr);

    std::vector<std::pair<std::string, const DrawingUnit*>> notes;
    for (const DrawingUnit& unit : drawingUnits) {
        notes.emplace_back(unitNoteOf(unit), &unit);
        // As every release has written it in English.
        notes.emplace_back(fmt::format("Drawn in {}. Depths are below", unit.name), &unit); // not shown
    }
    for (const DxfEntity& entity : file.entities)
        if (entity.type.ends_with("TEXT") &&
            foldedName(entity.text(8)) == foldedName(std::string(notesLayer)))
            for (const std::string words = entity.text(1); const auto& [note, unit] : notes)
                if (words.starts_with(note))
                    units.insert(unit);
    return units;
}

/// Earthmat draws its metal at a depth that it also records in metres, so the two give the unit even of a
/// drawing that was scaled. Null unless all the metal agrees, as it does not once flattened or raised.
const DrawingUnit* measuredUnit(const DxfFile& file) {
    const DrawingUnit* measured = nullptr;
    for (const DxfEntity& entity : file.entities) {
        const auto tags = tagsOn(entity);
        const double depth = tags.contains("depths")
                                 ? QString::fromStdString(tags.at("depths")).section(';', 0, 0).toDouble()
                                 : 0;
        if (depth == 0)
            continue;
        const auto& groups = (entity.vertices.empty() ? entity : entity.vertices.front()).groups;
        const auto z = std::ranges::find(groups, 30, &DxfGroup::code);
        const double height = z != groups.end() ? QString::fromUtf8(z->value).toDouble() : 0;
        const auto* unit = std::ranges::find_if(drawingUnits, [&](const DrawingUnit& candidate) {
            return alikeInLength(-height * candidate.metres, depth);
        });
        if (unit == drawingUnits.end() || (measured != nullptr && unit != measured))
            return nullptr;
        measured = unit;
    }
    return measured;
}

/// Whether Earthmat's metal may be in a block that is not at full size, where its records of the unit are
/// void.
bool isOwnDataScaled(const DxfFile& file) {
    std::set<std::string> holders;
    std::set<std::string> nesting;
    for (const auto& [name, block] : file.blocks)
        for (const DxfEntity& entity : block.entities) {
            if (entity.type == "INSERT")
                nesting.insert(name);
            else if (tagsOn(entity).contains("depths"))
                holders.insert(name);
        }
    if (holders.empty())
        return false;
    holders.merge(nesting);
    const auto scales = [&](const DxfEntity& entity) {
        return entity.type == "INSERT" && holders.contains(foldedName(entity.text(2))) &&
               (std::abs(entity.number(41, 1)) != 1 || std::abs(entity.number(42, 1)) != 1);
    };
    return std::ranges::any_of(file.entities, scales) ||
           std::ranges::any_of(file.blocks, [&](const auto& entry) {
               return std::ranges::any_of(entry.second.entities, scales);
           });
}

/// A note such as "All dimensions in feet" in a metric drawing, or the reverse. A note of millimetres is
/// common on a site plan that is drawn in metres, so only the system counts.
std::optional<std::string> noteOfOtherSystem(const DxfFile& file, const DrawingUnit& unit) {
    // not shown
    static const QRegularExpression note(
        R"((?:dimensions|dims\.?|units|coordinates)(?: shown)?(?: are)?(?: in|:) (?:(feet|ft|inches)|met(?:re|er)s|millimet\w+|mm)\b)",
        QRegularExpression::CaseInsensitiveOption);
    const bool metric = unit.key.ends_with('m');
    for (const DxfEntity& entity : file.entities)
        if (entity.type.ends_with("TEXT"))
            if (const auto said = note.match(QString::fromStdString(entity.text(1)));
                said.hasMatch() && said.hasCaptured(1) == metric)
                return said.captured().toStdString();
    return std::nullopt;
}

/// Each unit that the file gives a reason to believe in, with the header's first.
std::vector<const DrawingUnit*> possibleUnits(const DxfFile& file) {
    const DrawingUnit* header = unitWith(&DrawingUnit::code, file.unitsCode);
    const DrawingUnit* measured = measuredUnit(file);
    const auto fitsDepths = [&](const DrawingUnit* unit) {
        return measured != nullptr && alikeInLength(unit->metres, measured->metres);
    };
    std::vector<const DrawingUnit*> units;
    if (header != nullptr)
        units.push_back(header);
    for (const DrawingUnit* recorded : recordedUnits(file)) {
        const bool scaledSince = header != nullptr && fitsDepths(header) && !fitsDepths(recorded);
        if (recorded != header && !scaledSince)
            units.push_back(recorded);
    }
    if (measured != nullptr && std::ranges::none_of(units, fitsDepths))
        units.push_back(measured);
    return units;
}

} // namespace

const DrawingUnit& drawingUnitOf(std::string_view key) {
    const DrawingUnit* unit = unitWith(&DrawingUnit::key, key);
    if (unit == nullptr)
        throw InputError(say("“{}” is not a drawing unit", key));
    return *unit;
}

const DrawingUnit& drawingUnitOf(Units units) {
    return drawingUnitOf(units == Units::Us ? "ft" : "m");
}

std::string unitNoteOf(const DrawingUnit& unit) {
    return say("Drawn in {}. Depths are below ground level.", fromMarked(unit.name));
}

bool hasOwnData(const DxfFile& file) {
    return std::ranges::any_of(*file.groups, [](const DxfGroup& group) {
        return group.code == 1001 && group.value == dxfApplication;
    });
}

const DrawingUnit* statedUnit(const DxfFile& file) {
    const std::vector<const DrawingUnit*> units = possibleUnits(file);
    return units.size() == 1 ? units.front() : unitWith(&DrawingUnit::code, file.unitsCode);
}

std::optional<std::string> doubtAboutUnit(const DxfFile& file, const Box& metal) {
    const std::vector<const DrawingUnit*> units = possibleUnits(file);
    if (units.empty())
        return say("the drawing does not say what unit it is in");
    if (units.size() > 1)
        return say("the drawing has signs of being in {} and of being in {}", fromMarked(units[0]->name),
                   fromMarked(units[1]->name));
    if (isOwnDataScaled(file))
        return say("the drawing has Earthmat's metal in a block that was scaled");
    const DrawingUnit* unit = units.front();
    if (const auto note = hasOwnData(file) ? std::nullopt : noteOfOtherSystem(file, *unit))
        return say("the drawing says that it is in {}, but has the note “{}”", fromMarked(unit->name), *note);
    const double extent = metal.empty() ? 0 : metal.longerSide();
    const bool inches = unit->key == "in";
    const bool likely = extent >= (inches ? smallestLikelyInInches : smallestLikely) &&
                        extent <= (inches ? largestLikelyInInches : largestLikely);
    if (likely || extent == 0 || (unit->metres == 1 && extent <= largestLikelyOfOurs && hasOwnData(file)))
        return std::nullopt;
    return say("the drawing says that it is in {}, which would give it the unlikely size of {}",
               fromMarked(unit->name), sizeText(metal, wordingInForce().units));
}

std::string sizeText(const Box& box, Units units) {
    const LengthUnit unit = siteUnit(units);
    return fmt::format("{} × {} {}", roundedText(box.width() / unit.metres, 3),
                       roundedText(box.height() / unit.metres, 3), unit.symbol);
}

} // namespace earthmat

#pragma once

#include "core/base/shared_list.hpp"
#include "core/base/units.hpp"
#include "core/model/assistant_settings.hpp"
#include "core/model/construction.hpp"
#include "core/model/criteria.hpp"
#include "core/model/fault.hpp"
#include "core/model/ground.hpp"
#include "core/model/kinds.hpp"
#include "core/model/plant.hpp"
#include "core/model/records.hpp"
#include "core/model/report_settings.hpp"
#include "core/model/site.hpp"
#include "core/model/survey.hpp"
#include "core/model/sweep_settings.hpp"

#include <map>
#include <set>

namespace earthmat {

inline constexpr std::array<Named<Units>, 2> unitsNames{
    {{Units::Metric, "metric", marked("Metric: m, mm, mm²")},
     {Units::Us, "us", marked("US: ft, in, kcmil")}}};

inline constexpr std::array<Named<Terminology>, 2> terminologyNames{
    {{Terminology::Iec, "iec", marked("IEC and UK")}, {Terminology::Us, "us", marked("US")}}};

/// How the design is shown. None of it changes a result.
struct Display {
    Units units = Units::Metric;
    std::set<Kind> hidden;
    std::set<Kind> locked;
    /// "#rrggbb" by electrode, for those whose colour is not left to the program.
    std::map<std::string, std::string> colours;
    /// Until it is set, it follows the units.
    std::optional<Terminology> terminology;
    std::set<std::string> hiddenLayers;
    std::set<std::string> lockedLayers;

    bool selectable(Kind kind) const { return !hidden.contains(kind) && !locked.contains(kind); }
    bool selectable(Kind kind, const std::string& layer) const {
        return selectable(kind) && !hiddenLayers.contains(layer) && !lockedLayers.contains(layer);
    }
    bool operator==(const Display&) const = default;
};

struct Design;

/// The parts of the basis of design, on which layouts are compared.
enum class BasisPart { Soil, Faults, Criteria };

inline constexpr std::array<Named<BasisPart>, 3> basisPartNames{
    {{BasisPart::Soil, "soil", marked("Soil")},
     {BasisPart::Faults, "faults", marked("Faults")},
     {BasisPart::Criteria, "criteria", marked("Criteria")}}};

/// A named copy of a design, kept for comparison. It has no alternatives of its own.
struct Alternative {
    std::string name;
    std::shared_ptr<const Design> design;
    /// The parts that it was kept to vary. For the others it is solved with the present design's.
    std::set<BasisPart> varies;
    bool operator==(const Alternative& other) const;
};

/// Everything a study needs, in SI units and degrees. A plain value that is cheap to copy.
struct Design {
    std::string title;
    double frequency = 50;
    Soil soil;
    std::vector<Season> seasons;
    Survey survey;
    std::optional<Surfacing> surface;
    SharedList<Grid> grids;
    SharedList<Conductor> conductors;
    SharedList<Rod> rods;
    SharedList<EarthRing> rings;
    SharedList<Plate> plates;
    SharedList<Fence> fences;
    SharedList<Zone> zones;
    SharedList<Probe> probes;
    SharedList<ProfileLine> profiles;
    SharedList<Dimension> dimensions;
    SharedList<Note> notes;
    std::vector<Fault> faults;
    std::vector<ParallelPath> parallelPaths;
    std::optional<Criteria> criteria;
    std::vector<Risk> risks;
    std::vector<EarthTest> earthTests;
    /// Sizes beyond the built-in ones.
    std::vector<Stock> catalogue;
    std::vector<Background> backgrounds;
    Display display;
    std::vector<Alternative> alternatives;
    ReportSettings report;
    Prices prices;
    SearchRules search;
    /// Metal that is declared to be bonded together by means that are not drawn.
    std::set<ObjectId> bonded;
    SharedList<Bond> bonds;
    SharedList<ControlCable> controlCables;
    PowerNetwork network;
    /// Wires, towers and cables beyond the built-in ones.
    LineLibrary lineLibrary;
    /// The stage of the works that is solved.
    Stage stage = Stage::Completed;
    SharedList<Equipment> equipment;
    SharedList<Slab> slabs;
    SharedList<ConcretePile> piles;
    SharedList<PileRows> pileRows;
    SharedList<ThirdParty> thirdParties;
    Construction construction;
    std::optional<Georeference> georeference;
    SharedList<CounterpoiseRoute> routes;
    /// Those that the report charts.
    std::vector<Sweep> sweeps;
    bool operator==(const Design&) const = default;
};

inline Wording wordingOf(const Design& design) {
    const Display& display = design.display;
    return {display.terminology.value_or(display.units == Units::Us ? Terminology::Us : Terminology::Iec),
            display.units, design.frequency};
}

inline bool Alternative::operator==(const Alternative& other) const {
    return name == other.name && varies == other.varies &&
           (design == other.design || *design == *other.design);
}

/// Files that travel with a design, by their name within the project file.
using Attachments = std::map<std::string, std::shared_ptr<const std::string>>;

struct Project {
    Design design;
    Attachments attachments;
};

} // namespace earthmat

#pragma once

#include "core/assessment/cases.hpp"
#include "core/assistant/confidence.hpp"
#include "core/assistant/headroom.hpp"
#include "core/assistant/sweep.hpp"
#include "core/results/profile.hpp"
#include "core/soil/appraisal.hpp"
#include "ui/paint/heat_map.hpp"
#include "ui/paint/scenery.hpp"
#include "ui/report/content.hpp"
#include "ui/report/pages.hpp"

namespace earthmat {

/// One fault of a study that is set to that fault's season.
struct ShownCase {
    Study study;
    std::size_t index = 0;

    const FaultResult& fault() const { return study.faults[index]; }
    Message name() const { return caseOf(study, study, fault()); }
};

/// A finished study with its maps: all that the report and the construction sheet need.
struct Report {
    Study study;
    /// The ground that the plans show.
    Box ground;
    /// That of the maps, which leave out the far parts of a long pipe or rail.
    Box mapGround;
    /// Potential, touch and step, each in the case that is worst for it.
    std::vector<std::pair<ShownCase, HeatMap>> maps;
    /// With conductor impedance, the conductors' potential and current in the case of the potential map.
    std::vector<std::pair<ShownCase, HeatMap>> metalMaps;
    /// For each profile line, in the case of the touch map.
    std::vector<VoltageProfile> profiles;
    /// Of the soil in use against the field readings, if there are any.
    std::optional<Appraisal> appraisal;
    /// Empty if the design cannot be assessed.
    std::vector<Headroom> headroom;
    Confidence confidence;
    /// Those that the design keeps.
    std::vector<SweepResult> sweeps;
    /// The design beside its alternatives, as the rows of a table.
    std::vector<Row> comparison;
    /// On the alternatives that were solved with another model of the conductors.
    std::vector<std::string> unlikeAlternatives;
    /// What this design adds to each alternative and removes from it.
    std::vector<std::string> changes;
    /// Those that are shown.
    std::vector<std::pair<Background, std::shared_ptr<const Scenery>>> backgrounds;
    /// The 3D view, in the case of the potential map. Only the window can supply it.
    QImage relief;
};

/// The slow part of making a report, which may run on any thread.
Report prepareReport(Study study, const Monitor& monitor = {});

/// The content keeps the report alive, as do pages made from it.
Content reportContent(const std::shared_ptr<const Report>& report);

QPageSize pageSizeOf(Paper paper);

enum class SheetSize { A3, A1, AnsiB, AnsiD };

inline constexpr std::array<Named<SheetSize>, 4> sheetSizeNames{
    {{SheetSize::A3, "a3", marked("A3")},
     {SheetSize::A1, "a1", marked("A1")},
     {SheetSize::AnsiB, "ansi-b", marked("11 × 17 in")},
     {SheetSize::AnsiD, "ansi-d", marked("22 × 34 in")}}};

/// The plan to scale, with a title block and the rods' setting-out table. Throws InputError if no metal is
/// drawn.
Pages constructionSheet(const std::shared_ptr<const Report>& report, SheetSize size);

/// As a PDF, an ODT, or for a name that ends in .csv the bill of materials; or with a sheet size, as that
/// sheet. Returns a warning, or nothing. Throws InputError and leaves any earlier file whole if it cannot.
std::string saveReport(const std::shared_ptr<const Report>& report, const QString& path,
                       std::optional<SheetSize> sheet = {});

} // namespace earthmat

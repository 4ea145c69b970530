#pragma once

#include "core/assessment/cases.hpp"
#include "ui/paint/paper_chart.hpp"
#include "ui/report/report.hpp"

// The report's parts, in order, and what they share.

namespace earthmat {

void addCover(Content& content, const Study& study, const Confidence& confidence);
void addSummary(Content& content, const Report& report);
void addBasis(Content& content, const Study& study);
void addSoil(Content& content, const Report& report);
void addLayout(Content& content, const std::shared_ptr<const Report>& report);
void addResults(Content& content, const std::shared_ptr<const Report>& report);
void addChecks(Content& content, const Study& study);
void addConstruction(Content& content, const Study& study);
void addConfidence(Content& content, const Report& report);
void addRisks(Content& content, const Study& study);
void addEarthTests(Content& content, const Study& study);
/// Adds nothing if no formula of the standard suits the design.
void addFormulas(Content& content, const Study& study);
void addMethod(Content& content, const Study& study);

/// Each adds nothing unless the design has conductor impedance, or for the basis bonds or coverings.
void addMetalBasis(Content& content, const Study& study);
void addMetalResults(Content& content, const std::shared_ptr<const Report>& report);

/// Each adds nothing unless the design has such objects.
void addThirdParties(Content& content, const Study& study);
void addProbeResults(Content& content, const Study& study);

/// Adds nothing unless the design has a network.
void addNetwork(Content& content, const Study& study);
/// `flow` is null if nothing was solved.
Message networkInfeedAccount(const Design& design, const NetworkInfeed& infeed, const InfeedFlow* flow);

/// Tables of the conductors, the rods, the zones and the notes.
void addPlantSchedules(Content& content, const Design& design);
void addEquipmentResults(Content& content, const Study& study);
void addSchedules(Content& content, const Design& design);

void addChart(Content& content, const std::string& caption, const PaperChart& chart);

ShownCase shownCase(const Study& study, const Case& one);
Message mapCaption(const ShownCase& shown, MapQuantity quantity);

/// Without their unit. Each pair stays on one line.
std::string coordinatesList(const std::vector<Vec2>& places, Units units);
/// A check's place, or its two places.
TableCell placeCell(const Check& check, Units units);

std::string reportTitle(const Design& design);
RunningText runningTextOf(const Study& study);
block::Banner bannerOf(const Study& study);

/// The company's logo at the left of the frame, and its name and address at the right.
void paintLetterhead(QPainter& painter, const QRectF& frame, const Company& company);

/// "✔ pass".
TableCell resultCell(const Check& check);
TableCell verdictCell(Verdict verdict);

/// The documents and editions that the design is assessed to.
Message standardOf(const Design& design);

/// The document's number and its latest revision.
std::string documentNumber(const ReportSettings& settings);

} // namespace earthmat

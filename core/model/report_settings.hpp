#pragma once

#include "core/base/named.hpp"
#include "core/base/shared_list.hpp"
#include "core/wording/message.hpp"

#include <array>
#include <set>
#include <string>

namespace earthmat {

enum class Paper { A4, Letter };

inline constexpr std::array<Named<Paper>, 2> paperNames{
    {{Paper::A4, "a4", marked("A4")}, {Paper::Letter, "letter", marked("Letter")}}};

/// The parts that may be left out. The cover, the summary and the method may not.
enum class ReportSection {
    Basis,
    Soil,
    Layout,
    Results,
    Checks,
    Confidence,
    Risks,
    Tests,
    Formulas,
    Construction
};

inline constexpr std::array<Named<ReportSection>, 10> reportSectionNames{
    {{ReportSection::Basis, "basis", marked("Basis of design")},
     {ReportSection::Soil, "soil", marked("Soil")},
     {ReportSection::Layout, "layout", marked("Layout and materials")},
     {ReportSection::Results, "results", marked("Results")},
     {ReportSection::Checks, "checks", marked("Checks")},
     {ReportSection::Confidence, "confidence", marked("Sensitivity")},
     {ReportSection::Risks, "risks", marked("Risk assessment")},
     {ReportSection::Tests, "tests", marked("Commissioning measurements")},
     {ReportSection::Formulas, "formulas", marked("Analytical check")},
     {ReportSection::Construction, "construction", marked("Rules of construction")}}};

struct Company {
    std::string name;
    std::string address;
    /// The bytes of a PNG file.
    SharedList<char> logo;
    bool operator==(const Company&) const = default;
};

struct Revision {
    std::string mark;
    std::string date;
    std::string description;
    bool operator==(const Revision&) const = default;
};

/// What the report says besides the study. None of it changes a result.
struct ReportSettings {
    std::string client;
    std::string number;
    /// The latest last.
    std::vector<Revision> revisions;
    std::string preparedBy;
    std::string checkedBy;
    std::string approvedBy;
    std::string remarks;
    Company company;
    Paper paper = Paper::A4;
    std::set<ReportSection> leftOut;
    /// Also show the checks and formulas that belong to other standards than the design's.
    bool otherStandards = false;
    bool operator==(const ReportSettings&) const = default;
};

} // namespace earthmat

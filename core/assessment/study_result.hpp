#pragma once

#include "core/assessment/fault_result.hpp"
#include "core/assessment/record_results.hpp"

namespace earthmat {

/// A piece of the main electrode that is not joined to the rest, assessed as it would be with a fault on it.
struct PieceTrial {
    /// Among the response's pieces.
    std::size_t piece = 0;
    /// Among the study's seasons.
    std::size_t season = 0;
    SeasonResult result;
};

/// What a study has to say besides its checks.
struct Remarks {
    /// What keeps the verdict from being a pass, other than a failed check.
    std::vector<Message> obstacles;
    /// What must be true on site for a pass to hold.
    std::vector<Message> conditions;
    std::vector<Message> warnings;
};

/// One rule of construction, where the design comes nearest to breaking it or breaks it most.
struct ConstructionFinding {
    ConstructionRule rule = ConstructionRule::Depth;
    /// It never decides, and has no id. Without a value, the rule could not be checked, and the notes say
    /// why.
    Check check;
    /// The reason, if the rule is waived.
    std::string waiver;

    bool isBroken() const { return check.outcome() == Outcome::Fail; }
    bool isOpen() const { return isBroken() && waiver.empty(); }
};

/// The finished study of one design. The window, the command line and the report all read this. Its own
/// figures are those of one season, at first the governing one; its verdict and its remarks cover them all.
struct Study : SeasonResult {
    /// As it is solved: the site at one stage of the works.
    Design design;
    Accuracy accuracy = Accuracy::Normal;
    /// The soil as modelled, and then each of the design's seasons. After them comes each of those in which a
    /// conductive surfacing, solved as a layer, makes a touch voltage worse.
    std::vector<SeasonResult> seasons;
    std::size_t governingSeason = 0;

    Verdict verdict = Verdict::Incomplete;
    /// The obstacles, conditions and warnings of `remarks`, in the words and units of the design.
    std::vector<std::string> missing;
    std::vector<std::string> conditions;
    std::vector<std::string> warnings;

    /// In the order of the design's.
    std::vector<RiskResult> risks;
    std::vector<TestResult> tests;
    std::vector<PersonRisk> people;
    /// They are made only while the design may still be signed, and so end with the first that does not.
    std::vector<PieceTrial> trials;
    Remarks remarks;
    /// Whether its faults were solved with the impedance of the conductors, and a sentence that says so and
    /// why.
    bool withImpedance = false;
    Message metalModel;
    /// Only if it differs from `design`.
    std::shared_ptr<const Design> drawn;
    /// For each rule that applies to the design.
    std::vector<ConstructionFinding> construction;

    /// With the metal of every stage: what is saved, fingerprinted and built.
    const Design& asDrawn() const { return drawn ? *drawn : design; }

    /// For what is learnt after the study, or of the file that it came from.
    void addWarning(const Message& warning) {
        remarks.warnings.push_back(warning);
        warnings.push_back(warning.text(wordingOf(design)));
    }
};

/// The same study with another season's figures.
Study inSeason(Study study, std::size_t season);

} // namespace earthmat

#pragma once

#include "core/assistant/costs.hpp"
#include "core/assistant/cures.hpp"
#include "core/assistant/governing_cases.hpp"

// Makes each cure stronger until it serves, and combines them when none does alone. What is said of the
// results is in remedies.cpp.

namespace earthmat {

/// One cure at one strength.
struct Dose {
    std::string key;
    /// Among the cures with that key, as where there are several fences.
    std::size_t which = 0;
    int round = 0;
    std::string title;
    std::string caution;
    bool relaysSurfacing = false;
};

/// The failing design after some cures.
struct Attempt {
    std::vector<Dose> doses;
    Design design;
    /// As it was sifted, and what that says its excess would be at normal accuracy: that of the sketch, times
    /// the correction that was last measured on the way to it.
    Study sifted;
    double excess = 0;
    double correction = 1;
    Quantities added;
    /// Why it has no figures; empty if it has.
    std::string refusal;
};

/// What some quantities cost, and what that leaves out for want of a price.
struct Costing {
    std::optional<double> cost;
    std::vector<Message> unpriced;

    /// A cost that leaves something out cannot be set against a whole one.
    std::tuple<bool, bool, double> rank() const { return {!cost, !unpriced.empty(), cost.value_or(0)}; }
};

Costing costingOf(const Quantities& added, const Prices& prices);

class RemedySearch {
public:
    /// Called from any thread: first with no judgement while an attempt is only sketched, and then with one.
    using Found = std::function<void(const Attempt&, const Judgement*)>;

    /// `start` is a variant of the design that the cases were made for, and `failing` is its worst study.
    RemedySearch(GoverningCases cases, const Design& start, const Study& failing, const Monitor& monitor,
                 Found found);

    /// Nothing if no conductor or rod is too small.
    std::optional<Attempt> enlargeMetal();

    struct Rejects {
        /// The titles of those that did no good.
        std::vector<std::string> useless;
        /// A sentence for each that could not be laid or solved.
        std::vector<std::string> refused;
    };

    Rejects tryEachAlone(const Monitor& progress);

    /// Does nothing if one has served alone.
    void combine(const Monitor& progress);

private:
    struct Cures;

    Attempt attempt(const Attempt& parent, const Dose& dose, Proposal proposal, GoverningCases& cases) const;
    std::vector<Attempt> climb(const Cures& cures, std::size_t index, GoverningCases& cases,
                               const std::function<bool(Attempt&)>& enough,
                               std::vector<Attempt> rungs = {}) const;
    bool settle(const Cures& cures, std::size_t index, GoverningCases& cases,
                std::vector<Attempt>& rungs) const;
    std::pair<std::vector<Attempt>, std::optional<Attempt>> searchCombinations(const Monitor& progress) const;
    std::vector<Attempt> extend(const std::vector<Attempt>& parents, std::optional<Costing> toBeat,
                                const Monitor& progress) const;
    std::optional<Attempt> withLast(const Attempt& whole, std::size_t dose) const;
    Costing costingOf(const Attempt& attempt) const;
    bool confirm(std::vector<Attempt> passing);
    bool report(Attempt& attempt, GoverningCases& cases) const;

    GoverningCases cases_;
    Monitor monitor_;
    Found found_;
    PriceBasis basis_;
    Attempt start_;
    Quantities before_;
    /// Each strength of each cure that helped and did not serve.
    std::vector<Attempt> partial_;
    bool served_ = false;
};

} // namespace earthmat

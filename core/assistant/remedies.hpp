#pragma once

#include "core/assistant/costs.hpp"

namespace earthmat {

/// A change to a failing design, solved at normal accuracy.
struct Remedy {
    /// For scripts, such as "corner_rods".
    std::string key;
    std::string title;
    Design design;
    Verdict verdict = Verdict::Fail;
    /// Its verdict's reason, and the conditions that it adds.
    std::vector<std::string> remarks;
    /// It adds conditions, or keeps them, to a pass.
    bool conditional = false;
    /// The highest share of a limit or an aim.
    double use = 0;
    /// The tightest in any fault and season.
    Check touch;
    Check step;
    Quantities added;
    /// As `costOf` gives it, with any surfacing that has a price. Nothing if what it adds has none.
    std::optional<double> cost;
    /// The highest in any fault and season.
    double rise = 0;
    /// The keys of the remedies that it is made of: its own, unless that is "combination".
    std::vector<std::string> parts;
    /// What is asked for besides a pass and is not met; empty if nothing.
    std::string shortfall;
    /// What the cost leaves out for want of a price; empty if nothing. It is among the remarks too.
    std::string unpriced;

    /// It has only been sketched so far. Its figures are estimates, and its verdict is `Incomplete`. No
    /// finished list has one.
    bool provisional = false;
    /// By its sketch, it will serve.
    bool promising = false;

    /// It passes, and has all else that is asked.
    bool serves() const { return verdict == Verdict::Pass && shortfall.empty(); }
};

struct RemedyList {
    /// Those that serve, cheapest first, and then the others by how near they come.
    std::vector<Remedy> remedies;
    /// The titles of those that were solved and did no good.
    std::vector<std::string> useless;
    /// The design was assessed, and did not pass or did not meet an aim.
    bool needed = false;
    /// Why something that might be expected is not among them.
    std::vector<std::string> notes;
};

/// Has no remedies for a design that passes and meets its aims, or that cannot be assessed. `watch` is given
/// the list so far each time that it changes: from any thread, but from one at a time.
RemedyList findRemedies(const Design& design, const Monitor& monitor = {},
                        const std::function<void(const RemedyList&)>& watch = {});

/// Costs the remedies at these prices, which their designs take too, and puts them in order. Nothing is
/// solved.
void priceRemedies(RemedyList& list, const Prices& prices);

} // namespace earthmat

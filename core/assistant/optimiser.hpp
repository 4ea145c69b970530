#pragma once

#include "core/assistant/trial.hpp"

namespace earthmat {

/// What a search has found so far. Its figures are of draft accuracy, but for those that nearly bind.
struct SearchState {
    /// By cost: each layout that no cheaper one matches in margin.
    std::vector<Candidate> front;
    std::size_t tried = 0;
};

struct Confirmation {
    /// With the figures of the fine study.
    Candidate candidate;
    /// At fine accuracy, of the whole design.
    Study study;
    /// It passes at normal and at fine accuracy.
    bool passes = false;
    /// And it has the margin and meets the aims that are asked for, in every soil that is.
    bool meetsRules = false;
};

Confirmation confirmLayout(Candidate candidate, const Monitor& monitor = {});

struct Optimum {
    SearchState search;
    /// The design as it was given, if it could be assessed.
    std::optional<Candidate> original;
    /// The cheapest that meets the rules.
    std::optional<Confirmation> best;
    /// If there is none, what binds.
    std::string obstacle;
};

/// Searches for the cheapest layout within the grid's outline. The same design always gives the same layout.
/// `watch` is called on this thread after each round. Throws InputError if the design is invalid or some of
/// its metal has no price.
Optimum optimise(Design design, const Monitor& monitor = {},
                 const std::function<void(const SearchState&)>& watch = {});

} // namespace earthmat

#pragma once

#include "core/assistant/aims.hpp"

namespace earthmat {

/// A variant of a design in every case, at normal accuracy.
struct Judgement {
    /// In the soil model in use.
    Study study;
    /// If it must pass in every soil that fits the readings, one of those in which it falls short.
    std::optional<Study> otherSoil;

    const Study& worst() const { return otherSoil ? *otherSoil : study; }
    /// It passes, and has all else that is asked.
    bool serves() const { return !otherSoil && study.verdict == Verdict::Pass && excessOf(study) <= 1; }
};

/// The faults, seasons and soils in which the variants of one design must pass, and the few of them that have
/// been seen to govern. Variants are sifted in those few, and judged in all. A judgement adds whichever
/// governed, so a case that was left out wrongly costs time and never gives a pass.
/// Copies share their soil tables and solutions, and each is for one thread at a time.
class GoverningCases {
public:
    /// It sketches the design as it is given, in every case. Throws InputError if that is invalid.
    GoverningCases(const Design& design, const Monitor& monitor);

    /// Of the design's essentials, in the soil where they come nearest to failing.
    const Study& sketched() const { return *sketched_; }
    /// Why no variant can be judged; empty if they can.
    const std::string& obstacle() const { return obstacle_; }
    /// How many solves a variant takes to sift, and how many faults each has.
    std::size_t grounds() const { return grounds_.size(); }
    std::size_t faults() const { return faults_.size(); }

    /// In whichever of the governing cases it comes nearest to failing. The study's design has only that soil
    /// and those faults.
    Study sift(const Design& variant, Accuracy accuracy, const Monitor& monitor);

    /// At normal accuracy in the soil model in use, with only the faults and seasons that govern. Its figures
    /// and their words are a whole study's, but its pass is no pass.
    Study outline(const Design& variant, const Monitor& monitor);

    /// With `quickly`, the other soils are only sketched, but for the worst.
    Judgement judge(const Design& variant, const Monitor& monitor, bool quickly = false);

    /// Takes up the cases that a copy has found to govern.
    void admitThoseOf(const GoverningCases& copy);

    /// A variant of a study's own design, with all the seasons and faults again.
    Design withAllCases(Design variant) const;

private:
    /// Among the soils, and among a study's seasons. The first of each is the soil model in use.
    using Ground = std::pair<std::size_t, std::size_t>;

    Design inSoil(Design variant, std::size_t soil) const;
    std::vector<Fault> governingFaults() const;
    void admit(const Study& study, std::size_t soil);
    std::vector<std::size_t> otherSoilsWorstFirst(const Design& variant, const Monitor& monitor) const;
    std::optional<Study> tryOtherSoils(const Design& variant, const Monitor& monitor, bool quickly);

    Design design_;
    std::vector<Soil> soils_;
    std::shared_ptr<const Study> sketched_;
    std::string obstacle_;
    std::map<Ground, ResponseCache> grounds_;
    std::set<std::size_t> faults_;
    ResponseCache whole_;
};

} // namespace earthmat

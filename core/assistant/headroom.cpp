#include "core/assistant/headroom.hpp"

#include "core/assistant/fault_changes.hpp"
#include "core/assistant/many_cases.hpp"
#include "core/assistant/utilisation.hpp"
#include "core/base/in_order.hpp"
#include "core/model/validation.hpp"
#include "core/standards/rules.hpp"

#include <span>

namespace earthmat {

namespace {

double downToThreeFigures(double value) {
    const double scale = std::pow(10.0, 2 - std::floor(std::log10(value)));
    return std::floor(value * scale + 1e-9) / scale;
}

/// Comes down from the top in steps, since a shorter fault's DC offset can make it the worse.
std::optional<double> highestPassing(double lowest, double highest,
                                     const std::function<bool(double)>& passes) {
    double above = highest;
    double value = highest;
    while (!passes(value)) {
        if (value <= lowest)
            return std::nullopt;
        above = value;
        value = std::max(lowest, downToThreeFigures(value / 2));
    }
    for (double middle = 0; (middle = downToThreeFigures((value + above) / 2)) > value && middle < above;)
        (passes(middle) ? value : above) = middle;
    return value;
}

/// Asks about one fault at a time. The search goes by the season that governs, and the others only confirm
/// what it finds: so the conductors' impedance is solved in no season that is not near a limit.
class SeasonTrials {
public:
    SeasonTrials(Design design, const ResponseCache& cache, const Monitor& monitor)
        : design_(std::move(design)), caches_(1 + design_.seasons.size(), cache), monitor_(monitor.quiet()) {}

    /// The highest value for which the fault that is made from it passes in every season.
    std::optional<double> highest(double lowest, double highest, std::size_t governing,
                                  const std::function<Fault(double)>& faultAt) {
        for (std::size_t season = governing, confirmed = 0; confirmed < caches_.size();
             season = (season + 1) % caches_.size()) {
            const std::optional<double> found =
                highestPassing(lowest, highest, [&](double value) { return passes(faultAt(value), season); });
            if (!found)
                return found;
            confirmed = *found == highest ? confirmed + 1 : 1;
            highest = *found;
        }
        return highest;
    }

private:
    bool passes(const Fault& fault, std::size_t season) {
        Design variant = inSeasonAlone(design_, season);
        variant.faults = faultAlone(fault, design_);
        return isValid(variant) &&
               runStudy(variant, Accuracy::Normal, monitor_, &caches_[season]).verdict == Verdict::Pass;
    }

    Design design_;
    std::vector<ResponseCache> caches_;
    Monitor monitor_;
};

/// Its cycles are rounded down, since a time that is any longer may fail.
Message longestTime(double seconds) {
    const Quantity time = asDuration(seconds).alone();
    const auto cycles = static_cast<std::size_t>(seconds * wordingInForce().frequency + 1e-9);
    if (wordingInForce().units != Units::Us || cycles == 0)
        return verbatim(time);
    return counted(cycles, "{1} ({0} cycle)", "{1} ({0} cycles)", time);
}

} // namespace

std::string Headroom::text() const {
    const Quantity time = asDuration(presentDuration);
    const Quantity current = asCurrent(presentCurrent);
    const Message byCurrent = largestCurrent
                                  ? phrase("Fault “{}” passes up to {} with a clearance time of {}.", fault,
                                           asCurrent(*largestCurrent), time)
                                        .inUs("Fault “{}” passes up to {} with a clearing time of {}.")
                                  : phrase("Fault “{}” fails at any current if it lasts {}.", fault, time);
    const Message byTime =
        !longestDuration ? phrase("At {} it fails however quickly it is cleared.", current)
        : anyDuration ? phrase("At {} it passes for any time up to {}, the longest that the standard covers.",
                               current, longestTime(*longestDuration))
                      : phrase("At {} it must be cleared within {}.", current, longestTime(*longestDuration));
    return say(sentences({byCurrent, byTime,
                          fromSources
                              ? phrase("These currents are what its sources would drive with perfect earths.")
                              : Message()}));
}

std::vector<Headroom> findHeadroom(const Design& design, const Monitor& monitor, ResponseCache* cache) {
    ResponseCache once;
    ResponseCache& responses = cache != nullptr ? *cache : once;
    const Design essentials = essentialsOf(withoutAims(design));
    const Study given = rankingStudyOf(essentials, monitor.part(0, 0.3), &responses);
    if (!obstacleTo(given).empty())
        return {};
    const DurationSpan span = rulesOf(design).shockDurations();
    std::vector<Headroom> all(design.faults.size());
    const auto find = [&](std::size_t index, SeasonTrials& trials) {
        const Fault& fault = design.faults[index];
        const std::span seasons(given.seasons.data(), 1 + design.seasons.size());
        const std::size_t governing =
            std::ranges::max_element(
                seasons, {},
                [&](const SeasonResult& season) { return season.faults[index].tightest().utilisation(); }) -
            seasons.begin();
        const double longest =
            downToThreeFigures(span.longest * std::min(1.0, fault.duration / fault.shockTime()));
        Headroom& room = all[index] = {fault.name, fault.nominalCurrent(), fault.duration};
        room.fromSources = std::ranges::any_of(
            fault.infeeds, [](const NetworkInfeed& one) { return one.voltage.has_value(); });
        room.largestCurrent = trials.highest(1, 5e5, governing, std::bind_front(withCurrent, fault));
        room.longestDuration =
            trials.highest(span.shortest, longest, governing, std::bind_front(withDuration, fault));
        room.anyDuration = room.longestDuration == longest;
    };
    // What the first solves with impedance serves most of the others.
    SeasonTrials first(essentials, responses, monitor);
    find(0, first);
    forEachInOrder(all.size() - 1, monitor.part(0.5, 1), [&](std::size_t i) {
        SeasonTrials trials = first;
        find(i + 1, trials);
    });
    return all;
}

} // namespace earthmat

#include "core/model/checking.hpp"
#include "core/model/size_limit.hpp"

#include <chrono>

namespace earthmat {

std::optional<double> yearOf(const std::string& date) {
    const auto number = [&](std::size_t from, std::size_t size) {
        return std::stoi(date.substr(from, size));
    };
    for (std::size_t i = 0; i < 10; ++i)
        if (date.size() != 10 || (i == 4 || i == 7 ? date[i] != '-' : date[i] < '0' || date[i] > '9'))
            return std::nullopt;
    const std::chrono::year year(number(0, 4));
    const std::chrono::year_month_day day = year / number(5, 2) / number(8, 2);
    if (!day.ok())
        return std::nullopt;
    return number(0, 4) +
           static_cast<double>((std::chrono::sys_days(day) - std::chrono::sys_days(year / 1 / 1)).count()) /
               366;
}

namespace checking {

namespace {

void checkDate(const std::string& date, const std::string& place) {
    if (!date.empty() && !yearOf(date))
        throw InputError(place, say("it must be a date written as 2026-03-14"));
}

void checkRisk(const Risk& risk, const std::string& place) {
    checkDate(risk.acceptedOn, place + ".accepted_on");
    if ((risk.check.empty() ? 0 : 1) + (risk.at ? 1 : 0) + (risk.voltage ? 1 : 0) > 1)
        throw InputError(place, say("give only one of \"{}\", \"{}\" and \"{}\"", "check", "at", "voltage"));
    if (risk.at && risk.path == ShockPath::HandToHand)
        throw InputError(
            place + ".path",
            say("a place has no voltage from hand to hand; follow a check, or type the voltage"));
    if (const auto& line = risk.line)
        require({1, line->towers}, line->towersAffected, place, ".line_statistics.towers_affected");
    if (const CheckId* followed = risk.followedCheck())
        checkEach(followed->ground, place + ".follows.ground",
                  [](const GroundId& ground, const std::string& item) {
                      if (ground.zone.empty() == (ground.kind == GroundKind::Zone))
                          throw InputError(
                              item, say("give \"{0}\" if the kind is \"{0}\", and not otherwise", "zone"));
                  });
}

void checkTest(const EarthTest& test, const std::string& place) {
    checkDate(test.date, place + ".date");
    SizeLimit{ranges::mostReadings, marked("readings")}.check(
        test.readings.size() + test.loops.size() + test.injection.touches.size(), place);
    checkEach(
        test.readings, place + ".readings", [&](const EarthTestReading& reading, const std::string& item) {
            if (test.probesInLine() && !(reading.distance >= 0 && reading.distance < test.currentProbe))
                throw InputError(
                    item, say("a reading at {} is not between the grid and the current probe, which is at {}",
                              asLength(reading.distance), asLength(test.currentProbe)));
        });
}

} // namespace

void checkRecordRules(const Design& design) {
    checkEach(design.risks, "risks", checkRisk);
    checkEach(design.earthTests, "earth_tests", checkTest);
}

} // namespace checking

} // namespace earthmat

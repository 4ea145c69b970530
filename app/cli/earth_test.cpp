#include "app/cli/earth_test.hpp"

#include "app/cli/console.hpp"

#include "core/io/files.hpp"
#include "core/io/record_results_json.hpp"
#include "core/model/validation.hpp"
#include "core/standards/fall_of_potential.hpp"
#include "core/wording/message.hpp"

#include <fmt/format.h>

namespace earthmat::cli {

namespace {

const EarthTest& onlyTestOf(const SheetReadings& sheet) {
    std::vector<std::string> names(sheet.tests.size());
    std::ranges::transform(sheet.tests, names.begin(), &EarthTest::name);
    if (names.size() != 1)
        throw InputError(names.empty() ? say("no row has both a distance and a reading")
                                       : say("the sheet has several tests, “{}”. Choose one with {}",
                                             fmt::to_string(fmt::join(names, "”, “")), "--traverse"));
    return sheet.tests.front();
}

} // namespace

int earthTest(const Arguments& arguments, const SheetFlags& flags) {
    const Units units = flags.lengthUnit == "ft" ? Units::Us : Units::Metric;
    const WordingScope scope(wordingOf({.display = {.units = units}}));
    const QString path = QString::fromStdString(arguments.input);
    const SheetReadings sheet = readFieldSheet(path, flags, SheetKind::EarthTest);
    return namingFile(path, [&] {
        const EarthTest& test = onlyTestOf(sheet);
        validate({.earthTests = {test}});
        const PotentialCurve curve(test);
        const std::vector findings = test.probesInLine()
                                         ? std::vector{sixtyTwoPerCentOf(curve, 0, units),
                                                       slopeMethodOf(curve, units), plateauOf(curve)}
                                         : std::vector{angledLeadOf(curve, 0, units)};
        const std::vector<Message> remarks = remarksOn(sheet);
        if (arguments.json)
            fmt::print("{}", writeEarthTestJson(test, findings, say(remarks), remarks));
        else
            for (const TestFinding& finding : findings)
                fmt::print("{:<14}{:>10}  {:<10} {}\n", finding.title,
                           finding.resistance ? asResistance(*finding.resistance).text() : "–",
                           std::string(finding.valid ? say("valid") : say("not valid")), finding.note);
        return std::ranges::any_of(findings, &TestFinding::valid) ? exitDone : exitNotPassed;
    });
}

} // namespace earthmat::cli

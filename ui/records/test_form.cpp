#include "ui/records/test_form.hpp"

#include "core/base/rounding.hpp"
#include "core/records/earth_wires.hpp"
#include "core/records/field_tests.hpp"
#include "core/wording/message.hpp"
#include "ui/records/record_inputs.hpp"

namespace earthmat {

namespace {

template <class... Members>
auto ofTest(std::size_t index, Members... members) {
    return memberOf(&Design::earthTests, index, members...);
}

bool hasDetails(const EarthTest& test) {
    return !test.instrument.empty() || !test.weather.empty() || test.leadAngle != 0;
}

/// Otherwise the choice changes no figure, and is folded away.
bool wiresMatter(const Design& design, const EarthTest& test) {
    return test.wiresConnected || hasEarthWires(design);
}

} // namespace

TestForm::TestForm(Document& document, const RecordCursor& cursor, Commands commands)
    : Form(document, nullptr), cursor_(cursor), commands_(std::move(commands)) {
    connect(&cursor, &RecordCursor::moved, this, &Form::refresh);
    refresh();
}

QString TestForm::shape() const {
    const std::optional<std::size_t> index = cursor_.index();
    if (!index)
        return {};
    const EarthTest& test = design().earthTests[*index];
    return QString("%1 %2 %3 %4 %5 %6 %7 %8")
        .arg(*index)
        .arg(static_cast<int>(test.method))
        .arg(static_cast<int>(test.injection.correction))
        .arg(test.route.has_value())
        .arg(test.probesInLine())
        .arg(hasDetails(test))
        .arg(wiresMatter(design(), test))
        .arg(test.resultFrom.empty());
}

void TestForm::build() {
    addTitle(say("Commissioning measurements"));
    addCommand({"drawRoute", say("Plan a Lead Route"),
                say("Draw the route on the plan to see what a fall-of-potential test along it should read.")},
               commands_.drawRoute);
    addCommand({"importTest", say("Import Readings…"),
                say("Imports the readings of a fall-of-potential test from a workbook or a text file.")},
               commands_.importReadings);
    addChoice(
        {"addTest", say("Add"),
         say("Adds a test whose readings you type or paste. Fall of potential includes the slope method and "
             "intersecting curves."),
         say("a test")},
        titlesOf(testMethodNames), [](const Design&) { return -1; },
        [](Design& design, int method) {
            const Box metal = boundsOf(metalOf(design));
            const double distance =
                roundNumberAbove(std::max(50.0, metal.empty() ? 0 : 4 * metal.longerSide()) /
                                 siteUnit(design.display.units).metres);
            design.earthTests.push_back(newTest(testMethodNames.at(method).value,
                                                distance * siteUnit(design.display.units).metres,
                                                design.display.units));
        });
    if (!cursor_.index())
        return;
    const std::size_t index = cursor_.index().value();
    const TestMethod method = design().earthTests[index].method;
    addHeading(say(titleIn(testMethodNames, method)), "test.remove", removalOf(&Design::earthTests, index));
    addTextAt(*this,
              {"test.name", say("Name"), say("The name shown in the register."), say("Test {}", index + 1)},
              ofTest(index, &EarthTest::name));
    addTextAt(*this,
              {"test.date", say("Date"),
               say("Dated tests are charted as a trend. Curves with the same date are used for the "
                   "intersecting-curves method."),
               say("yyyy-mm-dd")},
              ofTest(index, &EarthTest::date));
    addDetailRows(index);
    // A file may name a method for a test that has only its own.
    if ((method == TestMethod::FallOfPotential && design().earthTests[index].probesInLine()) ||
        !design().earthTests[index].resultFrom.empty())
        addResultChoice(index);
    if (method == TestMethod::FallOfPotential)
        addRouteRows(index);
    if (method == TestMethod::Injection)
        addInjectionRows(index);
    if (method == TestMethod::ClampOn)
        addSwitch({"wholeSystem", say("These are all the electrodes"),
                   say("Select this if the readings cover every electrode of one bonded system. Each "
                       "electrode's own resistance can then be calculated.")},
                  ofTest(index, &EarthTest::wholeSystem),
                  [index](Design& design, bool on) { design.earthTests[index].wholeSystem = on; });
    if (method != TestMethod::StarDelta)
        return;
    addNote(say("Enter the two-point readings between the grid (1) and three probes (2 to 4) set 120° apart "
                "around it."));
    for (std::size_t pair = 0; pair < starDeltaPairs.size(); ++pair) {
        const QString key = qt(starDeltaPairs.at(pair));
        addNumber(numberAt(
            {key, key.toUpper(), say("The resistance between {} and {}.", key.mid(1, 1), key.mid(2, 1)),
             say("not read")},
            ranges::impedance,
            [ index, pair ](auto& design) -> auto& { return design.earthTests.at(index).pairs.at(pair); }));
    }
}

void TestForm::addWiresChoice(std::size_t index) {
    addChoice(
        {"wiresConnected", say("Earth wires"),
         say("Whether earth wires and cable sheaths were connected during the test. If they were, it is "
             "compared with the combined impedance, and not with the grid alone.")},
        {say("Not stated"), say("Connected"), say("Disconnected")},
        [index](const Design& design) {
            const std::optional<bool> connected = design.earthTests.at(index).wiresConnected;
            return !connected ? 0 : *connected ? 1 : 2;
        },
        [index](Design& design, int choice) {
            design.earthTests.at(index).wiresConnected =
                choice == 0 ? std::nullopt : std::optional(choice == 1);
        });
}

void TestForm::addDetailRows(std::size_t index) {
    const EarthTest& test = design().earthTests[index];
    const bool matter = wiresMatter(design(), test);
    if (matter)
        addWiresChoice(index);
    if (!addFold({"test.details", say("How the test was made"),
                  say("Records the instrument, the weather and how the leads were laid.")},
                 hasDetails(test)))
        return;
    if (!matter)
        addWiresChoice(index);
    if (test.method == TestMethod::FallOfPotential)
        addNumber(
            numberAt({"leadAngle", say("Lead angle"),
                      say("Anticlockwise from the current lead to the potential lead. It is 0 if both probes "
                          "are on one line, as the 61.8 % rule and the slope method need.")},
                     ranges::leadAngle, ofTest(index, &EarthTest::leadAngle)));
    addTextAt(
        *this,
        {"test.instrument", say("Instrument"), say("The tester's type, serial number and calibration.")},
        ofTest(index, &EarthTest::instrument));
    addTextAt(*this,
              {"test.weather", say("Weather"),
               say("The weather and the state of the ground, such as wet or frozen.")},
              ofTest(index, &EarthTest::weather));
}

void TestForm::addResultChoice(std::size_t index) {
    QStringList choices{say("First valid method")};
    if (design().earthTests[index].method == TestMethod::FallOfPotential)
        choices += titlesOf(fallMethods);
    addChoice(
        {"resultFrom", say("Result from"),
         say("The method that gives the measured value. If the first valid method gives a higher figure, the "
             "verdict goes by that."),
         say("another method")},
        choices,
        [index](const Design& design) {
            const std::string& key = design.earthTests.at(index).resultFrom;
            const auto chosen = std::ranges::find(fallMethods, key, &FallMethod::key);
            return key.empty()                   ? 0
                   : chosen == fallMethods.end() ? -1
                                                 : 1 + static_cast<int>(chosen - fallMethods.begin());
        },
        [index](Design& design, int choice) {
            design.earthTests.at(index).resultFrom = choice == 0 ? "" : fallMethods.at(choice - 1).key;
        });
}

void TestForm::addRouteRows(std::size_t index) {
    addNumber({{"currentProbe", say("Current probe"),
                say("The distance from the tester's connection to the current probe. The distances in the "
                    "table follow it until a reading is entered.")},
               ranges::leadLength,
               [index](const Design& design) { return design.earthTests.at(index).currentProbe; },
               [index](Design& design, std::optional<double> distance) {
                   EarthTest& test = design.earthTests.at(index);
                   if (PotentialCurve(test).points().empty())
                       for (EarthTestReading& reading : test.readings)
                           reading.distance =
                               toMicrometre(reading.distance * distance.value() / test.currentProbe);
                   test.currentProbe = distance.value();
               }});
    addSwitch(
        {"hasRoute", say("The lead route is known"),
         say("With a lead route, the chart shows the curve that this grid should give in this soil.")},
        [index](const Design& design) { return design.earthTests.at(index).route.has_value(); },
        [index](Design& design, bool on) {
            design.earthTests.at(index).route = on ? std::optional(LeadRoute{}) : std::nullopt;
        });
    if (!design().earthTests[index].route)
        return;
    addNumbers(say("From"),
               {numberAt({"route.x", "X", say("Where the tester is connected.")}, ranges::coordinate,
                         ofTest(index, &EarthTest::route, &LeadRoute::start, &Vec2::x)),
                numberAt({"route.y", "Y", say("Where the tester is connected.")}, ranges::coordinate,
                         ofTest(index, &EarthTest::route, &LeadRoute::start, &Vec2::y))});
    addNumber(numberAt({"route.direction", say("Direction"), say("Anticlockwise from the x axis.")},
                       ranges::angle, ofTest(index, &EarthTest::route, &LeadRoute::direction)));
}

void TestForm::addInjectionRows(std::size_t index) {
    const NoiseCorrection correction = design().earthTests[index].injection.correction;
    const auto rise = [index](auto member) {
        return ofTest(index, &EarthTest::injection, &Injection::rise, member);
    };
    addNumber(numberAt({"testCurrent", say("Test current"),
                        say("A current above 50 A usually gives readings that stand clear of interference.")},
                       ranges::current, ofTest(index, &EarthTest::injection, &Injection::current)));
    addNumber(numberAt({"testReduction", say("Reduction factor"),
                        say("The reduction factor of the line that carries the test current. It is 1 with no "
                            "earth wire or cable sheath.")},
                       ranges::splitFactor,
                       ofTest(index, &EarthTest::injection, &Injection::reductionFactor)));
    addChoiceAt(
        *this,
        {"correction", say("Correction"), say("How interference voltages are removed, to EN 50522 L.4.")},
        noiseCorrectionNames, ofTest(index, &EarthTest::injection, &Injection::correction));
    addHeading(say("Measured EPR"));
    addNumber(numberAt({"rise.first",
                        correction == NoiseCorrection::None   ? say("Reading")
                        : correction == NoiseCorrection::Beat ? say("Highest")
                                                              : say("Before"),
                        say("The voltage to remote earth with the test current on."), say("not read")},
                       ranges::testVoltage, rise(&VoltageReading::first)));
    if (correction != NoiseCorrection::None)
        addNumber(numberAt({"rise.second", correction == NoiseCorrection::Beat ? say("Lowest") : say("After"),
                            say("The voltage to remote earth with the test current on."), say("not read")},
                           ranges::testVoltage, rise(&VoltageReading::second)));
    addNumber(numberAt({"rise.off", say("Current off"),
                        say("The interference voltage, with the test current off."), say("not read")},
                       ranges::testVoltage, rise(&VoltageReading::disturbance)));
    addNote(say("Enter touch voltages in the table, as read by a high-impedance voltmeter. Readings across 1 "
                "kΩ, to EN 50522 Annex H, go beside them."));
}

} // namespace earthmat

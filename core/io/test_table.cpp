#include "core/io/test_table.hpp"

#include "core/base/input_error.hpp"
#include "core/io/typed_text.hpp"
#include "core/wording/message.hpp"

namespace earthmat {

namespace {

QString cellText(std::optional<double> value, const Range& range, Units units) {
    return value ? NumberFormat{range, Measure::Site, units}.text(*value) : QString();
}

template <class Row>
Row& rowAt(std::vector<Row>& rows, std::size_t index, const Row& blank) {
    return index < rows.size() ? rows[index] : rows.emplace_back(blank);
}

/// Nothing if the cell is blank or holds something else.
std::optional<double> lengthIn(const EarthTest& test, std::size_t row, int column) {
    if (test.method == TestMethod::FallOfPotential && column == 0 && row < test.readings.size())
        return test.readings[row].distance;
    if (test.method == TestMethod::Injection && (column == 1 || column == 2) &&
        row < test.injection.touches.size())
        if (const std::optional<Vec2>& at = test.injection.touches[row].at)
            return column == 1 ? at->x : at->y;
    return std::nullopt;
}

/// A blank takes the whole place away.
void setCoordinate(std::optional<Vec2>& place, double Vec2::*axis, std::optional<double> value) {
    place = value ? std::optional(place.value_or(Vec2{})) : std::nullopt;
    if (place)
        (*place).*axis = value.value();
}

/// A touch reading's name and place come before its voltages.
constexpr int firstVoltageColumn = 3;

/// With an open circuit, and as many again across 1 kΩ.
int voltageColumns(const Injection& test) {
    return test.correction == NoiseCorrection::None ? 1 : 3;
}

/// `column` counts from the first voltage.
template <class Touch>
auto& voltageIn(Touch& touch, const Injection& test, int column) {
    auto& volts = column < voltageColumns(test) ? touch.volts : touch.loaded;
    const int which = column % voltageColumns(test);
    return which == 0 ? volts.first : which == 1 ? volts.second : volts.disturbance;
}

} // namespace

bool hasLoadedReadings(const EarthTest& test) {
    return std::ranges::any_of(test.injection.touches,
                               [](const TouchReading& touch) { return touch.loaded != VoltageReading{}; });
}

QStringList testHeadings(const EarthTest& test, Units units, bool withLoaded) {
    const std::string_view unit = siteUnit(units).symbol;
    const NoiseCorrection correction = test.injection.correction;
    if (test.method == TestMethod::ClampOn)
        return {say("Electrode"), say("Loop, {}", "Ω")};
    if (test.method != TestMethod::Injection)
        return {say("Distance, {}", unit), say("Reading, {}", "Ω")};
    const QStringList voltages = correction == NoiseCorrection::None ? QStringList{say("Reading, {}", "V")}
                                 : correction == NoiseCorrection::Beat
                                     ? QStringList{say("High, V"), say("Low, V"), say("Off, V")}
                                     : QStringList{say("Before, V"), say("After, V"), say("Off, V")};
    QStringList headings = QStringList{say("Touch at"), say("X, {}", unit), say("Y, {}", unit)} + voltages;
    if (!withLoaded && !hasLoadedReadings(test))
        return headings;
    for (const QString& voltage : voltages)
        headings << "1 kΩ\n" + voltage;
    return headings;
}

Cells testCells(const EarthTest& test, Units units) {
    Cells cells;
    for (const EarthTestReading& reading : test.readings)
        cells.push_back({cellText(reading.distance, ranges::coordinate, units),
                         cellText(reading.resistance, ranges::testResistance, units)});
    for (const LoopReading& loop : test.loops)
        cells.push_back(
            {QString::fromStdString(loop.name), cellText(loop.resistance, ranges::impedance, units)});
    for (const TouchReading& touch : test.injection.touches) {
        cells.push_back({QString::fromStdString(touch.name)});
        for (const auto axis : {&Vec2::x, &Vec2::y})
            cells.back() << (touch.at ? cellText((*touch.at).*axis, ranges::coordinate, units) : QString());
        for (int column = 0; column < 2 * voltageColumns(test.injection); ++column)
            cells.back() << cellText(voltageIn(touch, test.injection, column), ranges::testVoltage, units);
    }
    return cells;
}

void setTestCell(EarthTest& test, std::size_t row, int column, const QString& typed, Units units) {
    // A length is shown rounded, so one that comes back unchanged keeps its value.
    if (const auto length = lengthIn(test, row, column);
        length && cellText(length, ranges::coordinate, units) == typed.trimmed())
        return;
    const auto number = [&](const Range& range) {
        return NumberFormat{range, Measure::Site, units}.parse(typed);
    };
    const auto optional = [&](const Range& range) {
        return typed.trimmed().isEmpty() ? std::nullopt : std::optional(number(range));
    };

    if (test.method == TestMethod::FallOfPotential) {
        if (column > 0 && row >= test.readings.size())
            throw InputError(say("enter the reading's distance first"));
        if (column == 0)
            rowAt(test.readings, row, {}).distance = number(ranges::coordinate);
        else
            test.readings[row].resistance = optional(ranges::testResistance);
    } else if (test.method == TestMethod::ClampOn) {
        LoopReading& loop = rowAt(test.loops, row, {say("Electrode {}", row + 1)});
        if (column == 0)
            loop.name = typed.trimmed().toStdString();
        else
            loop.resistance = optional(ranges::impedance);
    } else if (test.method == TestMethod::Injection) {
        TouchReading& touch = rowAt(test.injection.touches, row, {say("Location {}", row + 1)});
        if (column == 0)
            touch.name = typed.trimmed().toStdString();
        else if (column < firstVoltageColumn)
            setCoordinate(touch.at, column == 1 ? &Vec2::x : &Vec2::y, optional(ranges::coordinate));
        else
            voltageIn(touch, test.injection, column - firstVoltageColumn) = optional(ranges::testVoltage);
    }
}

void removeTestRows(EarthTest& test, std::size_t first, std::size_t count) {
    const auto removeFrom = [&](auto& rows) {
        const auto at = [&](std::size_t index) {
            return rows.begin() + static_cast<std::ptrdiff_t>(std::min(index, rows.size()));
        };
        rows.erase(at(first), at(first + count));
    };
    removeFrom(test.readings);
    removeFrom(test.loops);
    removeFrom(test.injection.touches);
}

} // namespace earthmat

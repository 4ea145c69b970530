#include "core/sheets/test_sheet.hpp"

#include "core/base/input_error.hpp"
#include "core/sheets/sheet_readings.hpp"

namespace earthmat {

TestSheet readTestSheet(const std::vector<Sheet>& sheets, LengthUnit unit) {
    std::vector<LeftOut> skipped;
    const SheetOptions options{.usualLengthUnit = readUnit(QString::fromStdString(std::string(unit.symbol)))};
    SheetReadings read =
        readTables(findReadingTables(sheets, skipped, SheetKind::EarthTest), options, SheetKind::EarthTest);
    // The caller may know where the current probe was, unless the readings are only shares of that.
    const bool placed = std::ranges::all_of(read.tables, [](const SheetReadings::Understanding& table) {
        return std::ranges::count(table.columns, Role::Spacing, &ColumnMeaning::role) > 0;
    });
    for (const Doubt& doubt : read.doubts)
        if (doubt.flag == "--decimal")
            throw InputError(say("{}, since the decimal sign could be a point or a comma", doubt.question));
        else if (doubt.flag != "--current-probe" || !placed || !doubt.otherFlag.isEmpty())
            throw InputError(doubt.question.toStdString());
    if (read.tests.size() != 1)
        throw InputError(
            read.tests.empty()
                ? say("no row has both a distance and a reading")
                : say("there is a second column or table of readings; put each test in a sheet of its own"));
    const EarthTest& test = read.tests.front();
    TestSheet sheet{.readings = test.readings,
                    .currentProbe = test.currentProbe > 0 ? std::optional(test.currentProbe) : std::nullopt,
                    .leadAngle = test.leadAngle};
    std::ranges::move(skipped, std::back_inserter(read.leftOut));
    std::erase_if(read.leftOut, [](const LeftOut& row) { return row.id == "above_headings"; });
    sheet.remarkMessages = remarksOn(read);
    std::erase_if(sheet.remarkMessages,
                  [](const Message& remark) { return remark.id() == "current_probe_from_title"; });
    sheet.remarks = say(sheet.remarkMessages);
    return sheet;
}

} // namespace earthmat

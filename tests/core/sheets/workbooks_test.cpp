#include "core/io/archive.hpp"
#include "core/io/files.hpp"
#include "core/sheets/cell_format.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

#include <QtEndian>

#include <numbers>

namespace earthmat::test {

namespace {

using testing::ElementsAre;

QByteArray savedWorkbook(const QString& name) {
    return readFile(sourcePath("tests/data/workbooks/" + name));
}

QByteArray zipOfParts(const std::map<std::string, std::string>& parts) {
    Attachments files;
    for (const auto& [name, text] : parts)
        files[name] = std::make_shared<const std::string>(text);
    return packZip(files);
}

QByteArray xlsxOfWorksheet(const std::string& worksheet, const std::string& settings = "") {
    return zipOfParts({{"xl/workbook.xml", R"(<w><sheet name="S" id="a"/>)" + settings + "</w>"},
                       {"xl/_rels/workbook.xml.rels", R"(<R><R Id="a" Target="a.xml"/></R>)"},
                       {"xl/a.xml", "<w>" + worksheet + "</w>"}});
}

QByteArray odsOfTable(const std::string& table, const std::string& styles = "") {
    return zipOfParts(
        {{"content.xml", R"(<d xmlns:n="datastyle">)" + styles + R"(<spreadsheet><table name="S">)" + table +
                             "</table></spreadsheet></d>"}});
}

/// Its fields are in hexadecimal.
QByteArray biffRecord(quint16 type, const char* fields) {
    const QByteArray content = QByteArray::fromHex(fields);
    QByteArray header(4, 0);
    qToLittleEndian(type, header.data());
    qToLittleEndian(static_cast<quint16>(content.size()), header.data() + 2);
    return header + content;
}

/// A bare stream with one worksheet, which begins at byte 28.
QByteArray xlsOfRecords(const QByteArray& records, bool excel95 = false) {
    return biffRecord(0x809, excel95 ? "0005 0500" : "0006 0500") +
           biffRecord(0x85, excel95 ? "1c000000 00 00 05 53e4756c65" : "1c000000 00 00 04 00 53e4756c") +
           biffRecord(0x0a, "") + biffRecord(0x809, "0006 1000") + records + biffRecord(0x0a, "");
}

/// Each cell's text, with "#" before a number, "!" before an unsaved formula, and its unit in brackets.
std::string shownCell(const Cell& cell) {
    return ((cell.number ? "#" + QString::number(*cell.number) : (cell.unsaved ? "!" : "") + cell.text) +
            (cell.unit.isEmpty() ? "" : "[" + cell.unit + "]"))
        .toStdString();
}

std::string shownSheet(const Sheet& sheet) {
    std::string text;
    for (const SheetRow& row : sheet.rows)
        for (const Cell& cell : row)
            text += shownCell(cell) + (&cell == &row.back() ? "\n" : "|");
    return text;
}

std::string shownWorkbook(const QByteArray& bytes) {
    return shownSheet(readSheets(bytes).at(0));
}

std::vector<std::array<std::size_t, 4>> mergesOf(const Sheet& sheet) {
    std::vector<std::array<std::size_t, 4>> all;
    all.reserve(sheet.merged.size());
    for (const MergedCells& range : sheet.merged)
        all.push_back({range.row, range.column, range.rows, range.columns});
    return all;
}

std::string whyRefused(const QByteArray& bytes) {
    return refusal([&] { readSheets(bytes); });
}

class WorkbookSavedAs : public testing::TestWithParam<QString> {};

} // namespace

// What each should hold is in tests/data/workbooks/make.py.
TEST_P(WorkbookSavedAs, HasItsValuesAsShownAndTellsWhatIsHiddenOrMerged) {
    const std::vector<Sheet> sheets = readSheets(savedWorkbook("survey." + GetParam()));
    ASSERT_EQ(sheets.size(), 3);
    EXPECT_EQ(sheets[0].name.toStdString(), "Süd");
    EXPECT_EQ(shownSheet(sheets[0]), "Line Ω north||||\n"
                                     "Spacing|R|old|Probe depth|Other\n"
                                     "#1[ft]|#15.9|#7|#0.3|#61.8[%]\n"
                                     "#2[ft]|#7.96[mΩ]|#7||2026-03-14\n"
                                     "#4[ft]|#999|#7||#DIV/0!\n"
                                     "#8[ft]|#-1.99|#7||#16[ft]\n"
                                     "||||ab\n"
                                     "||||\n"
                                     "||||#1.5[kΩ]\n"
                                     "||||#0.5[in]\n"
                                     "||||#5[ft]\n"
                                     "||||#3[Ω]\n"
                                     "||||#12[%]\n");
    EXPECT_THAT(sheets[0].hiddenRows, ElementsAre(4));
    EXPECT_THAT(sheets[0].hiddenColumns, ElementsAre(2));
    EXPECT_THAT(mergesOf(sheets[0]), ElementsAre(ElementsAre(0, 0, 1, 5), ElementsAre(2, 3, 4, 1)));
    EXPECT_TRUE(shownSheet(sheets[1]) ==
                std::string(9000, 'n') + "\n" + QString("Ω").repeated(9000).toStdString() + "\nlast\n");
    EXPECT_FALSE(sheets[0].hidden || sheets[1].hidden);
    EXPECT_TRUE(sheets[2].hidden && sheets[2].name == "Old" && sheets[2].rows.empty());
}

TEST_P(WorkbookSavedAs, HasTheResultsOfItsFormulasInFull) {
    const Sheet sheet = readSheets(savedWorkbook("readings." + GetParam())).at(0);
    EXPECT_THAT(sheet.rows.at(3).at(1).number.value_or(0), within(1e-13, 100 / (8 * std::numbers::pi)));
}

TEST_P(WorkbookSavedAs, MayCountItsDaysFrom1904) {
    EXPECT_EQ(shownWorkbook(savedWorkbook("1904." + GetParam())), "2026-03-14\n");
}

TEST_P(WorkbookSavedAs, IsRefusedForItsPassword) {
    EXPECT_THAT(whyRefused(savedWorkbook("locked." + GetParam())), HasSubstr("protected by a password"));
}

TEST_P(WorkbookSavedAs, IsNeverReadInPartWhenCutShort) {
    const QByteArray whole = savedWorkbook("survey." + GetParam());
    const std::string expected = shownWorkbook(whole);
    for (qsizetype size = 8; size < whole.size(); size += 397)
        if (const std::string cause = whyRefused(whole.left(size)); cause.empty())
            EXPECT_EQ(shownWorkbook(whole.left(size)), expected) << size;
        else
            EXPECT_THAT(cause, HasSubstr("damaged")) << size;
}

INSTANTIATE_TEST_SUITE_P(Kinds, WorkbookSavedAs, testing::Values("xlsx", "xls", "ods"),
                         [](const auto& kind) { return kind.param.toStdString(); });

TEST(NumberFormats, GiveTheUnitAndTheScaleThatAreShown) {
    // By ECMA-376 Part 1, 18.8.31, and 18.17.4 for the dates.
    const std::vector<std::tuple<const char*, double, const char*>> cases{
        {"General", 2.5, "#2.5"},
        {"General\" ft\"", 2.5, "#2.5[ft]"},
        {"0\\ \\m", 2, "#2[m]"},
        {"0.0 m", 2, "#2[m]"},
        {"0.0\\'", 2, "#2[']"},
        {"0\\\"", 2, "#2[\"]"},
        {"0.00E+00\" Ω·m\"", 2, "#2[Ω·m]"},
        {"# ?/8\" in\"", 2.5, "#2.5[in]"},
        {"\"a = \"0\" yd\"", 2, "#2[yd]"},
        {"0\" m; dry\"", 2, "#2[m; dry]"},
        {"0\" (m)\"", 2, "#2[m]"},
        {"0\" mV(rms)\"", 2, "#2[mV(rms)]"},
        {"#,##0.00\\ [$Ω-407]", 2, "#2[Ω]"},
        {"[Red]#,##0.0_);(#,##0.0)", -2, "#-2"},
        {"_(* #,##0_);_(* \\(#,##0\\);_(* \"-\"??_);_(@_)", 0, "#0"},
        {"0\" m\";-0\" ft\"", -2, "#-2[ft]"},
        {"0\" m\";-0\" ft\"", 0, "#0[m]"},
        {"0;-0;\"open\"", 0, "open"},
        {"[>=1000000]0.0,,\" MΩ\";[>=1000]0.0,\" kΩ\";0\" Ω\"", 2e6, "#2[MΩ]"},
        {"[>=1000000]0.0,,\" MΩ\";[>=1000]0.0,\" kΩ\";0\" Ω\"", 1000, "#1[kΩ]"},
        {"[>=1000000]0.0,,\" MΩ\";[>=1000]0.0,\" kΩ\";0\" Ω\"", 999, "#999[Ω]"},
        {"0.0%", 0.5, "#50[%]"},
        {"0\\%", 50, "#50[%]"},
        {"d-mmm", 1, "1900-01-01"},
        {"[$-409]mmmm\\ yyyy;@", 38749, "2006-02-01"},
        {"m/d/yy h:mm AM/PM", 38749.75, "2006-02-01 18:00:00"},
        {"mm:ss.0", 0.5, "12:00:00"},
        {"[h]:mm", 0.25, "06:00:00"},
        {"yyyy", 1e300, "########"}};
    for (const auto& [code, value, expected] : cases)
        EXPECT_EQ(shownCell(CellFormat(code).cellOf(value, dayZeroOf(false))), expected) << code;
    EXPECT_EQ(shownCell(CellFormat("@\" ft\"").cellOf("5")), "5[ft]");
    EXPECT_EQ(shownCell(CellFormat("0\" ft\"").cellOf("5")), "5");
}

TEST(Xlsx, AStrictOneIsFoundByItsLinksInAnyLetterCase) {
    const std::string type = "http://purl.oclc.org/ooxml/officeDocument/relationships/";
    const auto link = [&](const std::string& kind, const std::string& target) {
        return "<Relationship Id='" + kind + "' Type='" + type + kind + "' Target='" + target + "'/>";
    };
    EXPECT_EQ(
        shownWorkbook(zipOfParts(
            {{"_rels/.rels", "<R>" + link("officeDocument", "/Book/main.xml") + "</R>"},
             {"book\\Main.xml", R"(<w><workbookPr date1904="true"/><sheet name="S" id="worksheet"/></w>)"},
             {"BOOK/_rels/main.xml.rels", "<R>" + link("worksheet", "../my%20sheet.xml") +
                                              link("sharedStrings", "T.xml") + link("styles", "f.xml") +
                                              "</R>"},
             {"book/t.xml", "<sst><si><t>a_x000D_\nft _x005F_x0041_ _x03A9_</t></si></sst>"},
             {"book/f.xml",
              R"(<s><numFmt numFmtId="164" formatCode="0\m"/><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
                  <cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="10"/></cellXfs>
                  <dxfs><dxf><numFmt numFmtId="164" formatCode="0%"/></dxf></dxfs></s>)"},
             {"My Sheet.xml", R"(<w><row><c t="s"><v>0</v></c><c s="1"><v>1</v></c><c s="2"><v>1</v></c>
                  <c s="3"><v>1</v></c><c t="d"><v>2026-03-14T00:00:00Z</v></c><c t="e"><v>#N/A</v></c></row></w>)"}})),
        "a ft _x0041_ Ω|1904-01-02|#1[m]|#100[%]|2026-03-14|#N/A\n");
}

TEST(Xlsx, AFormulaWithNoResultIsMarked) {
    EXPECT_EQ(shownWorkbook(xlsxOfWorksheet(R"(<row><c><f>1/B2</f><v/></c><c><f t="shared" si="0"/></c>
        <c t="str"><f>""</f><v/></c><c><f>1-1</f><v>0</v></c></row>)")),
              "!=1/B2|!=…||#0\n");
    const std::string onLoad = R"(<calcPr fullCalcOnLoad="1"/>)";
    EXPECT_EQ(shownWorkbook(xlsxOfWorksheet("<row><c><f>2*3</f><v>0</v></c><c><v>0</v></c></row>", onLoad)),
              "!=2*3|#0\n");
    EXPECT_EQ(shownWorkbook(
                  xlsxOfWorksheet("<row><c><f>1-1</f><v>0</v></c><c><f>2*3</f><v>6</v></c></row>", onLoad)),
              "#0|#6\n");
}

TEST(Xlsx, WhatHasNoSizeIsHiddenAndRangesEndWithTheCells) {
    const Sheet sheet =
        readSheets(xlsxOfWorksheet(R"(<col min="1" max="1" width="0"/><col min="2" max="2" width="9"/>
        <col min="3" max="16384" hidden="1"/><row ht="0"><c><v>1</v></c><c><v>2</v></c><c><v>3</v></c></row>
        <row collapsed="1" hidden="0"><c><v>4</v></c></row><row hidden="true"><c><v>5</v></c></row><row r="900000" hidden="1"/>
        <mergeCell ref="A2:A1048576"/><mergeCell ref="A2:A1048576"/><mergeCell ref="F1:G2"/>)"))
            .at(0);
    EXPECT_EQ(shownSheet(sheet), "#1|#2|#3\n#4||\n||\n");
    EXPECT_THAT(sheet.hiddenRows, ElementsAre(0, 2));
    EXPECT_THAT(sheet.hiddenColumns, ElementsAre(0, 2));
    EXPECT_THAT(mergesOf(sheet), ElementsAre(ElementsAre(1, 0, 2, 1)));
}

TEST(Xlsx, WhatIsMissingIsNeverTakenForBlank) {
    EXPECT_THAT(whyRefused(xlsxOfWorksheet(R"(<row><c t="s"><v>0</v></c></row>)")),
                HasSubstr("text of A1 is missing"));
    EXPECT_THAT(whyRefused(xlsxOfWorksheet(R"(<row><c s="1"><v>0</v></c></row>)")),
                HasSubstr("format of A1 is missing"));
    EXPECT_THAT(whyRefused(xlsxOfWorksheet(R"(<row><c r="7"><v>0</v></c></row>)")),
                HasSubstr("not the address"));
    EXPECT_THAT(whyRefused(xlsxOfWorksheet("", R"(<sheet name="T" id="b"/>)")), HasSubstr("“T” is missing"));
    EXPECT_THAT(whyRefused(xlsxOfWorksheet(
                    R"(<row><c r="C3"><v>1</v></c></row><mergeCell ref="A1:B2"/><mergeCell ref="B2:C3"/>)")),
                HasSubstr("overlap at B2"));
}

TEST(Ods, RepeatsGroupsAndTheStylesOfColumnsAreFollowed) {
    const Sheet sheet =
        readSheets(
            odsOfTable(R"(<table-column default-cell-style-name="child"/><table-column style-name="none"/>
        <table-header-rows><table-row number-rows-repeated="2"><table-cell value-type="float" value="2" number-columns-repeated="2"/></table-row></table-header-rows>
        <table-row-group display="false"><table-row><table-cell formula="of:=1/[.A1]"/></table-row></table-row-group>
        <table-row visibility="filter"><table-cell><p>a<s/><span>(m)</span></p></table-cell></table-row>
        <table-row visibility="collapse" number-rows-repeated="1000000"><table-cell number-columns-repeated="16384"/></table-row>)",
                       R"(<n:number-style name="N"><n:number/><n:text> ft</n:text></n:number-style>
        <style name="feet" family="table-cell" data-style-name="N"/><style name="child" family="table-cell" parent-style-name="feet"/>
        <style name="none" family="table-column"><table-column-properties column-width="0cm"/></style>)"))
            .at(0);
    EXPECT_EQ(shownSheet(sheet), "#2[ft]|#2\n#2[ft]|#2\n!=1/[.A1]|\na (m)|\n");
    EXPECT_THAT(sheet.hiddenRows, ElementsAre(2, 3));
    EXPECT_THAT(sheet.hiddenColumns, ElementsAre(1));
}

TEST(Ods, RepeatsKeepWithinTheLimits) {
    const auto repeated = [](const std::string& cell) {
        return whyRefused(
            odsOfTable(R"(<table-row number-rows-repeated="4000000000">)" + cell + "</table-row>"));
    };
    EXPECT_THAT(repeated(R"(<table-cell value-type="float" value="1"/>)"), HasSubstr("20000 rows"));
    EXPECT_THAT(repeated(R"(<table-cell number-columns-spanned="2"/>)"), HasSubstr("200000 merged"));
    EXPECT_THAT(repeated("<table-cell><p> </p></table-cell>"), HasSubstr("200000 filled"));
}

TEST(Xls, PackedNumbersAreThoseOfTheSpecificationAndAChartsPointsAreNoCells) {
    // A double's top bits, the same in hundredths, a whole number, and a negative one in hundredths.
    const QByteArray packed =
        biffRecord(0xbd, "0000 0000  0000 0000f03f  0000 0100f03f  0000 1e000000  0000 e7ffffff  0300");
    const QByteArray chart = biffRecord(0x809, "0006 2000") +
                             biffRecord(0x203, "0000 0000 0000 0000000000002240") + biffRecord(0x0a, "");
    EXPECT_EQ(shownWorkbook(xlsOfRecords(packed + chart + biffRecord(0x205, "0000 0400 0000 2a 01"))),
              "#1|#0.01|#7|#-0.07|#N/A\n");
}

TEST(Xls, OfExcel95HasItsTextInACodePage) {
    const Sheet sheet = readSheets(xlsOfRecords(biffRecord(0x204, "0000 0000 0000 0200 b56d"), true)).at(0);
    EXPECT_EQ(sheet.name.toStdString() + shownSheet(sheet), "Säuleµm\n");
}

TEST(Xls, AFormulaThatWasNeverWorkedOutIsMarked) {
    const QByteArray blank = biffRecord(0x06, "0000 0000 0000 030000000000ffff 0000 00000000 0300 1e0500");
    const QByteArray zero = biffRecord(0x06, "0000 0100 0000 0000000000000000 0200 00000000 0300 1e0500");
    const QByteArray real = biffRecord(0x06, "0000 0200 0000 0000000000001440 0200 00000000 0300 1e0500");
    EXPECT_EQ(shownWorkbook(xlsOfRecords(blank + zero)), "!=…|!=…\n");
    EXPECT_EQ(shownWorkbook(xlsOfRecords(blank + zero + real)), "|#0|#5\n");
}

TEST(Xls, WithDamagedBytesIsRefusedOrReadButNeverCrashes) {
    const QByteArray whole = savedWorkbook("readings.xls");
    Dice dice(3);
    int refused = 0;
    for (int trial = 0; trial < 2000; ++trial) {
        QByteArray bytes = whole;
        for (int slip = 0; slip < 6; ++slip)
            bytes[8 + static_cast<qsizetype>(dice.below(bytes.size() - 8))] =
                static_cast<char>(dice.below(256));
        refused += whyRefused(bytes).empty() ? 0 : 1;
    }
    EXPECT_GT(refused, 100);
}

TEST(Workbooks, OfOtherKindsAreRefusedAsWhatTheyAre) {
    const auto packageOf = [](const std::string& part) {
        return zipOfParts(
            {{"_rels/.rels", "<R><R Type='x/officeDocument' Target='" + part + "'/></R>"}, {part, "<d/>"}});
    };
    EXPECT_THAT(whyRefused(packageOf("xl/workbook.bin")), HasSubstr(".xlsb"));
    EXPECT_THAT(whyRefused(packageOf("word/document.xml")), HasSubstr("not an .xlsx, .xls or .ods"));
    EXPECT_THAT(whyRefused(zipOfParts({{"content.xml", "<d><text><table/></text></d>"}})),
                HasSubstr("not an .xlsx"));
    EXPECT_THAT(whyRefused(biffRecord(0x09, "0200 1000") + biffRecord(0x0a, "")),
                HasSubstr("Excel 4 or earlier"));
    EXPECT_THAT(whyRefused("\xEF\xBB\xBF\n<TABLE><tr><td>1 2</td></tr></TABLE>"), HasSubstr("a web page"));
    EXPECT_THAT(whyRefused("<?xml version=\"1.0\"?>\n<Workbook><Table>"), HasSubstr("an XML file"));
    EXPECT_EQ(shownWorkbook("PK 12;<b>\n1;2\n"), "PK 12|<b>\n1|2\n");
}

} // namespace earthmat::test

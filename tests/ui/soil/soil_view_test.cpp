#include "core/io/files.hpp"
#include "core/soil/profile.hpp"
#include "tests/support/editor_driver.hpp"
#include "tests/support/programs.hpp"
#include "ui/sheets/sheet_dialog.hpp"
#include "ui/soil/layer_chart.hpp"
#include "ui/soil/model_table.hpp"
#include "ui/soil/readings_table.hpp"
#include "ui/soil/sounding_charts.hpp"

#include <QApplication>
#include <QClipboard>
#include <QTimer>

#include <QComboBox>
#include <QLabel>
#include <numbers>

namespace earthmat::test {

namespace {

class SoilPanel : public EditorTest {
protected:
    const Survey& survey() { return design().survey; }

    template <class Widget>
    Widget& part(const char* name) {
        QTest::qWait(20); // a chart lays itself out when it is next idle
        return dynamic_cast<Widget&>(widget(name));
    }

    /// With a fitted survey of 400 Ω·m, 2 m deep, over 60 Ω·m.
    void beginFitted() {
        Design start = smallMat();
        start.survey = surveyOf({{{400, 2}, {60}}});
        start.survey.model = {{{400, 2}, {60}}};
        begin(start);
        clickTool("soilView");
    }

    static void clickCell(QTableView& table, int row, int column, bool onTick = false) {
        const QRect cell = table.visualRect(table.model()->index(row, column));
        click(*table.viewport(), onTick ? QPoint(cell.left() + 10, cell.center().y())
                                        : QPoint(cell.right() - 6, cell.center().y()));
    }
};

} // namespace

TEST_F(SoilPanel, ASheetIsImportedAReadingLeftOutAndTheFitAppliedAndTheVerdictFollows) {
    Design start = smallMat();
    start.faults[0].current = 200;
    begin(start);
    EXPECT_THAT(verdict(), HasSubstr("PASS"));
    const QString path = folder.filePath("north.csv");
    writeFileAtomically(path, readFile(sourcePath("tests/data/soundings/substation.csv")) + "10,9.9\n");

    press(Qt::Key_2, Qt::ControlModifier);
    withDialog([&] { clickButton("openSheet"); },
               [&](QWidget&) {
                   type(path);
                   if (QWidget* suggestions = QApplication::activePopupWidget())
                       suggestions->close();
                   QTimer::singleShot(300, [] {
                       QWidget* preview = QApplication::activeModalWidget();
                       ASSERT_TRUE(QTest::qWaitForWindowExposed(preview));
                       click(*preview->findChild<QWidget*>("import"));
                   });
                   press(Qt::Key_Return);
               });
    settle();
    EXPECT_THAT(widget("remarks").property("plainText").toString().toStdString(),
                AllOf(HasSubstr("The reading at 10 m ("), HasSubstr("so the robust fit sets it aside")));

    auto& chart = part<SoundingChart>("curveChart");
    click(*chart.viewport(), chart.pixelOf({10, 2 * std::numbers::pi * 99}).toPoint());
    EXPECT_TRUE(survey().traverses.at(0).readings.at(11).excluded);
    clickButton("fitSoil");
    settle();
    EXPECT_TRUE(design().soil == start.soil);
    clickButton("useModel");
    settle();
    // The published fit of the other readings: 413.57 over 122.97 Ω·m at 2.16 m.
    ASSERT_EQ(design().soil.layers.size(), 2U);
    EXPECT_THAT(design().soil.layers[0].resistivity, within(0.02, 413.57));
    EXPECT_THAT(*design().soil.layers[0].thickness, within(0.02, 2.16));
    EXPECT_THAT(verdict(), HasSubstr("FAIL"));
    press(Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_THAT(verdict(), HasSubstr("PASS"));
    EXPECT_EQ(survey().model.layers.size(), 2U);
}

TEST_F(SoilPanel, ReadingsAreTypedDownABlankSheetOrPasted) {
    clickTool("soilView");
    clickButton("blankSheet");
    for (const char* resistance : {"20", "12,5"}) {
        enter({resistance});
        QTest::qWait(20);
    }
    const auto readings = [&] { return survey().traverses.at(0).readings; };
    ASSERT_EQ(readings().size(), 14U);
    EXPECT_TRUE((readings()[1] == SoilReading{.spacing = 1.5, .resistance = 12.5}));
    QApplication::clipboard()->setText("9\n6\n");
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(readings()[3].resistance, 6);
    auto& table = part<ReadingsTable>("readingsTable");
    clickCell(table, 0, ReadingsTable::Used, true);
    EXPECT_TRUE(readings()[0].excluded);
    clickCell(table, 2, ReadingsTable::Spacing);
    press(Qt::Key_Delete);
    EXPECT_EQ(readings()[2].spacing, 3);
    EXPECT_EQ(undoSteps(), 6);
}

TEST_F(SoilPanel, LeavingAReadingOutRefitsAsPartOfTheSameUndoStep) {
    Design start = smallMat();
    start.survey = surveyOf({{{400, 2}, {60}}});
    *start.survey.traverses[0].readings[0].resistivity *= 0.6;
    start.survey.layerCount = 2;
    start.survey.model = {{{300, 2.5}, {60}}};
    begin(start);
    clickTool("soilView");
    clickCell(part<ReadingsTable>("readingsTable"), 0, ReadingsTable::Used, true);
    settle();
    EXPECT_THAT(survey().model.layers.at(0).resistivity, within(0.01, 400));
    EXPECT_EQ(undoSteps(), 1);
    press(Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_TRUE(survey() == start.survey);
}

TEST_F(SoilPanel, ThePreviewAsksForMnOnlyWhenTheSheetNeedsIt) {
    clickTool("soilView");
    QApplication::clipboard()->setText("AB/2 (m)\tR (ohm)\n2\t8\n5\t1.3\n10\t0.3\n");
    withDialog([] { press(Qt::Key_V, Qt::ControlModifier); },
               [](QWidget& dialog) {
                   QWidget& import = *dialog.findChild<QWidget*>("import");
                   EXPECT_FALSE(import.isEnabled());
                   click(*dialog.findChild<QWidget*>("mn"));
                   type("100 cm");
                   click(import);
               });
    EXPECT_EQ(survey().traverses.at(0).readings.at(2).halfMn, 0.5);
    const SheetDialog wenner({{sheetOfText("a (m),R (ohm)\n1,16\n2,8\n4,4")}}, &window);
    EXPECT_FALSE(wenner.findChild<QWidget*>("mn")->isVisibleTo(&wenner));
}

TEST_F(SoilPanel, APastedSheetThatIsAmbiguousIsCorrectedInItsPreview) {
    clickTool("soilView");
    QApplication::clipboard()->setText("a (ft)\tNorth\n5\t20\n10\t12.5\n40\t2.5\n");
    withDialog([] { press(Qt::Key_V, Qt::ControlModifier); },
               [](QWidget& dialog) {
                   QWidget& import = *dialog.findChild<QWidget*>("import");
                   EXPECT_FALSE(import.isEnabled());
                   click(*dialog.findChild<QWidget*>("role1"));
                   type("Resista");
                   press(Qt::Key_Return);
                   click(import);
               });
    EXPECT_TRUE(
        (survey().traverses.at(0).readings.at(1) == SoilReading{.spacing = 3.048, .resistance = 12.5}));
}

TEST_F(SoilPanel, ThePreviewReadsASheetAgainInAChosenEncoding) {
    const QByteArray bytes = "Profil;a (m);R (ohm)\nP\xF3\xB3noc;1;16\n;2;8\n;4;4\n";
    const SheetDialog dialog({readSheets(bytes), bytes}, &window);
    QComboBox& encoding = *dialog.findChild<QComboBox*>("encoding");
    for (const char* name : {"Windows-1250", "UTF-8"}) {
        encoding.setCurrentText(name);
        Q_EMIT encoding.activated(encoding.currentIndex());
        EXPECT_EQ(dialog.readings().traverses.at(0).name, "Północ");
        EXPECT_EQ(encoding.currentText().toStdString(), "Windows-1250");
    }
    EXPECT_THAT(dialog.findChild<QLabel*>("obstacle")->text().toStdString(), HasSubstr("not valid UTF-8"));
}

TEST_F(SoilPanel, UsUnitsHaveRoundSpacingsAndOhmCentimetres) {
    beginFitted();
    auto& table = part<ModelTable>("modelTable");
    EXPECT_TRUE(table.isColumnHidden(ModelTable::OhmCentimetres));
    ASSERT_FALSE(window.document().edit("Units", [](Design& changed) { changed.display.units = Units::Us; }));
    settle();
    EXPECT_FALSE(table.isColumnHidden(ModelTable::OhmCentimetres));
    EXPECT_EQ(table.item(0, ModelTable::Resistivity)->text().toStdString(), "400");
    EXPECT_EQ(table.item(0, ModelTable::OhmCentimetres)->text().toStdString(), "40,000");
    EXPECT_EQ(table.item(0, ModelTable::Depth)->text().toStdString(), "6.56");

    clickButton("blankSheet");
    EXPECT_NEAR(survey().traverses.back().readings.at(7).spacing, 45 * metresPerFoot, 1e-9);
}

TEST_F(SoilPanel, ABoundaryIsDraggedLockedAndTheRestRefitted) {
    beginFitted();
    auto& chart = part<LayerChart>("layerChart");
    const auto pixel = [&](Vec2 value) {
        return chart.viewport()->mapTo(&window, chart.pixelOf(value).toPoint());
    };
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, pixel({150, 2}));
    QTest::mouseMove(window.windowHandle(), pixel({150, 3}));
    EXPECT_NE(textOf("rmsError"), "0.0 % RMS error");
    EXPECT_EQ(undoSteps(), 0);
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, pixel({150, 3}));
    const double depth = boundariesOf(survey().model)[0];
    EXPECT_NEAR(depth, 3, 0.1);

    auto& table = part<ModelTable>("modelTable");
    clickCell(table, 0, ModelTable::Depth, true);
    clickButton("fitSoil");
    settle();
    EXPECT_EQ(boundariesOf(survey().model)[0], depth);
    EXPECT_LT(survey().model.layers[0].resistivity, 380);
    clickCell(table, 1, ModelTable::Resistivity);
    enter({"75"});
    EXPECT_TRUE(QTest::qWaitFor([&] { return survey().model.layers[1].resistivity == 75; }));
    choose("layerCount", "Uniform");
    settle();
    EXPECT_EQ(survey().model.layers.size(), 1U);
}

TEST_F(SoilPanel, ATypicalSoilIsMarkedAsAssumed) {
    begin(smallMat());
    choose("typical", "Marsh: 5 to 40 Ω·m (EN 50522 Table J.1)");
    settle();
    EXPECT_EQ(design().soil.layers.at(0).resistivity, 40);
    EXPECT_THAT(verdict() + textOf("reason"), AllOf(HasSubstr("PASS *"), HasSubstr("assumed (Marsh")));
}

TEST_F(SoilPanel, TheWorstSeasonGovernsAndAnotherCanBeLookedAt) {
    Design start = smallMat();
    start.surface = {.margin = 30};
    start.faults[0].current = 750;
    begin(start);
    const std::string usual = textOf("resistance");
    choose("addSeason", "Frozen");
    fill("season0.depth", "0.8");
    settle();
    EXPECT_THAT(verdict() + textOf("reason"), AllOf(HasSubstr("FAIL"), HasSubstr("season “frozen”")));
    EXPECT_NE(textOf("resistance"), usual);
    choose("shownSeason", "✔ as modelled");
    EXPECT_FALSE(window.live().solving());
    EXPECT_EQ(textOf("resistance"), usual);
    EXPECT_THAT(verdict() + textOf("reason"), AllOf(HasSubstr("FAIL"), HasSubstr("season “frozen”")));
}

TEST_F(SoilPanel, AnEmptyCellInAPastedColumnKeepsItsRow) {
    clickTool("soilView");
    clickButton("blankSheet");
    QApplication::clipboard()->setText("66.8\r\n40\r\n\r\n15\r\n");
    press(Qt::Key_V, Qt::ControlModifier);
    const std::vector<SoilReading>& readings = survey().traverses.at(0).readings;
    EXPECT_EQ(readings[2].resistance, std::nullopt);
    EXPECT_EQ(readings[3].resistance, 15);
}

TEST_F(SoilPanel, TheLayersAreDrawnTopFirstAfterEveryChange) {
    beginFitted();
    for (const double depth : {3.0, 0.8}) {
        ASSERT_FALSE(window.document().edit(
            "Move", [&](Design& changed) { changed.survey.model.layers[0].thickness = depth; }));
        auto& chart = part<LayerChart>("layerChart");
        const QImage drawn = chart.viewport()->grab().toImage();
        const QColor line = PlanStyle(chart.palette(), chart.font()).accent;
        EXPECT_EQ(drawn.pixelColor(chart.pixelOf({400, depth / 2}).toPoint()), line);
        EXPECT_EQ(drawn.pixelColor(chart.pixelOf({60, depth * 4}).toPoint()), line);
        EXPECT_LT(chart.pixelOf({60, depth}).y(), chart.pixelOf({60, 2 * depth}).y());
    }
}

} // namespace earthmat::test

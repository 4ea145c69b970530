#include "core/exchange/dxf_export.hpp"
#include "core/io/files.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/window_driver.hpp"
#include "ui/window/export_commands.hpp"
#include "ui/window/import_layers.hpp"

#include <QInputDialog>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace earthmat::test {

namespace {

class Drawings : public WindowTest {
protected:
    void importWith(const QString& path, const std::function<void(QWidget&)>& answer) {
        withDialog([&] { window.imports().importDrawing(path); }, answer);
    }

    static void tick(QWidget& dialog, const QString& layer, ImportLayers::Column column) {
        auto* layers = dialog.findChild<QTreeWidget*>();
        const QRect row = layers->visualItemRect(layers->findItems(layer, Qt::MatchExactly).at(0));
        click(*layers->viewport(), {layers->columnViewportPosition(column) + 9, row.center().y()});
    }

    static QWidget& part(QWidget& dialog, const char* name) { return *dialog.findChild<QWidget*>(name); }

    static std::string shown(QWidget& dialog, const char* name) {
        return part(dialog, name).isVisible() ? part(dialog, name).property("text").toString().toStdString()
                                              : "";
    }

    static void pick(QWidget& dialog, const char* list, int row) {
        click(part(dialog, list));
        press(Qt::Key_Home);
        for (int i = 0; i < row; ++i)
            press(Qt::Key_Down);
        press(Qt::Key_Return);
    }
};

} // namespace

TEST_F(Drawings, ADrawingWithNoUnitIsPreviewedAndImportedAsOneStep) {
    const QString path = folder.filePath("site.dxf");
    writeFileAtomically(
        path, readFile(sourcePath("tests/data/drawings/site-mm.dxf")).replace("$INSUNITS", "$UNKNOWN"));
    Design start = smallMat();
    start.grids = {};
    begin(start);
    importWith(path, [](QWidget& dialog) {
        auto* layers = dialog.findChild<QTreeWidget*>();
        click(*layers->viewport(),
              layers->visualItemRect(layers->findItems("EARTH", Qt::MatchExactly).at(0)).topLeft() +
                  QPoint(9, 9));
        press(Qt::Key_Right);
        press(Qt::Key_Space);
        EXPECT_FALSE(part(dialog, "import").isEnabled());
        EXPECT_THAT(part(dialog, "obstacle").property("text").toString().toStdString(),
                    HasSubstr("Choose the unit"));
        press(Qt::Key_Tab);
        press(Qt::Key_Home);
        press(Qt::Key_Return);
        EXPECT_THAT(part(dialog, "summary").property("text").toString().toStdString(), HasSubstr("4 rods"));
        click(part(dialog, "rod-length"));
        press(Qt::Key_A, Qt::ControlModifier);
        type("6 fat");
        click(part(dialog, "import"));
        EXPECT_TRUE(dialog.isVisible());
        press(Qt::Key_A, Qt::ControlModifier);
        type("6,0");
        click(part(dialog, "import"));
    });
    settle();
    const Network& network = window.live().current()->response->network;
    EXPECT_THAT(network.length(MetalKind::Conductor), within(1e-3, 580));
    EXPECT_EQ(network.length(MetalKind::Rod), 24);
    EXPECT_TRUE(window.plan().view().visibleGround().contains(network.bounds().high));
    EXPECT_EQ(design().backgrounds.size(), 1U);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(design() == start);
}

TEST_F(Drawings, LargeCirclesAreAskedAboutOnceTheUnitIsKnown) {
    importWith(sourcePath("tests/data/cases/files/large-rod-symbols.dxf"), [](QWidget& dialog) {
        constexpr int metres = 2;
        constexpr int feet = 4;
        pick(dialog, "unit", feet);
        EXPECT_FALSE(part(dialog, "large-circles").isVisible());
        pick(dialog, "unit", metres);
        EXPECT_THAT(shown(dialog, "obstacle"), HasSubstr("4 circles"));
        EXPECT_FALSE(part(dialog, "import").isEnabled());
        pick(dialog, "large-circles", 1);
        EXPECT_THAT(shown(dialog, "summary"), HasSubstr("277.7 m"));
        pick(dialog, "large-circles", 0);
        EXPECT_THAT(shown(dialog, "summary"), HasSubstr("240.0 m"));
        click(part(dialog, "import"));
    });
    EXPECT_EQ(design().rods.size(), 4U);
}

TEST_F(Drawings, AHeaderThatContradictsOurExportIsAskedAboutAndALayerThatIsOffIsNotTicked) {
    Design start = solverCase("l-shape");
    start.display.units = Units::Us;
    const QString path = folder.filePath("resaved.dxf");
    writeFileAtomically(
        path, QByteArray::fromStdString(writeDxf(start))
                  .replace("$INSUNITS\r\n 70\r\n2", "$INSUNITS\r\n 70\r\n6")
                  .replace("EARTH-RODS\r\n 70\r\n0\r\n 62\r\n", "EARTH-RODS\r\n 70\r\n0\r\n 62\r\n-"));
    importWith(path, [](QWidget& dialog) {
        EXPECT_THAT(shown(dialog, "obstacle"), HasSubstr("in metres and of being in feet"));
        pick(dialog, "unit", 4);
        EXPECT_THAT(shown(dialog, "summary"), HasSubstr("1,925.0 m of conductor as drawn, and 0 rods"));
        EXPECT_THAT(dialog.findChild<QPlainTextEdit*>()->toPlainText().toStdString(),
                    HasSubstr("“EARTH-RODS” is switched off"));
        tick(dialog, "EARTH-RODS", ImportLayers::AsMetal);
        click(part(dialog, "import"));
    });
    EXPECT_FALSE(design().rods.empty());
}

TEST_F(Drawings, LayersBecomeAFenceAndAZoneBesideTheGrid) {
    begin(smallMat());
    importWith(sourcePath("tests/data/drawings/yard-ft.dxf"), [](QWidget& dialog) {
        tick(dialog, "WATER", ImportLayers::AsZone);
        EXPECT_FALSE(part(dialog, "import").isEnabled());
        tick(dialog, "WATER", ImportLayers::AsZone);
        tick(dialog, "FENCE", ImportLayers::AsMetal);
        tick(dialog, "FENCE", ImportLayers::AsFence);
        tick(dialog, "GRAVEL", ImportLayers::AsZone);
        click(part(dialog, "status"));
        press(Qt::Key_Down);
        press(Qt::Key_Return);
        click(part(dialog, "import"));
    });
    EXPECT_EQ(design().fences[0].works.status, WorkStatus::Existing);
    EXPECT_EQ(design().grids.size(), 1U);
    EXPECT_TRUE(design().conductors == smallMat().conductors);
    ASSERT_EQ(design().fences.size(), 1U);
    EXPECT_TRUE(isClosed(design().fences[0].points));
    ASSERT_EQ(design().zones.size(), 1U);
    EXPECT_EQ(design().zones[0].name, "GRAVEL");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(design() == smallMat());
}

TEST_F(Drawings, ABackgroundShowsItsColoursAndDashesOverTheMap) {
    begin(smallMat());
    importWith(sourcePath("tests/data/drawings/yard-ft.dxf"),
               [](QWidget& dialog) { click(part(dialog, "import")); });
    settle();
    const QImage shown = window.grab().toImage();
    // Of the pixels along a level line, in feet: the share that have this colour in them or beside them.
    const auto share = [&](double y, const std::function<bool(QColor)>& isIt) {
        const QPoint from = pixelOf(metresPerFoot * Vec2{5, y});
        const int length = pixelOf(metresPerFoot * Vec2{95, y}).x() - from.x();
        int count = 0;
        for (int x = 0; x < length; ++x)
            count += std::ranges::any_of(
                std::array{-1, 0, 1}, [&](int dy) { return isIt(shown.pixelColor(from + QPoint(x, dy))); });
        return static_cast<double>(count) / length;
    };
    EXPECT_GT(share(80, [](QColor colour) { return colour.red() > colour.green() + 60; }), 0.9);
    EXPECT_NEAR(share(45, [](QColor colour) { return colour.blue() > colour.green() + 60; }), 0.5, 0.2);
}

TEST_F(Drawings, AnExportedDrawingImportsToTheSameResistance) {
    begin(solverCase("ring-raked-rods"));
    const double resistance = window.live().current()->solution()->resistance();
    const QString path = folder.filePath("mat.dxf");
    press(Qt::Key_F, Qt::AltModifier);
    chooseFile(Qt::Key_D, path, {});
    const std::size_t pieces = wiresOf(design()).size();
    importWith(path, [](QWidget& dialog) {
        EXPECT_FALSE(part(dialog, "depth").isEnabled());
        click(part(dialog, "import"));
    });
    settle();
    EXPECT_THAT(window.live().current()->solution()->resistance(), within(1e-6, resistance));
    EXPECT_EQ(wiresOf(design()).size(), pieces);
}

TEST_F(Drawings, ADesignInUsUnitsIsOfferedSurveyFeet) {
    Design start = solverCase("ring-raked-rods");
    start.display.units = Units::Us;
    begin(start);
    withDialog([&] { window.exports().exportDrawing(); },
               [](QWidget& dialog) {
                   EXPECT_EQ(qobject_cast<QInputDialog*>(&dialog)->comboBoxItems(),
                             (QStringList{"feet", "US survey feet"}));
                   press(Qt::Key_Escape);
               });
}

TEST_F(Drawings, AGridCaseOpensWithItsAssumptionsStated) {
    withDialog([&] { window.files().open(sourcePath("tests/data/grid-exe/EXAMPLE1.DIM")); },
               [](QWidget& dialog) {
                   EXPECT_THAT(dialog.property("text").toString().toStdString(), HasSubstr("X/R = 20"));
                   press(Qt::Key_Return);
               });
    settle();
    EXPECT_THAT(verdict(), HasSubstr("FAIL"));
}

} // namespace earthmat::test

#include "core/io/files.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/window_driver.hpp"

namespace earthmat::test {

namespace {

class MapExport : public WindowTest {
protected:
    /// Opens File ▸ Export Results by its letters, so that H chooses the hot zone.
    static void openExportMenu() {
        press(Qt::Key_F, Qt::AltModifier);
        press(Qt::Key_U);
    }
};

} // namespace

TEST_F(MapExport, TheSiteIsPlacedInTheFormAndExportedFromTheMenu) {
    Design start = smallMat();
    start.criteria->contours = {50};
    begin(start);
    openExportMenu();
    withDialog([] { press(Qt::Key_H); },
               [](QWidget& dialog) {
                   EXPECT_THAT(dialog.property("text").toString().toStdString(),
                               HasSubstr("Place on the map"));
                   press(Qt::Key_Return);
               });

    openPage(Page::Project);
    EXPECT_FALSE(shows("mapSystem"));
    clickButton("map");
    fill("mapSystem", "4326");
    EXPECT_FALSE(design().georeference);
    fill("mapSystem", "27700");
    EXPECT_THAT(textOf("mapPlace"), AllOf(HasSubstr("British National Grid"), HasSubstr("Give the easting")));
    // The middle of the grid is then on the Caister water tower, at 52.65801° N, 1.71607° E.
    fill("mapEasting", "651399.8");
    fill("mapNorthing", "313167.45");
    EXPECT_THAT(textOf("mapPlace"), testing::ContainsRegex("52\\.65(79|80).° N, 1\\.716[01].° E"));
    fill("mapAngle", "15");
    EXPECT_TRUE((design().georeference == Georeference{"EPSG:27700", {651399.8, 313167.45}, 15}));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(design().georeference->angle, 0);

    settle();
    openExportMenu();
    chooseFile(Qt::Key_H, folder.filePath("zone.kml"), {});
    EXPECT_THAT(readFile(folder.filePath("zone.kml")).toStdString(), HasSubstr("<name>50 V contour</name>"));

    fill("mapSystem", "");
    EXPECT_FALSE(design().georeference);
}

} // namespace earthmat::test

#include "core/io/files.hpp"
#include "core/io/project_file.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/window_driver.hpp"

#include <QAbstractButton>
#include <QMessageBox>

namespace earthmat::test {

namespace {

class Files : public WindowTest {
protected:
    /// Types a current that fails, and leaves it unentered.
    void typeAFailingCurrent() {
        openPage(Page::Faults);
        click(widget("fault0.current"));
        press(Qt::Key_A, Qt::ControlModifier);
        type("9000");
    }

    static std::function<void(QWidget&)> choose(QMessageBox::StandardButton button) {
        return [button](QWidget& dialog) { click(*dynamic_cast<QMessageBox&>(dialog).button(button)); };
    }
};

} // namespace

TEST_F(Files, SavingTakesInWhatIsStillBeingTyped) {
    begin(smallMat());
    typeAFailingCurrent();
    chooseFile(Qt::Key_S, folder.filePath("a.json"));
    EXPECT_EQ(loadProject(folder.filePath("a.json")).project.design.faults[0].current, 9000);
}

TEST_F(Files, NothingIsSavedWhileATypedValueStandsRefused) {
    const QString path = folder.filePath("a.json");
    window.document().replace({smallMat()}, path);
    openPage(Page::Faults);
    click(widget("fault0.current"));
    type(",000");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_THAT(textOf("problem"), HasSubstr("could be 100000 or 100.000"));
    EXPECT_FALSE(QFile::exists(path));
}

TEST_F(Files, AReportIsOfTheDesignAsItStandsEvenUnsolved) {
    begin(smallMat());
    ASSERT_THAT(verdict(), HasSubstr("PASS"));
    QObject::connect(&window.document(), &Document::designChanged, &window.live(), &LiveStudy::cancel);
    typeAFailingCurrent();
    chooseFile(Qt::Key_R, folder.filePath("r.pdf"));
    settle();
    EXPECT_EQ(verdict(), "NOT SOLVED");
    EXPECT_THAT(pdfText(folder.filePath("r.pdf")), HasSubstr("Verdict: FAIL"));
}

TEST_F(Files, UnsavedWorkIsDroppedOnlyWhenTheUserSaysSo) {
    begin(smallMat());
    typeAFailingCurrent();
    withDialog([] { press(Qt::Key_Q, Qt::ControlModifier); }, choose(QMessageBox::Cancel));
    EXPECT_TRUE(window.isVisible());
    withDialog([] { press(Qt::Key_N, Qt::ControlModifier); }, choose(QMessageBox::Cancel));
    EXPECT_EQ(design().faults.at(0).current, 9000);
    withDialog([] { press(Qt::Key_N, Qt::ControlModifier); }, choose(QMessageBox::Discard));
    EXPECT_THAT(design().faults, IsEmpty());
}

TEST_F(Files, ABadFileIsExplainedAndTheOpenDesignStays) {
    begin(smallMat());
    const QString path = folder.filePath("bad.json");
    writeFileAtomically(path, R"({"format": "earthmat-design", "version": 1, "soyl": {}})");
    withDialog([&] { window.files().open(path); },
               [](QWidget& dialog) {
                   EXPECT_THAT(dialog.property("text").toString().toStdString(),
                               HasSubstr(R"(unknown key "soyl")"));
                   press(Qt::Key_Return);
               });
    EXPECT_TRUE(design() == smallMat());
}

TEST_F(Files, RecentFilesAndExamplesOpenFromTheMenu) {
    begin(smallMat());
    chooseFile(Qt::Key_S, folder.filePath("recent.earthmat"));
    press(Qt::Key_F, Qt::AltModifier);
    press(Qt::Key_X);
    press(Qt::Key_Return);
    EXPECT_THAT(design().title, HasSubstr("Example"));
    EXPECT_TRUE(window.document().path().isEmpty());
    press(Qt::Key_F, Qt::AltModifier);
    press(Qt::Key_R);
    press(Qt::Key_1);
    EXPECT_TRUE(design() == smallMat());
    EXPECT_THAT(window.windowTitle().toStdString(), HasSubstr("recent.earthmat"));
}

} // namespace earthmat::test

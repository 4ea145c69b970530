#include "core/io/files.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/full_disk.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/window_driver.hpp"
#include "ui/report/pages.hpp"

#include <QApplication>
#include <QBuffer>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QPdfWriter>
#include <QTimer>
#include <QXmlStreamReader>

namespace earthmat::test {

class Output : public WindowTest {
protected:
    void printTo(const QString& path) {
        withDialog([] { press(Qt::Key_P, Qt::ControlModifier); },
                   [&](QWidget& dialog) {
                       // The last is the file, whatever printers the machine has.
                       auto* printers = dialog.findChild<QComboBox*>("printers");
                       printers->setCurrentIndex(printers->count() - 1);
                       dialog.findChild<QLineEdit*>("filename")->setText(path);
                       dynamic_cast<QDialog&>(dialog).accept();
                   });
    }

    /// The text of the message box that `action` brings up, after any other dialog.
    static std::string complaintAt(const std::function<void()>& action) {
        std::string text;
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &poll, [&] {
            if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                text += box->text().toStdString();
                box->done(QMessageBox::Ok);
            }
        });
        poll.start(10);
        action();
        return text;
    }
};

TEST_F(Output, PrintingToAFileWritesTheReportOrSaysThatItDidNot) {
    begin(smallMat());
    printTo(folder.filePath("whole.pdf"));
    settle();
    EXPECT_THAT(pdfText(folder.filePath("whole.pdf")), HasSubstr("Verdict: PASS"));
    EXPECT_THAT(complaintAt([&] {
                    const FullDisk full(readFile(folder.filePath("whole.pdf")).size() / 2);
                    printTo(folder.filePath("half.pdf"));
                    settle();
                }),
                AllOf(HasSubstr("The report was not made."), HasSubstr("half.pdf: cannot be saved")));
    EXPECT_FALSE(QFile::exists(folder.filePath("half.pdf")));
}

TEST(Printing, StopsWithAnErrorAtAPageThatThePrinterRefuses) {
    struct Jammed : QPdfWriter {
        using QPdfWriter::QPdfWriter;
        bool newPage() override { return false; }
    };
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    Jammed printer(&buffer);
    const Pages pages{printer.pageLayout(), {}, {3, [](QPainter&) {}}};
    EXPECT_THAT(refusal([&] { printPages(pages, printer); }), HasSubstr("page 2 of 3"));
}

TEST_F(Output, AReportIsNotBegunForAPlaceThatCannotHoldIt) {
    begin(smallMat());
    ASSERT_TRUE(QDir(folder.path()).mkdir("taken.pdf"));
    EXPECT_THAT(complaintAt([&] { chooseFile(Qt::Key_R, folder.filePath("taken")); }),
                AllOf(HasSubstr("Nothing was written."), HasSubstr("taken.pdf: cannot be saved")));
    EXPECT_FALSE(window.busy());
}

TEST_F(Output, AControlCharacterInANameLeavesTheSvgWellFormed) {
    Design odd = smallMat();
    odd.title = "Süd\x01<yard>";
    odd.faults[0].name = "a\x1b\xEF\xBF\xBF";
    begin(odd);
    chooseFile(Qt::Key_P, folder.filePath("plan.svg"), Qt::ControlModifier | Qt::ShiftModifier);
    QXmlStreamReader xml(readFile(folder.filePath("plan.svg")));
    QString text;
    while (!xml.atEnd())
        text += xml.readNext() == QXmlStreamReader::Characters ? xml.text().toString() : QString();
    EXPECT_FALSE(xml.hasError()) << xml.errorString().toStdString();
    EXPECT_THAT(text.toStdString(), HasSubstr("Süd <yard>"));
}

} // namespace earthmat::test

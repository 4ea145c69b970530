#include "core/io/archive.hpp"
#include "core/io/design_json.hpp"
#include "core/io/files.hpp"
#include "core/io/project_file.hpp"
#include "core/study/study.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/full_disk.hpp"
#include "tests/support/kept_json.hpp"
#include "tests/support/programs.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringEncoder>
#include <QTemporaryDir>

#include <sys/stat.h>
#include <unistd.h>

namespace earthmat::test {

namespace {

class ProjectFile : public testing::Test {
protected:
    LoadedProject loadBytes(const QByteArray& bytes) const {
        writeFileAtomically(path, bytes);
        return loadProject(path);
    }

    QTemporaryDir folder;
    QString path = folder.filePath("north süd.earthmat");
};

} // namespace

TEST_F(ProjectFile, KeepsTheDesignAndItsAttachments) {
    const std::string drawing("a\0b", 3);
    saveProject({smallMat(), {{"drawings/plän.dxf", std::make_shared<std::string>(drawing)}}}, path);
    const Project project = loadProject(path).project;
    EXPECT_TRUE(project.design == smallMat());
    ASSERT_EQ(project.attachments.size(), 1U);
    EXPECT_EQ(*project.attachments.at("drawings/plän.dxf"), drawing);
}

// The file uses every feature of its version, and is never saved again.
TEST_F(ProjectFile, AProjectSavedAsVersion1OpensWhole) {
    const QString fixture = sourcePath("tests/data/version-1.earthmat");
    const LoadedProject loaded = loadProject(fixture);
    EXPECT_THAT(loaded.warnings, IsEmpty());
    saveProject(loaded.project, path);
    const Attachments before = unpackZip(readFile(fixture));
    const Attachments after = unpackZip(readFile(path));
    ASSERT_EQ(before.size(), 4U);
    for (const auto& [name, bytes] : before) {
        if (name == "design.json")
            expectKept(QJsonDocument::fromJson(bytes->c_str()).object(),
                       QJsonDocument::fromJson(after.at(name)->c_str()).object(), "design");
        else
            EXPECT_EQ(*after.at(name), *bytes) << name;
    }
    EXPECT_EQ(runStudy(loaded.project.design).faults.size(), 3U);
}

TEST_F(ProjectFile, AKillInTheMiddleOfASaveLeavesTheOldFileWhole) {
    saveProject({smallMat()}, path);
    const QByteArray before = readFile(path);
    const Project larger{everyObject()};
    const auto saveAndBeKilled = [&] {
        const FullDisk full(500);
        std::signal(SIGXFSZ, [](int) { std::raise(SIGKILL); });
        saveProject(larger, path);
    };
    EXPECT_EXIT(saveAndBeKilled(), testing::KilledBySignal(SIGKILL), "");
    EXPECT_EQ(readFile(path), before);
}

TEST_F(ProjectFile, AReadOnlyFolderOrFileIsLeftAsItWas) {
    saveProject({smallMat()}, path);
    const QByteArray before = readFile(path);
    const Project larger{everyObject()};
    const auto saveAsAnOrdinaryUser = [&] {
        constexpr uid_t nobody = 65534;
        if (geteuid() == 0 && setuid(nobody) != 0)
            std::_Exit(1);
        std::fputs(refusal([&] { saveProject(larger, path); }).c_str(), stderr);
        std::_Exit(0);
    };
    for (const auto& [ofFolder, ofFile] : {std::pair(0555, 0666), {0777, 0444}}) {
        chmod(QFile::encodeName(folder.path()).constData(), ofFolder);
        chmod(QFile::encodeName(path).constData(), ofFile);
        EXPECT_EXIT(saveAsAnOrdinaryUser(), testing::ExitedWithCode(0), "earthmat: cannot be saved");
        EXPECT_EQ(readFile(path), before);
    }
}

TEST_F(ProjectFile, AFailedSaveLeavesTheOldFileWholeAndNoLitter) {
    for (const QString& target : {path, folder.filePath("bare.json")}) {
        saveProject({smallMat()}, target);
        const QByteArray before = readFile(target);
        const Project larger{solverCase("ieee80-b2")};
        std::string message;
        {
            const FullDisk full(200);
            message = refusal([&] { saveProject(larger, target); });
        }
        EXPECT_THAT(message, HasSubstr("cannot be saved"));
        EXPECT_EQ(readFile(target), before);
    }
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 2);
}

TEST_F(ProjectFile, TextReadsTheSameHoweverAnEditorSavedIt) {
    Design design = smallMat();
    design.title = "Süd";
    const QString text = QString::fromStdString(writeDesignJson(design)).replace("\n", "\r\n");
    for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE})
        for (const auto mark : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
            const LoadedProject loaded = loadBytes(QStringEncoder(encoding, mark)(text));
            EXPECT_TRUE(loaded.project.design == design);
            EXPECT_THAT(loaded.warnings, IsEmpty());
        }
    const LoadedProject windows =
        loadBytes(text.toLatin1().replace("d\",\r\n  \"freq", "d\x96\",\r\n  \"freq"));
    EXPECT_EQ(windows.project.design.title, "Süd–");
    EXPECT_THAT(windows.warnings, Contains(HasSubstr("Windows-1252")));
}

TEST_F(ProjectFile, DamageIsNamedAndNeverReadAsAnotherDesign) {
    saveProject({smallMat()}, path);
    const QByteArray whole = readFile(path);
    EXPECT_THAT(refusal([&] { loadBytes(whole.left(whole.size() / 2)); }),
                AllOf(HasSubstr("north süd.earthmat"), HasSubstr("cut short")));
    EXPECT_THAT(refusal([&] { loadBytes({}); }), HasSubstr("empty"));
    EXPECT_THAT(refusal([&] {
                    loadBytes(packZip({{"notes.txt", std::make_shared<std::string>("x")}}));
                }),
                HasSubstr("no design.json"));
    for (qsizetype i = 0; i < whole.size(); i += 3) {
        QByteArray damaged = whole;
        damaged[i] = static_cast<char>(damaged[i] ^ 0x11);
        refusal([&] { EXPECT_TRUE(loadBytes(damaged).project.design == smallMat()) << i; });
    }
}

} // namespace earthmat::test

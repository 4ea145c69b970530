#include "core/io/archive.hpp"
#include "core/io/design_json.hpp"
#include "core/io/files.hpp"
#include "core/io/project_file.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <csignal>
#include <sys/resource.h>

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

/// Makes writes fail past a size, as on a full disk, for as long as it lives.
class FullDisk {
public:
    explicit FullDisk(rlim_t room) {
        std::signal(SIGXFSZ, SIG_IGN);
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit limit{room, before_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FullDisk() { setrlimit(RLIMIT_FSIZE, &before_); }

private:
    rlimit before_{};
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

TEST_F(ProjectFile, AProjectSavedAsVersion1OpensWhole) {
    EXPECT_TRUE(loadProject(sourcePath("tests/data/version-1.earthmat")).project.design ==
                loadProject(sourcePath("tests/data/every-key.json")).project.design);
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

#include "core/io/archive.hpp"
#include "core/io/files.hpp"
#include "core/io/project_file.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QUrl>

namespace earthmat::test {

namespace {

class WrittenFiles : public testing::Test {
protected:
    void SetUp() override {
        Design design = smallMat();
        design.title = "Süd\x01yard";
        design.profiles = {{"p", "Süd", {0, 0}, {10, 10}}};
        saveProject({design, {{"plän.txt", std::make_shared<std::string>("kept")}}}, project);
    }

    QString written(const QString& command, const QString& name, const QStringList& flags = {}) {
        const Finished finished = runCli(QStringList{command, project, "-o", folder.filePath(name)} + flags);
        EXPECT_EQ(finished.status, 0) << finished.errors;
        return folder.filePath(name);
    }

    QTemporaryDir folder;
    QString project = folder.filePath("in.earthmat");
};

} // namespace

TEST_F(WrittenFiles, EachFileInAZipHasAHeaderThatAgreesWithTheList) {
    // The version needed, the flags and the method, at the places that APPNOTE.TXT 4.3.7 gives.
    const QString script =
        "import struct, sys, zipfile\n"
        "data, archive = open(sys.argv[1], 'rb').read(), zipfile.ZipFile(sys.argv[1])\n"
        "print(archive.testzip(), {struct.unpack_from('<3H', data, one.header_offset + 4) ==\n"
        "    (min(one.extract_version, 20), one.flag_bits, one.compress_type) for one in "
        "archive.infolist()})\n";
    for (const QString& path : {project, written("report", "r.odt")})
        EXPECT_EQ(runPython(script, {path}).output, "None {True}\n") << path.toStdString();
}

TEST_F(WrittenFiles, LibreOfficeOpensTheEditableReport) {
    QProcess office;
    // Told the format, or it would take a file that it cannot open for plain text.
    office.start("soffice",
                 {"-env:UserInstallation=" + QUrl::fromLocalFile(folder.filePath("profile")).toString(),
                  "--headless", "--infilter=writer8", "--convert-to", "txt:Text (encoded):UTF8", "--outdir",
                  folder.path(), written("report", "r.odt")});
    ASSERT_TRUE(office.waitForFinished(200000)) << office.errorString().toStdString();
    EXPECT_THAT(readFile(folder.filePath("r.txt")).toStdString(),
                AllOf(HasSubstr("Süd yard"), HasSubstr("PASS"), HasSubstr("Bill of materials")));
}

TEST_F(WrittenFiles, EveryCsvHasOneByteOrderMark) {
    QStringList paths{written("report", "bill.csv")};
    for (const QString what : {"raster", "profiles", "leakage"})
        paths << written("export", what + ".csv", {"--what", what, "--cell", "5"});
    for (const QString& path : paths)
        EXPECT_EQ(readFile(path).lastIndexOf("\xEF\xBB\xBF"), 0) << path.toStdString();
}

TEST_F(WrittenFiles, APlaceThatCannotBeWrittenIsRefusedBeforeTheDesignIsEvenRead) {
    const QString absent = folder.filePath("absent.json");
    for (const auto& [line, ending] : {std::pair<QStringList, QString>({"report", absent, "-o"}, ".pdf"),
                                       {{"export", absent, "--what", "raster", "-o"}, ".csv"},
                                       {{"export", absent, "--what", "hot-zone", "-o"}, ".kml"},
                                       {{"optimise", absent, "-o"}, ".json"},
                                       {{"convert", absent}, ".dxf"}}) {
        const Finished finished = runCli(line + QStringList{folder.filePath("no/out" + ending)});
        EXPECT_EQ(finished.status, 2);
        EXPECT_THAT(finished.errors, HasSubstr("cannot be saved: there is no such folder"));
        ASSERT_TRUE(QDir(folder.path()).mkdir("taken" + ending));
        EXPECT_THAT(runCli(line + QStringList{folder.filePath("taken" + ending)}).errors,
                    HasSubstr("cannot be saved"));
        EXPECT_THAT(runCli(line + QStringList{folder.filePath("out" + ending)}).errors,
                    HasSubstr("cannot be opened"));
    }
    EXPECT_THAT(runProgram("earthmat", {absent, "--screenshot", folder.filePath("no/out.png")}).errors,
                HasSubstr("there is no such folder"));
    EXPECT_THAT(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden),
                testing::ElementsAre("in.earthmat"));
}

TEST(NumericFlags, AllRefuseWhatIsNotAFiniteNumber) {
    const auto found = [](const QStringList& words, const char* pattern) {
        const QString help = QString::fromStdString(runCli(words).output);
        QStringList names;
        for (const auto& match : QRegularExpression(pattern).globalMatch(help))
            names << match.captured(1);
        return names;
    };
    int flags = 0;
    for (const QString& command : found({"--help"}, R"(\n  ([a-z-]+)  )"))
        for (const QString& flag : found({command, "--help"}, R"((--[a-z-]+) \[?(?:FLOAT|U?INT))")) {
            const QString value = std::array{"nan", "-inf", "1e999"}.at(flags++ % 3);
            const Finished finished =
                runCli({command, flag + "=" + value + (flag == "--origin" ? ",0" : "")});
            EXPECT_EQ(finished.status, 2);
            EXPECT_THAT(finished.errors,
                        HasSubstr((flag + ": “" + value + "” is not a finite number").toStdString()));
        }
    EXPECT_GE(flags, 25);
}

} // namespace earthmat::test

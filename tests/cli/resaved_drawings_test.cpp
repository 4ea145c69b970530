#include "core/io/files.hpp"
#include "core/io/linework.hpp"
#include "core/io/project_file.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

#include <QTemporaryDir>

namespace earthmat::test {

namespace {

class ResavedDrawings : public testing::Test {
protected:
    static QString caseFile(const QString& name) { return sourcePath("tests/data/cases/files/" + name); }

    /// Has ezdxf open a drawing as `doc`, with its model space as `space`, run the statements and save it.
    std::string resave(const QString& path, const QString& statements) {
        const Finished run = runPython("import sys, ezdxf\n"
                                       "from ezdxf.math import Matrix44\n"
                                       "sys.stdout.reconfigure(encoding='utf-8')\n"
                                       "doc = ezdxf.readfile(sys.argv[1])\n"
                                       "space = doc.modelspace()\n" +
                                           statements + "\ndoc.saveas(sys.argv[2])\n",
                                       {path, resaved});
        EXPECT_EQ(run.status, 0) << run.errors;
        return run.output;
    }

    Finished readBack(const QStringList& flags = {}) {
        return runCli(QStringList{"convert", resaved, out} + flags);
    }

    QTemporaryDir folder;
    QString exported = folder.filePath("exported.dxf");
    QString resaved = folder.filePath("resaved.dxf");
    QString out = folder.filePath("out.json");
    QString raised = "for e in space: e.transform(Matrix44.translate(0, 0, 123))\n";
    QString dropNotes = "for e in space.query('TEXT'): space.delete_entity(e)\n";
    QString dropData = "for e in space: e.discard_xdata('EARTHMAT')\n";
};

} // namespace

TEST_F(ResavedDrawings, AnyOneRecordOfTheUnitIsEnoughAndNoneIsRefused) {
    ASSERT_EQ(runCli({"convert", caseFile("feet-design.json"), exported}).status, 0);
    const QString old = caseFile("feet-resaved-r12.dxf");
    for (const auto& [path, change] :
         {std::pair(exported, raised + dropNotes), {exported, dropData}, {old, raised}, {old, dropNotes}}) {
        resave(path, change);
        ASSERT_FALSE(readFile(resaved).contains("$INSUNITS"));
        EXPECT_THAT(readBack({"--layer", "EARTH-CONDUCTORS"}).output, HasSubstr("70.0 × 70.0 m"))
            << change.toStdString();
    }
    resave(old, raised + dropNotes);
    EXPECT_THAT(readBack().errors, AllOf(HasSubstr("does not say what unit"), HasSubstr("--units")));
}

TEST_F(ResavedDrawings, RecordsThatDisagreeAreAskedAbout) {
    ASSERT_EQ(runCli({"convert", caseFile("feet-design.json"), exported}).status, 0);
    const QString saysMetres = "doc.dxfversion = 'AC1032'\ndoc.header['$INSUNITS'] = 6\n";
    const QString scaled = "for e in space: e.transform(Matrix44.scale(0.3048))\n";
    for (const QString& change : {saysMetres, scaled}) {
        resave(exported, change);
        const Finished run = readBack();
        EXPECT_EQ(run.status, 2);
        EXPECT_THAT(run.errors, AllOf(HasSubstr("in feet"), HasSubstr("in metres"), HasSubstr("--units")));
    }
    EXPECT_THAT(readBack({"--units", "m"}).output, HasSubstr("70.0 × 70.0 m"));
    resave(exported, saysMetres + scaled);
    EXPECT_THAT(readBack().output, HasSubstr("70.0 × 70.0 m"));
}

TEST_F(ResavedDrawings, OurRecordsOfTheUnitAreVoidInABlockThatIsScaled) {
    ASSERT_EQ(runCli({"convert", caseFile("feet-design.json"), exported}).status, 0);
    const QString inBlock = "block = doc.blocks.new('GRID')\n"
                            "for e in list(space): space.move_to_layout(e, block)\n"
                            "use = space.add_blockref('GRID', (5, 5))\n";
    resave(exported, inBlock);
    EXPECT_THAT(readBack().output, HasSubstr("70.0 × 70.0 m"));
    resave(exported, inBlock + "use.set_scale(3.28)");
    EXPECT_THAT(readBack().errors, AllOf(HasSubstr("scaled"), HasSubstr("--units")));
}

TEST_F(ResavedDrawings, AUnitInWhichTheGridVanishesOrOverflowsIsDoubted) {
    for (const auto& [name, code] :
         {std::pair("decimetres.dxf", "11"), {"decimetres.dxf", "20"}, {"xclip.dxf", "4"}}) {
        resave(caseFile(name), QString("doc.header['$INSUNITS'] = ") + code);
        EXPECT_THAT(readBack().errors, AllOf(HasSubstr("unlikely size"), HasSubstr("--units")))
            << name << code;
    }
}

TEST_F(ResavedDrawings, OurLayerThatIsSwitchedOffIsLeftOutAndNamed) {
    ASSERT_EQ(runCli({"convert", sourcePath("tests/data/cases/solver/l-shape.json"), exported}).status, 0);
    resave(exported, "doc.layers.get('EARTH-RODS').off()");
    const Finished run = readBack();
    EXPECT_THAT(run.output, HasSubstr("and 0 rods"));
    EXPECT_THAT(run.errors, HasSubstr("“EARTH-RODS” is switched off"));

    const QString project = folder.filePath("out.earthmat");
    ASSERT_EQ(runCli({"convert", caseFile("layer-off.dxf"), project, "--layer", "EARTH", "--background", "*"})
                  .status,
              0);
    EXPECT_THAT(readLinework(*loadProject(project).project.design.backgrounds.at(0).content.bytes).lines,
                IsEmpty());
}

TEST_F(ResavedDrawings, LargeCirclesAreWhatTheFlagSays) {
    resaved = caseFile("large-rod-symbols.dxf");
    EXPECT_THAT(readBack({"--units", "m"}).errors, HasSubstr("--large-circles"));
    EXPECT_FALSE(QFile::exists(out));
    EXPECT_THAT(readBack({"--units", "m", "--large-circles", "rods"}).output,
                HasSubstr("240.0 m of conductor as drawn, and 4 rods"));
    EXPECT_THAT(readBack({"--units", "m", "--large-circles", "rings"}).output,
                HasSubstr("277.7 m of conductor as drawn, and 0 rods"));
    EXPECT_THAT(readBack({"--units", "ft", "--large-circles", "rings"}).errors,
                HasSubstr("--large-circles was not used"));
}

TEST_F(ResavedDrawings, LongTextAndDataKeepWithinTheFormatAndComeBackWhole) {
    Project project = loadProject(caseFile("long-strings-design.json")).project;
    project.design.title = QString("变电站𝛀").repeated(100).toStdString();
    project.design.conductors.edit([](std::vector<Conductor>& all) {
        all[0].name = QString("Заземлитель ").repeated(15).toStdString();
    });
    const QString original = folder.filePath("long.json");
    saveProject(project, original);
    ASSERT_EQ(runCli({"convert", original, exported}).status, 0);
    const QList<QByteArray> lines = readFile(exported).split('\n');
    EXPECT_LE(std::ranges::max(lines, {}, &QByteArray::size).trimmed().size(), 255);

    const std::string seen = resave(
        exported, "sizes = [sum(2 * len(tag.value) + 3 for tag in e.get_xdata('EARTHMAT')) for e in "
                  "doc.entitydb.values() if e.has_xdata('EARTHMAT')]\n"
                  "print(max(sizes) < 16383)\n"
                  "words = ' '.join(ezdxf.decode_dxf_unicode(e.dxf.text) for e in space.query('TEXT'))\n"
                  "words = words.encode('utf-16', 'surrogatepass').decode('utf-16')\n"
                  "print(words, words.replace(' ', ''))");
    EXPECT_THAT(seen, AllOf(testing::StartsWith("True"), HasSubstr(project.design.notes[0].text),
                            HasSubstr(project.design.title)));
    ASSERT_EQ(readBack().status, 0);
    const Conductor before = project.design.conductors[0];
    const Conductor after = loadProject(out).project.design.conductors.items().back();
    EXPECT_EQ(after.name, before.name);
    EXPECT_TRUE(std::ranges::equal(after.points, before.points,
                                   [](Vec3 a, Vec3 b) { return distance(a, b) < 1e-6; }));

    resave(exported, "for line in space.query('POLYLINE'): line.vertices[0].discard_xdata('EARTHMAT')");
    EXPECT_THAT(readBack().errors, HasSubstr("vertices is missing"));
}

} // namespace earthmat::test

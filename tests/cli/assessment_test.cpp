#include "core/io/archive.hpp"
#include "core/io/files.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace earthmat::test {

namespace {

QJsonObject printedBy(const QStringList& words) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(runCli(words).output)).object();
}

} // namespace

TEST(LimitsCommand, WorksTheResistanceOutFromFootwearAndGround) {
    const auto limits = [](const QString& flags) {
        return printedBy(("limits --json --duration " + flags).split(' '));
    };
    const QJsonObject bare = limits("1 --standard uk --footwear bare-feet");
    EXPECT_NEAR(bare["touch"].toDouble(), 80, 0.6);
    EXPECT_EQ(bare["hand_to_hand"].toDouble(), 161);
    EXPECT_NEAR(limits("1 --standard uk --footwear shoes --surface 3000 --surface-thickness 0.075")["touch"]
                    .toDouble(),
                259, 0.6);
    EXPECT_NEAR(limits("1 --standard uk --footwear shoes --dry-concrete")["touch"].toDouble(), 298, 0.6);
    EXPECT_NEAR(limits("0.5 --standard en50522-2022 --footwear shoes --soil 2500")["touch"].toDouble(), 1175,
                1e-9);
    EXPECT_EQ(runCli(QString("limits --standard uk --duration 1 --footwear shoes --additional 5").split(' '))
                  .status,
              2);
}

TEST(AssessmentReport, GivesEditionsThirdPartiesWaiversAndTheChecklist) {
    const QTemporaryDir folder;
    const QJsonObject result = printedBy(
        {"report", sourcePath("tests/data/every-assessment.json"), "--json", "-o", folder.filePath("r.odt")});
    const std::string body = *unpackZip(readFile(folder.filePath("r.odt"))).at("content.xml");
    for (const char* text :
         {"ENA TS 41-24 Issue 2 were read second-hand", "Made up for this test", "250 V at 1 s",
          "“Cabinet”: ", "Its mitigation: fibre only", "Not met: Rod spacing. Waived: Depth of burial.",
          "Waived: Rock lies at 0.5 m", "Drawing 12", "Not confirmed", "Must be kept separate, by at least",
          "Touch and step voltages at the probes", "Garden &lt;b&gt;"})
        EXPECT_TRUE(body.find(text) != std::string::npos) << text;

    const QJsonObject depth = result["construction"][0].toObject();
    EXPECT_EQ(depth["key"], "depth");
    EXPECT_EQ(depth["verdict"], "waived");
    EXPECT_EQ(depth["value"], 0.45);
    EXPECT_GE(result["lv_separation"].toDouble(), result["faults"][0]["lv_contour"]["reach"].toDouble());
    const QJsonValue fault = result["faults"][0];
    const QJsonValue lane = fault["probes"]["Lane"];
    EXPECT_THAT(lane["touch"].toDouble() + lane["potential"].toDouble(),
                within(1e-9, fault["epr"].toDouble()));
    EXPECT_EQ(fault["probes"]["Gate"]["touch_electrode"], "fence");
}

} // namespace earthmat::test

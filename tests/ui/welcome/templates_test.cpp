#include "core/geometry/bonding.hpp"
#include "core/model/validation.hpp"
#include "tests/support/editor_driver.hpp"
#include "tests/support/plant.hpp"
#include "ui/document/first_design.hpp"
#include "ui/document/own_templates.hpp"
#include "ui/document/templates.hpp"

#include <QLineEdit>

namespace earthmat::test {

namespace {

class Templates : public EditorTest {
protected:
    void startFrom(const QString& name) {
        press(Qt::Key_N, Qt::ControlModifier | Qt::ShiftModifier);
        choose("first.template", name);
    }
};

} // namespace

TEST(TemplateLayouts, AreValidAndAllConnectedAtAnySizeInEitherUnits) {
    Dice dice(1);
    for (std::size_t index = 0; index < designTemplates().size(); ++index)
        for (int round = 0; round < 12; ++round) {
            const DesignTemplate& site = designTemplates()[index];
            Design design = firstDesign(round % 2 == 0 ? Units::Metric : Units::Us, index);
            TemplateSizes sizes;
            for (const TemplateInput& input : site.inputs) {
                const double size =
                    round < 2 ? input.range.lowest
                              : dice.decades(input.range.lowest, std::min(input.range.highest, 120.0));
                sizes.push_back(input.isCount() ? std::round(size) : size);
            }
            layOut(design, site, sizes);
            SCOPED_TRACE(std::string(site.title) + " " + testing::PrintToString(sizes));
            ASSERT_EQ(refusal([&] { validate(design); }), "");
            const Network network = bondedNetworkOf(design);
            EXPECT_THAT(loosePieces(network, design.fences), IsEmpty());
            EXPECT_THAT(findContacts(network, design.fences), IsEmpty());
        }
}

TEST(TemplateLayouts, PassWithNoWarningButOnlyOnTheirPlaceholderSoil) {
    for (std::size_t index = 0; index < designTemplates().size(); ++index) {
        const Study study = runStudy(firstDesign(Units::Metric, index));
        EXPECT_EQ(study.verdict, Verdict::Pass) << index;
        EXPECT_THAT(idsOf(study.remarks.conditions), Contains("soil_assumed")) << index;
        EXPECT_THAT(study.warnings, IsEmpty()) << index;
    }
}

TEST_F(Templates, AnOutdoorSubstationIsLaidOutFromItsNumbersAndKeepsTheFaultThatWasTyped) {
    startFrom("Wind turbine");
    fill("first.current", "1234");
    choose("first.template", "Outdoor substation");
    fill("first.length", "30");
    fill("first.width", "20");
    fill("first.mesh", "8");
    choose("first.standard", qt(standardNames.back().title));
    clickButton("create");
    settle();
    EXPECT_EQ(boundsOf(design().fences.items().at(0).points).high, (Vec2{30, 20}));
    EXPECT_EQ(design().fences[0].gates.size(), 1U);
    EXPECT_EQ(design().grids[0].count, (std::array{5, 4}));
    EXPECT_EQ(design().equipment.size(), 2U);
    EXPECT_EQ(design().faults.at(0).current, 1234);
    EXPECT_THAT(verdict(), Not(HasSubstr("INCOMPLETE")));
}

TEST_F(Templates, AUsersOwnLeavesTheSignaturesBehindAndItsSoilIsAssumed) {
    Design signedOff = with(smallMat(), {.equipment = {itemOver({{2, 3}, {6, 6}})}});
    signedOff.report.approvedBy = "Approver";
    begin(signedOff);
    withDialog([&] { window.findChild<QAction*>("saveAsTemplate")->trigger(); },
               [](QWidget& dialog) {
                   QTest::keyClicks(dialog.findChild<QLineEdit*>(), "33/11 kV.v2");
                   QTest::keyClick(&dialog, Qt::Key_Return);
               });
    startFrom("33/11 kV.v2");
    EXPECT_FALSE(shows("first.length"));
    fill("first.title", "Next site");
    clickButton("create");
    settle();
    EXPECT_EQ(design().title, "Next site");
    EXPECT_TRUE(design().equipment == signedOff.equipment);
    EXPECT_EQ(design().report.approvedBy, "");
    EXPECT_THAT(window.live().current()->conditions, Contains(HasSubstr("from the template “33/11 kV.v2”")));
    deleteTemplate("33/11 kV.v2");
    EXPECT_THAT(ownTemplates(), IsEmpty());
}

} // namespace earthmat::test

// Each test starts from random designs that just fail, and makes a slip that changes nothing on site.

#include "core/assessment/cases.hpp"
#include "core/model/objects.hpp"
#include "tests/support/studies.hpp"

namespace earthmat::test {

namespace {

bool isPlainPass(const Study& study) {
    return study.verdict == Verdict::Pass && study.conditions.empty();
}

/// A mat of straight conductors with a rod at each corner, of which nothing is left blank.
Design wholeJob(Dice& dice) {
    Design design = smallMat();
    design.soil.layers = {{dice.decades(40, 400), dice.between(1, 5)}, {dice.decades(40, 400)}};
    design.criteria =
        Criteria{.standard = standardNames.at(dice.below(standardNames.size())).value, .reach = 1};
    design.faults = {{.name = "f",
                      .current = 100,
                      .xOverR = dice.between(12, 20),
                      .duration = dice.between(0.1, 0.3),
                      .backupDuration = dice.between(1.5, 3)}};
    const Grid grid = rectangle(dice.between(12, 30), dice.between(12, 30), dice.between(6, 12));
    design.grids = {};
    design.conductors = conductorsOf(grid);
    for (const Vec2 corner : grid.outline)
        design.rods.append({.at = corner, .material = Material::Copper});
    assignIds(design);
    return design;
}

/// Sets the current so that the tightest check with this key is 3 % over its limit.
Design justFailing(Design design, const std::string& key) {
    design.faults[0].current *= 1.03 / checkOf(runStudy(design), key).utilisation().value();
    return design;
}

template <class Change>
void editMetal(Design& design, Change change) {
    editObjects(design, allIds(design), [&](auto& object) {
        if constexpr (requires { object.section; })
            change(object);
    });
}

} // namespace

class NoWrongPass : public testing::TestWithParam<unsigned> {
protected:
    Dice dice{GetParam()};
    Design job = wholeJob(dice);
    ResponseCache cache;

    Study study(const Design& design) { return runStudy(design, Accuracy::Normal, {}, &cache); }
};

TEST_P(NoWrongPass, FromBlankingAnOptionalInput) {
    Design byHeating = job;
    byHeating.faults[0].splitFactor = 0.0005;
    editMetal(byHeating, [](auto& metal) {
        metal.material = Material::GalvanisedSteel;
        metal.section = Round{0.016};
    });
    Design byDoubleFault = byHeating;
    byDoubleFault.faults[0].neutral = Neutral::Resonant;
    byDoubleFault.faults[0].heatingCurrent = 40000;
    Design byResidual = job;
    byResidual.faults[0] = {.current = 200,
                            .backupDuration = 1,
                            .neutral = Neutral::Resonant,
                            .residualCurrent = 1e3,
                            .heatingCurrent = 1000};
    byResidual.faults[0].residualCurrent =
        1e3 * 1.03 / study(byResidual).faults[0].touch.utilisation().value();

    const std::vector<std::function<void(Design&)>> blanks{
        [](Design& design) { design.faults[0].xOverR.reset(); },
        [](Design& design) { design.faults[0].backupDuration.reset(); },
        [](Design& design) { design.faults[0].heatingCurrent.reset(); },
        [](Design& design) { design.faults[0].residualCurrent.reset(); },
        [](Design& design) { design.criteria->reach.reset(); },
        [](Design& design) { design.criteria.reset(); },
        [](Design& design) { editMetal(design, [](auto& metal) { metal.material = Material::NotGiven; }); },
    };
    std::size_t cured = 0;
    for (const Design& failing : {justFailing(job, "touch_bare"), justFailing(byHeating, "conductor_heating"),
                                  byDoubleFault, byResidual}) {
        ASSERT_EQ(study(failing).verdict, Verdict::Fail);
        for (std::size_t i = 0; i < blanks.size(); ++i) {
            Design blanked = failing;
            blanks[i](blanked);
            const Study after = study(blanked);
            EXPECT_FALSE(isPlainPass(after)) << i;
            cured += after.verdict == Verdict::Pass ? 1 : 0;
        }
    }
    EXPECT_GE(cured, 4U) << "the blanks must take the failures away, or nothing has been tested";
}

TEST_P(NoWrongPass, FromAddingMetalThatIsNotJoined) {
    const Design failing = justFailing(job, "touch_bare");
    const Box mat = boundsOf(failing);
    Design copy = metalOf(failing);
    const Vec2 shift = dice.between(50, 400) * heading(dice.between(0, 6));
    editObjects(copy, allIds(copy), [&](auto& object) {
        forEachVertex(object, [&](double& x, double& y) {
            x += shift.x;
            y += shift.y;
        });
    });
    const Design well{.rods = {Rod{.at = mat.low + shift, .length = 40, .material = Material::Copper}}};
    const Design radial{.conductors = {conductorThrough({mat.high + Vec2{8, 8}, mat.high + Vec2{60, 40}})}};
    const Design fence{.fences = {fenceAround({mat.low + shift, mat.high + shift})}};
    std::size_t helped = 0;
    for (const Design& added : {copy, well, radial, fence}) {
        Design design = failing;
        addObjects(design, added);
        const Study after = study(design);
        EXPECT_FALSE(isPlainPass(after));
        helped += std::ranges::none_of(after.faults[0].checks, &Check::failsDesign) ? 1 : 0;
    }
    EXPECT_GE(helped, 1U) << "the figures must come within their limits, or nothing has been tested";
}

TEST_P(NoWrongPass, FromCuttingALinkOrOpeningTheOutline) {
    const Box mat = boundsOf(job);
    Design linked = job;
    Grid far = rectangle(20, 20, 10);
    for (Vec2& corner : far.outline)
        corner = corner + Vec2{mat.high.x + 40, 0};
    linked.grids = {far};
    linked.conductors.append(conductorThrough({{mat.high.x, 0}, far.outline[0]}));
    linked = justFailing(linked, "touch_bare");
    linked.conductors.edit([](auto& conductors) { conductors.pop_back(); });
    EXPECT_FALSE(isPlainPass(study(linked)));

    // A ring alone, whose worst place is its middle.
    Design ring = job;
    ring.rods = {};
    const Vec2 size = 3 * mat.high;
    ring.conductors = {conductorThrough({{0, 0}, {size.x, 0}, size, {0, size.y}, {0, 0}})};
    ring = justFailing(ring, "touch_bare");
    const double from = dice.between(0, 0.4) * size.x;
    const double to = from + dice.between(1.1, 0.5 * size.x);
    ring.conductors = {conductorThrough({{to, 0}, {size.x, 0}, size, {0, size.y}, {0, 0}, {from, 0}})};
    EXPECT_NE(study(ring).verdict, Verdict::Pass);
}

TEST_P(NoWrongPass, FromDeletingAnyOneStretchOfConductor) {
    const Network network = buildNetwork(wiresOf(job));
    Design failing = justFailing(job, "touch_bare");
    std::vector<Conductor> stretches;
    for (const Branch& branch : network.branches)
        if (branch.kind == MetalKind::Conductor)
            stretches.push_back(
                conductorThrough({network.nodes[branch.from].plan(), network.nodes[branch.to].plan()}));
    for (int i = 0; i < 5; ++i) {
        std::vector<Conductor> fewer = stretches;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(dice.below(fewer.size())));
        failing.conductors = fewer;
        EXPECT_FALSE(isPlainPass(study(failing))) << i;
    }
}

INSTANTIATE_TEST_SUITE_P(Seeded, NoWrongPass, testing::Range(1U, 9U));

} // namespace earthmat::test

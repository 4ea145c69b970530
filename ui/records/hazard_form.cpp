#include "ui/records/hazard_form.hpp"

#include "core/assessment/cases.hpp"
#include "core/records/risks.hpp"
#include "core/standards/rules.hpp"
#include "core/wording/message.hpp"
#include "ui/records/record_inputs.hpp"

namespace earthmat {

namespace {

template <class... Members>
auto ofRisk(std::size_t index, Members... members) {
    return memberOf(&Design::risks, index, members...);
}

/// For a form's shape, which must change whenever the checks on offer do.
QString shapeOf(const CheckId& id) {
    std::string text(factsOf(id.kind).key);
    for (const auto* names : {&id.objects, &id.electrodes})
        for (const std::string& name : *names)
            text.append("/").append(name);
    for (const GroundId& ground : id.ground)
        text.append("/").append(nameIn(groundKindNames, ground.kind).key).append(ground.zone);
    return qt(text);
}

} // namespace

HazardForm::HazardForm(Document& document, const LiveStudy& live, const RecordCursor& cursor,
                       std::function<void()> pickPlace)
    : Form(document, nullptr), live_(live), cursor_(cursor), pickPlace_(std::move(pickPlace)) {
    connect(&cursor, &RecordCursor::moved, this, &Form::refresh);
    connect(&live, &LiveStudy::changed, this, [this] {
        if (live_.current())
            refresh();
    });
    refresh();
}

std::vector<Check> HazardForm::voltageChecks() const {
    std::vector<Check> checks;
    for (const auto& [check, where] :
         live_.latest() ? worstChecks(*live_.latest()) : std::vector<WorstCheck>())
        if (check->id.isVoltage() && check->value && isShown(*check, design()))
            checks.push_back(*check);
    std::ranges::stable_sort(checks, std::greater(), [](const Check& check) {
        return std::pair(check.failsDesign(), check.utilisation());
    });
    return checks;
}

std::optional<CheckId> HazardForm::followedBy(std::size_t index) const {
    const Risk& risk = design().risks[index];
    // The study finds the check of an older file by its title, but may be of an earlier design.
    if (const std::shared_ptr<const Study>& study = live_.latest();
        study && index < study->risks.size() && study->risks[index].check &&
        study->design.risks[index].check == risk.check && study->design.risks[index].follows == risk.follows)
        return study->risks[index].check;
    const CheckId* id = risk.followedCheck();
    return id != nullptr ? std::optional(*id) : std::nullopt;
}

std::optional<Check> HazardForm::worstUnregistered() const {
    std::vector<std::optional<CheckId>> followed(design().risks.size());
    for (std::size_t i = 0; i < followed.size(); ++i)
        followed[i] = followedBy(i);
    for (const Check& check : voltageChecks())
        if (check.failsDesign() && std::ranges::count(followed, std::optional(check.id)) == 0)
            return check;
    return std::nullopt;
}

QString HazardForm::shape() const {
    QString text = qt(worstUnregistered().value_or(Check{}).title);
    for (const Check& check : voltageChecks())
        text += shapeOf(check.id) + qt(check.title) + (check.failsDesign() ? "!" : ".");
    if (const auto index = cursor_.index()) {
        const Risk& risk = design().risks[*index];
        const std::optional<CheckId> followed = followedBy(*index);
        text += QString::number(*index) + qt(risk.check) + (followed ? shapeOf(*followed) : QString());
        for (const bool has :
             {risk.line.has_value(), risk.daily.has_value(), risk.at.has_value(), risk.voltage.has_value()})
            text += has ? "+" : "-";
    }
    return text;
}

void HazardForm::build() {
    addTitle(say("Risk"));
    if (const std::optional<Check> check = worstUnregistered())
        addButton({"hazardFromCheck", say("Add the Failing Check"),
                   say("Adds a hazard that takes its voltage from the check “{}”.", check->title)},
                  [risk = hazardFor(*check)](Design& design) { design.risks.push_back(risk); });
    addCommand({"hazardAtPlace", say("Add a Point on the Plan"),
                say("Adds a hazard that takes its voltage from the point that you click.")},
               pickPlace_);
    addButton(
        {"addHazard", say("Add a Hazard"), say("Adds a hazard with a voltage that you type, or with none.")},
        [](Design& design) { design.risks.push_back(newHazard(design)); }, "hazard.name");
    const std::optional<std::size_t> index = cursor_.index();
    if (!index)
        return;
    addHeading(say("Hazard {}", *index + 1), "hazard.remove", removalOf(&Design::risks, *index));
    addTextAt(*this, {"hazard.name", say("Name"), say("The name shown in the register.")},
              ofRisk(*index, &Risk::name));
    addTextAt(*this,
              {"hazard.person", say("Person"),
               say("The risks of hazards that name the same person are added up."), say("assessed alone")},
              ofRisk(*index, &Risk::person));
    addRateRows(*index);
    addExposureRows(*index);
    addShockRows(*index);
    addDecisionRows(*index);
}

void HazardForm::addRateRows(std::size_t index) {
    addHeading(say("Faults"));
    addChoice(
        {"rateFrom", say("Fault rate"), say("How often a fault causes an EPR here.")},
        {say("Entered directly"), say("From line statistics")},
        [index](const Design& design) { return design.risks[index].line ? 1 : 0; },
        [index](Design& design, int choice) {
            Risk& risk = design.risks[index];
            risk.faultRate = choice == 0 ? faultRateOf(risk) : 0;
            risk.line = choice == 1 ? std::optional(risk.line.value_or(LineStatistics{})) : std::nullopt;
        });
    if (!design().risks[index].line)
        return addNumber(numberAt({"faultRate", say("Per year"),
                                   say("Annex NB's examples take 0.2 to 0.3 faults a year for a substation. "
                                       "Use the site's own records if you have them.")},
                                  ranges::faultRate, ofRisk(index, &Risk::faultRate)));
    addNumber(
        numberAt({"line.faults", say("Per year"), say("The number of earth faults on the whole system.")},
                 ranges::amount, ofRisk(index, &Risk::line, &LineStatistics::faultsEachYear)));
    addNumber(numberAt({"line.relevant", say("Share relevant"),
                        say("The share of those faults whose causes can arise here. Leave out coastal "
                            "pollution inland, for example.")},
                       ranges::share, ofRisk(index, &Risk::line, &LineStatistics::relevantShare)));
    addNumber(numberAt({"line.towers", say("Towers"), say("The number of towers on the whole system.")},
                       ranges::towers, ofRisk(index, &Risk::line, &LineStatistics::towers)));
    addNumber(numberAt(
        {"line.affected", say("Affected"), say("The number of towers at which one fault causes an EPR.")},
        ranges::towers, ofRisk(index, &Risk::line, &LineStatistics::towersAffected)));
    addNumber(numberAt({"line.coincidence", say("Share with people"),
                        say("The share of the faults that occur when people may be present.")},
                       ranges::share, ofRisk(index, &Risk::line, &LineStatistics::coincidence)));
}

void HazardForm::addExposureRows(std::size_t index) {
    addHeading(say("Exposure"));
    addChoice(
        {"exposureFrom", say("Given as"),
         say("How the time for which the most exposed person bridges the voltage is entered.")},
        {say("Seconds a year"), say("Minutes a day")},
        [index](const Design& design) { return design.risks[index].daily ? 1 : 0; },
        [index](Design& design, int choice) {
            Risk& risk = design.risks[index];
            risk.exposure =
                choice == 0 ? std::round(exposureOf(risk) * ranges::exposure.highest * 1e3) / 1e3 : 0;
            risk.daily = choice == 1 ? std::optional(risk.daily.value_or(DailyExposure{})) : std::nullopt;
        });
    if (!design().risks[index].daily)
        return addNumber(numberAt({"exposure", say("Per year"),
                                   say("The seconds each year for which the person bridges the voltage.")},
                                  ranges::exposure, ofRisk(index, &Risk::exposure)));
    addNumber(numberAt(
        {"minutes", say("Per day"), say("The minutes each day that the person spends at the hazard.")},
        ranges::minutesADay, ofRisk(index, &Risk::daily, &DailyExposure::minutes)));
    addNumber(numberAt(
        {"days", say("Days per year"), say("The number of days each year on which the person is there.")},
        ranges::daysAYear, ofRisk(index, &Risk::daily, &DailyExposure::days)));
    addNumber(numberAt(
        {"inCircuit", say("Share in contact"),
         say("The share of that time spent bridging the voltage. Annex NB takes 0.01 for painting a fence.")},
        ranges::share, ofRisk(index, &Risk::daily, &DailyExposure::inCircuit)));
}

void HazardForm::addVoltageChoice(std::size_t index) {
    constexpr int ownChoices = 3;
    const std::vector<Check> checks = voltageChecks();
    QStringList sources{say("Not given"), say("Entered directly"), say("At a point")};
    for (const Check& check : checks)
        sources << qt(check.title);
    // A check that is no longer made is listed last, by the title that it had.
    const std::optional<CheckId> followed = followedBy(index);
    const auto found = followed ? std::ranges::find(checks, *followed, &Check::id) : checks.end();
    if (const std::string& title = design().risks[index].check; !title.empty() && found == checks.end())
        sources << qt(title);

    addChoice(
        {"voltageFrom", say("Voltage"),
         say("A voltage taken from a point or from a check follows changes to the design.")},
        sources,
        [index, ofCheck = ownChoices + static_cast<int>(found - checks.begin())](const Design& design) {
            const Risk& risk = design.risks[index];
            return !risk.check.empty() ? ofCheck : risk.at ? 2 : risk.voltage ? 1 : 0;
        },
        [index, checks](Design& design, int choice) {
            if (choice >= ownChoices + std::ssize(checks))
                return;
            Risk& risk = design.risks[index];
            risk.voltage = choice == 1 ? std::optional(risk.voltage.value_or(1000)) : std::nullopt;
            risk.at = choice == 2 ? std::optional(risk.at.value_or(Vec2{})) : std::nullopt;
            risk.followNoCheck();
            if (choice == 2)
                risk.path = ShockPath::HandToFeet;
            if (choice >= ownChoices) {
                const Check& check = checks[choice - ownChoices];
                risk.follow(check.id, check.title);
                risk.path = hazardFor(check).path;
            }
        });
}

void HazardForm::addShockRows(std::size_t index) {
    const Risk& risk = design().risks[index];
    addHeading(say("Shock"));
    addVoltageChoice(index);
    if (risk.at)
        addNumbers(say("Point"), {numberAt({"hazard.x", "X", say("Where the person stands.")},
                                           ranges::coordinate, ofRisk(index, &Risk::at, &Vec2::x)),
                                  numberAt({"hazard.y", "Y", say("Where the person stands.")},
                                           ranges::coordinate, ofRisk(index, &Risk::at, &Vec2::y))});
    if (risk.voltage) {
        addNumber(numberAt({"hazard.voltage", say("Prospective"),
                            say("The prospective voltage, with nobody in the circuit.")},
                           ranges::voltage, ofRisk(index, &Risk::voltage)));
        addNumber(numberAt(
            {"hazard.duration", say("Duration"),
             say("If this is blank, the longest fault duration is used, or 1 s if there are no faults."),
             say("longest fault")},
            ranges::duration, ofRisk(index, &Risk::duration)));
    }
    if (risk.at || risk.voltage || !risk.check.empty()) {
        addChoiceAt(*this,
                    {"path", say("Path"),
                     say("The path of the current through the body. At a point, it also decides whether the "
                         "touch voltage, the step voltage or the surface potential is used.")},
                    shockPathNames, ofRisk(index, &Risk::path));
        addNumber(numberAt({"footwear", say("Footwear"),
                            say("All the resistance in the path other than the body: footwear and the "
                                "surface underfoot. Annex NB uses 250 to 3,150 Ω.")},
                           ranges::additionalResistance, ofRisk(index, &Risk::footwear)));
        addNumber(numberAt(
            {"body", say("Body"),
             say("The resistance of the body. If this is blank, it is read for the voltage from Table B.2 "
                 "(exceeded by 50 % of people), or under the UK annex from the values exceeded by 95 %."),
             say("by the standard")},
            ranges::bodyResistance, ofRisk(index, &Risk::bodyResistance)));
    }
    addNumber(numberAt({"fibrillation", say("Fibrillation probability"),
                        say("The probability of fibrillation, from IEC 60479-1 for this current and "
                            "duration. 1 is the conservative value.")},
                       ranges::share, ofRisk(index, &Risk::fibrillation)));
}

void HazardForm::addDecisionRows(std::size_t index) {
    addHeading(say("Justifiable spend"));
    addNumber(
        numberAt({"people", say("People"), say("The number of people exposed to this hazard."), say("none")},
                 ranges::amount, ofRisk(index, &Risk::people)));
    addNumber(numberAt({"years", say("Years"), say("The life of the installation."), say("none")},
                       ranges::amount, ofRisk(index, &Risk::years)));
    addNumber(numberAt({"valueOfLife", say("Value"),
                        say("The value of preventing a fatality. Annex NB gives £1,000,000 at 2001 prices."),
                        say("none")},
                       ranges::amount, ofRisk(index, &Risk::valueOfLife)));
    addNumber(numberAt({"remedyCost", say("Remedy cost"),
                        say("The cost of removing the hazard. The Assistant prices remedies, and its form "
                            "sets the currency."),
                        say("not known")},
                       ranges::amount, ofRisk(index, &Risk::remedyCost)));
    addHeading(say("Accepted because"));
    addLongText({"acceptance", say("Acceptance"),
                 say("Giving a reason records the risk as accepted. A failed check still fails."),
                 say("Not accepted")},
                3, ofRisk(index, &Risk::acceptance), [index](Design& design, const std::string& reason) {
                    design.risks.at(index).acceptance = reason;
                });
    addTextAt(*this,
              {"acceptedBy", say("Accepted by"),
               say("The name and post of the person who accepted the risk."), say("nobody")},
              ofRisk(index, &Risk::acceptedBy));
    addTextAt(*this,
              {"acceptedOn", say("Accepted on"), say("The date on which the risk was accepted."),
               say("yyyy-mm-dd")},
              ofRisk(index, &Risk::acceptedOn));
}

} // namespace earthmat

#include "ui/panels/criteria_form.hpp"

#include "core/assessment/hot_zone.hpp"
#include "core/base/text.hpp"
#include "core/model/objects.hpp"
#include "core/standards/rules.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/criteria_rows.hpp"
#include "ui/panels/labels.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

std::string voltagesTyped(const std::vector<double>& voltages) {
    std::string text;
    for (const double voltage : voltages)
        text += (text.empty() ? "" : " ") + plainText(voltage);
    return text;
}

std::string contoursText(const Design& design) {
    return voltagesTyped(design.criteria.value().contours.value_or(std::vector<double>()));
}

void setContours(Design& design, const std::string& typed) {
    static const QRegularExpression between(R"(\s*V?(,\s+|;\s*|\s+|$))");
    std::vector<double> voltages;
    for (const QString& word : qt(typed).split(between, Qt::SkipEmptyParts))
        voltages.push_back(NumberFormat{ranges::voltage}.parse(word));
    design.criteria.value().contours = voltages.empty() ? std::nullopt : std::optional(voltages);
}

/// Finds one of the criteria's settings in a design, whether that is const or not.
template <class... Members>
auto setting(Members... members) {
    return [members...](auto& design) -> auto& {
        return (design.criteria.value().*....*members);
    };
}

} // namespace

CriteriaForm::CriteriaForm(Document& document, QWidget* parent) : Form(document, parent) {
    refresh();
}

QString CriteriaForm::shape() const {
    if (!design().criteria)
        return {};
    QString text = qt(nameOf(design().criteria->standard).key) +
                   qt(nameIn(lvSystemNames, design().criteria->lowVoltage.system).key) +
                   (design().criteria->heating.byCarriedCurrent ? "c" : "") +
                   qt(nameIn(metalImpedanceNames, design().criteria->metalImpedance).key) +
                   footwearShape(*design().criteria) + limitTablesShape(*design().criteria);
    for (const std::string& name : electrodeNames(design()))
        text += '\n' + qt(name);
    return text;
}

void CriteriaForm::build() {
    addTitle(say("Criteria"));
    addChoice(
        {"standard", say("Standard"),
         say("The standard that sets the permissible voltages and the conductor sizes."), say("none")},
        titlesOf(standardNames),
        [](const Design& design) {
            return design.criteria ? static_cast<int>(design.criteria->standard) : -1;
        },
        [](Design& design, int index) {
            Criteria criteria = design.criteria.value_or(Criteria{});
            const bool credited = rulesOf(criteria).creditsResistance();
            criteria.standard = standardNames.at(index).value;
            if (!credited && rulesOf(criteria).creditsResistance() && !criteria.additionalResistance &&
                !criteria.footwear)
                criteria.footwear.emplace();
            design.criteria = criteria;
        });
    if (!design().criteria)
        return;
    const Rules& rules = rulesOf(design());
    addLimitRows(rules);
    addHeatingRows(rules.sizingMethod());
    addImpedanceRows();
    if (rules.lowVoltage() != nullptr)
        addLowVoltageRows();
    if (rules.has(Provision::DesignFlow))
        addRouteRows();
}

void CriteriaForm::addLimitRows(const Rules& rules) {
    if (rules.footModel() == FootModel::Resistivity)
        addChoice(
            {"body", say("Body weight"),
             say("The permissible voltages are lower for {}. Use it for places that are open to the public.",
                 bodyWeightText(50))},
            {bodyWeightText(50), bodyWeightText(70)},
            [](const Design& design) { return design.criteria.value().bodyKg == 70 ? 1 : 0; },
            [](Design& design, int index) { design.criteria.value().bodyKg = index == 1 ? 70 : 50; });
    addFootwearRows(*this);
    if (rules.has(Provision::CreditMethods))
        addChoiceAt(*this,
                    {"method", say("Formula"),
                     say("The standard has two formulas for crediting the additional resistance. Their "
                         "results differ by up to 7 %.")},
                    creditMethodNames, setting(&Criteria::creditMethod));
    addNumber(
        numberAt({"reach", say("Touch reach"),
                  say("Touch voltage decides the verdict over the area of the grid, and up to this distance "
                      "outside it. Enter 1 m if bonded metalwork can be reached from outside."),
                  qt(asLength(rules.usualReach()).figure())},
                 ranges::reach, setting(&Criteria::reach)));
    addText({"contours", say("Contours, V"),
             say("The surface potentials whose contours are traced, such as 430 650. Each is reported with "
                 "its area and its distance from the grid."),
             rules.usualContours().empty() ? say("none") : Words(voltagesTyped(rules.usualContours()))},
            contoursText, setContours);
    addLimitTableRows(*this);
}

void CriteriaForm::addHeatingRows(SizingMethod method) {
    const std::optional<double> usualFinal = usualFinalTemperature(method);
    addHeading(say("Thermal Rating"));
    if (!usualFinal)
        addChoiceAt(
            *this,
            {"joints", say("Joints"), say("The weakest kind of joint sets how hot a conductor may get.")},
            jointNames, setting(&Criteria::heating, &HeatingRules::joints));
    addNumbers(
        say("Temperatures"),
        {numberAt({"initial", say("Initial temperature"),
                   say("The conductor's temperature before the fault."),
                   qt(plainText(usualInitialTemperature(method)))},
                  ranges::initialTemperature, setting(&Criteria::heating, &HeatingRules::initialTemperature)),
         numberAt({"final", say("Final temperature"),
                   say("The highest temperature that the conductor may reach. It is never taken above the "
                       "melting point."),
                   usualFinal ? Words(plainText(*usualFinal)) : say("by joints")},
                  ranges::finalTemperature, setting(&Criteria::heating, &HeatingRules::finalTemperature))});
    addNumber(numberAt({"share", say("Share per conductor"),
                        say("The largest fraction of the fault current that one buried conductor carries. "
                            "Use 1, or about 0.6 if the current always has two paths.")},
                       ranges::conductorShare, setting(&Criteria::heating, &HeatingRules::conductorShare)));
}

void CriteriaForm::addImpedanceRows() {
    const Criteria criteria = design().criteria.value();
    const bool asked = addFold(
        {"impedance.more", say("Conductor impedance"),
         say("How the voltage drop along the conductors is treated. Unless you change it, it is solved "
             "wherever it matters.")});
    if (asked || criteria.metalImpedance != MetalImpedance::Auto)
        addChoiceAt(
            *this,
            {"metalImpedance", say("Solve conductor impedance"),
             say("Whether the voltage drop along the conductors is solved, or each electrode is taken as "
                 "equipotential. With Never, a pass is withheld wherever that drop could matter.")},
            metalImpedanceNames, setting(&Criteria::metalImpedance));
    if (!asked && !criteria.heating.byCarriedCurrent)
        return;
    addSwitch(
        {"carried", say("Size for the current carried"),
         say("Rates each size for the most current that any piece of it carries, with the fault at the worst "
             "place for it. This takes the place of the share, and needs the conductor impedance.")},
        [](const Design& design) { return design.criteria.value().heating.byCarriedCurrent; },
        [](Design& design, bool on) { design.criteria.value().heating.byCarriedCurrent = on; });
    if (criteria.heating.byCarriedCurrent && criteria.metalImpedance == MetalImpedance::Never)
        addNote(say("The current carried is not known without the impedance, so the share is used."));
}

void CriteriaForm::addLowVoltageRows() {
    addHeading(say("Low-Voltage Supply"));
    addChoiceAt(*this,
                {"lvSystem", say("System"),
                 say("The type of low-voltage system that leaves the site, as in Table 2 of EN 50522.")},
                lvSystemNames, setting(&Criteria::lowVoltage, &LowVoltage::system));
    if (design().criteria->lowVoltage.system == LvSystem::Tn)
        addNumber(numberAt(
            {"lvFactor", say("Factor F"),
             say("Use 2 if the neutral is earthed at several points, or 1 if it is earthed only here.")},
            ranges::lvFactor, setting(&Criteria::lowVoltage, &LowVoltage::factor)));
    std::vector<std::string> names = electrodeNames(design());
    names.front().clear();
    QStringList titles;
    for (const std::string& name : names)
        titles << (name.empty() ? qt(say("None drawn")) : qt(name));
    addChoice(
        {"lvElectrode", say("LV electrode"),
         say("The drawn electrode that earths the LV system separately. Its potential is then checked "
             "against the limit."),
         say("not found")},
        titles,
        [names](const Design& design) {
            const auto found = std::ranges::find(names, design.criteria.value().lowVoltage.electrode);
            return found != names.end() ? static_cast<int>(found - names.begin()) : -1;
        },
        [names](Design& design, int index) {
            design.criteria.value().lowVoltage.electrode = names.at(index);
        });
}

void CriteriaForm::addRouteRows() {
    addHeading(say("Declared Conditions and Measures"));
    addSwitch(
        {"global", say("C1: global earthing system"),
         say("The site is part of a global earthing system, such as a town's.")},
        [](const Design& design) { return design.criteria.value().globalEarthingSystem; },
        [](Design& design, bool on) { design.criteria.value().globalEarthingSystem = on; });
    for (const Named<DeclaredMeasure>& name : declaredMeasureNames)
        addSwitch(
            {"measure." + qt(name.key), sayMarked(name.title),
             say("Select this if the measure of Annex E is carried out on site. It cannot be seen from the "
                 "drawing.")},
            [measure = name.value](const Design& design) {
                return design.criteria.value().measures.contains(measure);
            },
            [measure = name.value](Design& design, bool on) {
                auto& measures = design.criteria.value().measures;
                if (on)
                    measures.insert(measure);
                else
                    measures.erase(measure);
            });
    addNote(say("These declarations never override a calculated failure."));
}

} // namespace earthmat

#include "ui/panels/faults_form.hpp"

#include "core/base/text.hpp"
#include "core/editing/network_edits.hpp"
#include "core/results/current_figures.hpp"
#include "core/results/summary.hpp"
#include "core/standards/rules.hpp"
#include "ui/panels/current_rows.hpp"
#include "ui/panels/infeed_rows.hpp"

#include <fmt/core.h>

namespace earthmat {

namespace {

bool asksForNeutral(const Design& design) {
    return rulesOf(design).has(Provision::NeutralTreatment);
}

bool showsSiteClass(const Design& design) {
    const Ruling ruling = rulesOf(design).ruling(CheckKind::HotSite);
    return ruling.role == CheckRole::Borrowed ? design.report.otherStandards
                                              : rulesOf(design).makes(CheckKind::HotSite);
}

/// It matters only beside another fault whose current returns to the site's own neutrals.
bool mayBeExternal(const Design& design, const Fault& fault) {
    return fault.external ||
           (!fault.neutralCurrent && !fault.usesNetwork() &&
            std::ranges::any_of(design.faults, [](const Fault& other) { return other.neutralCurrent > 0; }));
}

void setNeutral(Fault& fault, Neutral neutral) {
    if (std::exchange(fault.neutral, neutral) == neutral)
        return;
    if (neutral == Neutral::LowImpedance && std::exchange(fault.secondLocation, std::nullopt))
        locateFault(fault, fault.firstLocation());
    fault.neutralCurrent = fault.residualCurrent = fault.coilCurrent = std::nullopt;
    fault.neutralAt.reset();
    if (neutral == Neutral::LowImpedance)
        fault.heatingCurrent.reset();
}

bool ignoresPlaces(const Design& design) {
    return design.criteria && design.criteria->metalImpedance == MetalImpedance::Never;
}

/// Its x and y side by side. A blank in either clears both.
void addFaultCoordinates(Form& form, const Caption& caption, std::size_t index,
                         std::optional<Vec2> Fault::*member) {
    const auto input = [&](const QString& key, const QString& label, double Vec2::*axis) {
        return NumberInput{{caption.name + key, label, caption.help, caption.whenBlank},
                           ranges::coordinate,
                           [=](const Design& design) {
                               const std::optional<Vec2>& place = design.faults.at(index).*member;
                               return place ? std::optional(*place.*axis) : std::nullopt;
                           },
                           [=](Design& design, std::optional<double> value) {
                               std::optional<Vec2>& place = design.faults.at(index).*member;
                               Vec2 changed = place.value_or(Vec2{});
                               changed.*axis = value.value_or(0);
                               place = value ? std::optional(changed) : std::nullopt;
                           }};
    };
    // Across the form, since map coordinates are long.
    form.addNote(say("{}: x, y", caption.label));
    form.addNumbers({}, {input("X", say("{}, x", caption.label), &Vec2::x),
                         input("Y", say("{}, y", caption.label), &Vec2::y)});
}

NumberInput neutralCurrentInput(std::size_t index) {
    return {{QString("fault%1.neutralCurrent").arg(index), say("Site neutral current"),
             say("The current that returns to transformer neutrals on this site. It heats the conductors, "
                 "but does not enter the soil. If you enter it, also add a fault outside the site."),
             say("none")},
            ranges::partCurrent,
            [index](const Design& design) { return design.faults.at(index).neutralCurrent; },
            [index](Design& design, std::optional<double> current) {
                Fault& fault = design.faults.at(index);
                fault.neutralCurrent = current;
                if (current.value_or(0) == 0)
                    fault.neutralAt.reset();
            }};
}

/// Gives a function that adds the row for one of a fault's numbers.
auto numberAdder(Form& form, std::size_t index) {
    return [&form, index](Caption caption, const Range& range, auto member) {
        caption.name.prepend(QString("fault%1.").arg(index));
        form.addNumber(numberAt(
            caption, range,
            [ index, member ](auto& design) -> auto& { return design.faults.at(index).*member; }));
    };
}

} // namespace

FaultsForm::FaultsForm(Document& document, const LiveStudy& live, RecordCursor& cursor, Placer place,
                       QWidget* parent)
    : Form(document, parent), live_(live), cursor_(cursor), place_(std::move(place)) {
    connect(&cursor, &RecordCursor::moved, this, &Form::refresh);
    connect(&live, &LiveStudy::changed, this, &Form::refresh);
    refresh();
}

QString FaultsForm::shape() const {
    QString text = asksForNeutral(design()) ? "n" : "";
    text += showsSiteClass(design()) ? "s" : "";
    text += ignoresPlaces(design()) ? "e" : "";
    for (const ParallelPath& path : design().parallelPaths)
        text += path.chain ? 'c' : 't';
    const std::optional<std::size_t> index = cursor_.index();
    if (!index)
        return text;
    for (const Fault& fault : design().faults)
        text += '\n' + (design().faults.size() > 1 ? qt(fault.name) : QString());
    const Fault& fault = design().faults[*index];
    text += QString(" %1 %2").arg(*index).arg(static_cast<int>(fault.neutral));
    for (const bool flag :
         {fault.heatingCurrent.has_value(), mayBeExternal(design(), fault), fault.at.has_value(),
          fault.hasSiteNeutral(), fault.neutralAt.has_value(), fault.isOnSite(), fault.reclosures > 0,
          fault.systemVoltage || fault.protectionCurrent})
        text += flag ? '1' : '0';
    for (const Infeed& feed : fault.feeds)
        text += !feed.screening ? 't' : feed.screening->run ? 'r' : 'c';
    return text + infeedShapeOf(design().network, fault);
}

void FaultsForm::build() {
    addTitle(say("Faults"));
    addNote(design().faults.empty() ? say("There is no fault yet.")
                                    : say("Every fault is checked, and the worst governs."));
    if (design().faults.size() > 1) {
        QStringList names;
        for (const Fault& fault : design().faults)
            names << qt(fault.name);
        addChoice(
            {"faultInHand", say("Show"), say("Choose a fault here, or click its row in the Faults table.")},
            names, [this](const Design&) { return static_cast<int>(cursor_.index().value_or(0)); },
            [this](Design&, int choice) { cursor_.moveTo(choice); });
    }
    if (const std::optional<std::size_t> index = cursor_.index())
        addFaultRows(*index);
    addHeading({});
    addButton({"addFault", say("Add Fault"), say("Adds a fault case.")}, addFault,
              QString("fault%1.current").arg(design().faults.size()));
    // The network's lines do the same work.
    if (design().network.empty() || !design().parallelPaths.empty())
        addPathRows(*this);
}

void FaultsForm::addFaultRows(std::size_t index) {
    addHeading(say("Fault {}", index + 1), QString("fault%1.remove").arg(index), [index](Design& design) {
        design.faults.erase(design.faults.begin() + static_cast<std::ptrdiff_t>(index));
    });
    addCurrentRows(index);
    const bool inNetwork = design().faults[index].usesNetwork();
    if (inNetwork) {
        addInfeedRows(*this, index);
        addHeading(say("Allowances and times"));
    }
    addAllowanceRows(index);
    addTimeRows(index);
    addResultRows(index);
    addPlaceRows(index);
    if (!inNetwork && (design().network.empty() || !design().faults[index].feeds.empty()))
        addFeedRows(*this, index);
}

void FaultsForm::addCurrentRows(std::size_t index) {
    const QString name = QString("fault%1.").arg(index);
    const Fault fault = design().faults[index];
    const auto add = numberAdder(*this, index);
    addText(
        {name + "name", say("Name"), say("Names the fault in the results.")},
        [index](const Design& design) { return design.faults.at(index).name; },
        [index](Design& design, const std::string& text) {
            if (!text.empty())
                design.faults.at(index).name = text;
        });
    if (mayBeExternal(design(), fault))
        addSwitch(
            {name + "external", say("Outside the site"),
             say("The fault is elsewhere on the network. As its current, enter the part that returns through "
                 "the transformer neutrals on this site.")},
            [index](const Design& design) { return design.faults.at(index).external; },
            [index](Design& design, bool on) { design.faults.at(index).external = on; });
    const bool earthed = fault.neutral == Neutral::LowImpedance;
    if (asksForNeutral(design()) || !earthed)
        addChoice(
            {name + "neutral", say("Neutral"),
             say("How the system neutral is earthed. This selects the currents in Table 1 of EN 50522.")},
            titlesOf(neutralNames),
            [index](const Design& design) { return static_cast<int>(design.faults.at(index).neutral); },
            [index](Design& design, int choice) {
                setNeutral(design.faults.at(index), neutralNames.at(choice).value);
            });
    addSupplyRows(*this, index);
    const bool typed = !fault.usesNetwork();
    if (typed && fault.feeds.empty())
        add(earthed ? Caption{"current", say(phrase("Fault current").inUs("Fault current (3I₀)")),
                              say("The symmetrical earth fault current, 3·I₀.")}
                    : Caption{"current", say("Capacitive current"),
                              say("The network's capacitive earth fault current, IC.")},
            ranges::current, &Fault::current);
    if (typed && earthed)
        addNumber(neutralCurrentInput(index));
    if (fault.neutral == Neutral::Resonant && !fault.secondLocation) {
        add({"residual", say("Residual current"),
             say("The current that the arc-suppression coils leave uncompensated, IRES."),
             say("10 % of capacitive")},
            ranges::partCurrent, &Fault::residualCurrent);
        add({"coil", say("Coil current"),
             say("The sum of the rated currents of the arc-suppression coils on this site, IL."),
             say("no coils here")},
            ranges::partCurrent, &Fault::coilCurrent);
    }
    if ((!earthed && !fault.secondLocation) || fault.heatingCurrent)
        add({"heating", earthed ? say("Heating current") : say("Double earth fault"),
             say("The current that the conductors are sized for. For a double earth fault, you may use 85 % "
                 "of the three-phase fault current."),
             say("not given")},
            ranges::current, &Fault::heatingCurrent);
    if (typed && fault.feeds.empty() && design().parallelPaths.empty())
        add({"split", say(phrase("Split factor").inUs("Split factor (Sf)")),
             say("The fraction of the fault current that returns through the soil, and not by earth wires "
                 "and cable sheaths. It is valid for one grid resistance only: a grid of lower resistance "
                 "draws more current.")},
            ranges::splitFactor, &Fault::splitFactor);
}

void FaultsForm::addAllowanceRows(std::size_t index) {
    const QString name = QString("fault%1.").arg(index);
    const auto add = numberAdder(*this, index);
    addChoice(
        {name + "growthPreset", say("Growth"), say("Allows for the fault level rising in future."),
         say("Entered directly")},
        titlesOf(typicalGrowthFactors),
        [index](const Design& design) {
            const auto* found = std::ranges::find(typicalGrowthFactors, design.faults.at(index).growthFactor,
                                                  &TypicalFactor::value);
            return found != typicalGrowthFactors.end()
                       ? static_cast<int>(found - typicalGrowthFactors.begin())
                       : -1;
        },
        [index](Design& design, int choice) {
            design.faults.at(index).growthFactor = typicalGrowthFactors.at(choice).value;
        });
    add({"growth", say("Growth factor"),
         say("Every current of this fault is multiplied by this factor. Use 1 for no growth.")},
        ranges::growthFactor, &Fault::growthFactor);
    add({"xOverR", say("X/R ratio"),
         say("Sets the decrement factor for the DC offset. If it is blank, the factor is 1."),
         say("no DC offset")},
        ranges::xOverR, &Fault::xOverR);
}

void FaultsForm::addPlaceRows(std::size_t index) {
    const QString name = QString("fault%1.").arg(index);
    const Fault fault = design().faults[index];
    const bool onGrid = !fault.usesNetwork() || fault.isOnSite();
    if (!onGrid && !fault.hasSiteNeutral())
        return;
    if (!addFold(
            {name + "more", fault.usesNetwork() ? say("Places on the grid") : say("Place of the fault"),
             say("Where the current enters and leaves the grid. It matters on a large site, in soil of low "
                 "resistivity, or with steel conductors.")},
            fault.at || fault.neutralAt))
        return;
    if (onGrid) {
        addFaultCoordinates(
            *this,
            {name + "at", say("Place of the fault"),
             say("The current enters the main electrode at its nearest point to this. If it is "
                 "blank, the study finds the worst place."),
             say("worst place")},
            index, &Fault::at);
        addCommand({name + "place", say("Place on the Plan"), say("Click on the plan where the fault is.")},
                   [this, index] { place_(index, ToolKind::Fault); });
    }
    if (fault.at)
        addButton(
            {name + "clearPlace", say("Find the Worst Place"),
             say("Clears the place, so that the study tries the fault at several and reports the worst.")},
            [index](Design& design) { design.faults.at(index).at.reset(); });
    if (fault.hasSiteNeutral()) {
        addFaultCoordinates(*this,
                            {name + "neutralAt", say("Place of the neutral"),
                             say("Where the site neutral current leaves the main electrode. If it is blank, "
                                 "that is as far from the fault as the grid allows."),
                             say("far away")},
                            index, &Fault::neutralAt);
        addCommand({name + "placeNeutral", say("Place the Neutral"),
                    say("Click on the plan where the transformer neutral is earthed.")},
                   [this, index] { place_(index, ToolKind::SiteNeutral); });
        if (fault.neutralAt)
            addButton({name + "clearNeutral", say("Clear the Neutral's Place"),
                       say("The neutral is then taken to be as far from the fault as the grid allows.")},
                      [index](Design& design) { design.faults.at(index).neutralAt.reset(); });
    }
    if ((fault.at || fault.neutralAt) && ignoresPlaces(design()))
        addNote(say("The place has no effect, because Conductor impedance is set to Never under Criteria."));
}

void FaultsForm::addTimeRows(std::size_t index) {
    const QString name = QString("fault%1.").arg(index);
    const auto add = numberAdder(*this, index);
    add({"duration", say("Duration"), say("The time until the fault is cleared.")}, ranges::duration,
        &Fault::duration);
    add({"shock", say("Shock duration"),
         say("The duration that sets the permissible voltages. If it is blank, it is that of the fault with "
             "any fast reclosures."),
         say("as duration")},
        ranges::duration, &Fault::shockDuration);
    add({"backup", say("Backup duration"),
         say(phrase("The clearance time if the main protection fails. The conductors are sized for it.")
                 .inUs("The clearing time if the main protection fails. The conductors are sized for it.")),
         say("as duration")},
        ranges::duration, &Fault::backupDuration);
    if (showsSiteClass(design()))
        addSwitch(
            {name + "reliable", say("High-reliability protection"),
             say("If the fault is cleared within 0.2 s, the site is classified as hot above 650 V instead of "
                 "430 V.")},
            [index](const Design& design) { return design.faults.at(index).highReliability; },
            [index](Design& design, bool on) { design.faults.at(index).highReliability = on; });
    const Fault& fault = design().faults[index];
    if (!addFold({name + "system", say("Protection and system voltage"),
                  say("Fast reclosures lengthen the shock. The voltage shows up an EPR that the system "
                      "cannot drive.")},
                 fault.reclosures > 0 || fault.systemVoltage || fault.protectionCurrent))
        return;
    addNumber(
        {{name + "reclosures", say("Fast reclosures"),
          say("How often the breaker closes onto the fault again, too soon for a person to get clear. The "
              "shots add up, for the shock and for heating.")},
         ranges::reclosures,
         [index](const Design& design) { return design.faults.at(index).reclosures; },
         [index](Design& design, std::optional<double> count) {
             Fault& changed = design.faults.at(index);
             changed.reclosures = numberAs<int>(count.value());
             if (changed.reclosures == 0)
                 changed.reclosureDuration.reset();
         }});
    if (fault.reclosures > 0)
        add({"reclosure", say("Each lasts"), say("The time until each later shot is cleared."),
             say("as duration")},
            ranges::duration, &Fault::reclosureDuration);
    add({"systemVoltage", say("System voltage"),
         say("Between the phases, such as 11 kV. The study warns if an EPR is above the phase voltage."),
         say("not given")},
        ranges::systemVoltage, &Fault::systemVoltage);
    add({"protectionCurrent", say("Protection operates at"),
         say("The least fault current that the protection clears within the duration, with your margin. With "
             "the "
             "system voltage, it shows whether the site's earth lets that much flow."),
         say("not given")},
        ranges::current, &Fault::protectionCurrent);
}

void FaultsForm::addResultRows(std::size_t index) {
    const auto add = [&](const QString& key, const Message& label, auto figure) {
        addReadout(
            {QString("fault%1.").arg(index) + key, say(label),
             say("The currents include the growth and decrement factors. The Current table under the plan "
                 "shows how they divide.")},
            [this, index, figure](const Design&) {
                const std::shared_ptr<const Study> study = live_.current();
                return study && index < study->faults.size() ? qt(figure(study->faults[index]).text()) : "–";
            });
    };
    const bool inNetwork = design().faults[index].usesNetwork();
    if (inNetwork) {
        addHeading(say("Results"));
        add("faultCurrent", faultCurrentName(),
            [](const FaultResult& fault) { return asCurrent(fault.faultCurrent()); });
    }
    add("earthCurrent", groundReturnName(),
        [](const FaultResult& fault) { return asCurrent(fault.earthCurrent); });
    if (!inNetwork)
        return;
    add("gridCurrent", gridCurrentName(),
        [](const FaultResult& fault) { return asCurrent(fault.gridCurrent); });
    add("splitFactor", splitFactorName(),
        [](const FaultResult& fault) { return Quantity{overallSplitFactor(fault).value_or(0)}; });
    add("epr", phrase("EPR"), [](const FaultResult& fault) { return asVoltage(fault.epr); });
}

} // namespace earthmat

#include "ui/panels/faults_form.hpp"

#include <fmt/core.h>

namespace earthmat {

namespace {

void addFault(Design& design) {
    std::string name;
    for (std::size_t number = design.faults.size() + 1;
         name.empty() || std::ranges::count(design.faults, name, &Fault::name) > 0; ++number)
        name = fmt::format("Fault {}", number);
    design.faults.push_back({.name = name, .current = 10000});
}

} // namespace

FaultsForm::FaultsForm(Document& document, QWidget* parent) : Form(document, parent) {
    refresh();
}

QString FaultsForm::shape() const {
    QString text = QString::number(design().parallelPaths.size());
    for (const Fault& fault : design().faults)
        text += QString(" %1").arg(fault.feeds.size());
    return text;
}

void FaultsForm::build() {
    addTitle("Faults");
    addNote(design().faults.empty() ? "There is no fault yet."
                                    : "Every fault is checked, and the worst governs.");
    if (const std::size_t paths = design().parallelPaths.size(); paths > 0)
        addNote(QString("Parallel paths in the design file share the current: %1.").arg(paths));
    for (std::size_t i = 0; i < design().faults.size(); ++i)
        addFaultRows(i);
    addButton({"addFault", "Add Fault", "Adds a fault case."}, addFault,
              QString("fault%1.current").arg(design().faults.size()));
}

void FaultsForm::addFaultRows(std::size_t index) {
    const QString name = QString("fault%1.").arg(index);
    addHeading(QString("Fault %1").arg(index + 1), name + "remove", [index](Design& design) {
        design.faults.erase(design.faults.begin() + static_cast<std::ptrdiff_t>(index));
    });
    addText(
        {name + "name", "Name", "Names the fault in the results."},
        [index](const Design& design) { return design.faults.at(index).name; },
        [index](Design& design, const std::string& text) {
            if (!text.empty())
                design.faults.at(index).name = text;
        });
    const auto add = [&](Caption caption, const Range& range, auto member) {
        caption.name.prepend(name);
        addNumber(numberAt(
            caption, range,
            [ index, member ](auto& design) -> auto& { return design.faults.at(index).*member; }));
    };
    if (const std::size_t feeds = design().faults[index].feeds.size(); feeds > 0) {
        addNote(QString("Feeds in the design file give its current: %1.").arg(feeds));
    } else {
        add({"current", "Current", "The symmetrical earth fault current, 3·I₀."}, ranges::current,
            &Fault::current);
        add({"split", "Split factor",
             "The share of the current that returns through the soil, rather than by earth wires and "
             "sheaths."},
            ranges::splitFactor, &Fault::splitFactor);
    }
    add({"growth", "Growth factor", "Allows for the fault level rising in future; 1 for none."},
        ranges::growthFactor, &Fault::growthFactor);
    add({"xOverR", "X/R ratio", "Sets the decrement factor for the DC offset. Blank gives a factor of 1.",
         "no DC offset"},
        ranges::xOverR, &Fault::xOverR);
    add({"duration", "Duration", "The time until the fault is cleared."}, ranges::duration, &Fault::duration);
    add({"shock", "Shock duration", "Sets the limits. With fast reclosure, give the sum of the shots.",
         "as duration"},
        ranges::duration, &Fault::shockDuration);
    add({"backup", "Backup duration", "The clearing time if the main protection fails.", "as duration"},
        ranges::duration, &Fault::backupDuration);
}

} // namespace earthmat

#include "ui/welcome/first_design_form.hpp"

#include "core/standards/rules.hpp"
#include "core/wording/message.hpp"
#include "ui/document/first_design.hpp"
#include "ui/document/own_templates.hpp"

#include <QMessageBox>

namespace earthmat {

namespace {

/// Where a standard credits footwear, people are taken to wear shoes.
Criteria usualCriteria(Standard standard) {
    Criteria criteria{standard};
    if (rulesOf(standard).creditsResistance())
        criteria.footwear.emplace();
    return criteria;
}

} // namespace

FirstDesignForm::FirstDesignForm(Document& draft, QWidget* parent)
    : Form(draft, parent), sizes_(site().usualSizes(draft.design().display.units)) {
    findTemplates();
}

void FirstDesignForm::findTemplates() {
    ownNames_ = ownTemplates();
    refresh();
}

QString FirstDesignForm::shape() const {
    return QString::number(site_) + own_ + "\n" + ownNames_.join('\n');
}

void FirstDesignForm::changeTo(Design& design, std::size_t site, Units units) {
    const Design usual = firstDesign(design.display.units, site_);
    Design changed = firstDesign(units, site);
    changed.title = design.title;
    if (own_.isEmpty()) {
        changed.soil = design.soil;
        changed.criteria = design.criteria;
        if (design.faults != usual.faults)
            changed.faults = design.faults;
        if (site == site_)
            changed.surface = design.surface ? std::optional(firstSurfacing(units)) : std::nullopt;
    }
    const bool sized = site == site_ && sizes_ != this->site().usualSizes(design.display.units);
    site_ = site;
    own_.clear();
    if (!sized)
        sizes_ = this->site().usualSizes(units);
    layOut(changed, this->site(), sizes_);
    design = std::move(changed);
}

void FirstDesignForm::addTemplateChoice() {
    const auto builtIn = static_cast<int>(designTemplates().size());
    addChoice(
        {"first.template", say("Template"),
         say("The kind of site to lay out. File ▸ Save as Template adds your own.")},
        titlesOf(designTemplates()) + ownNames_,
        [this, builtIn](const Design&) {
            return own_.isEmpty() ? static_cast<int>(site_)
                                  : builtIn + static_cast<int>(ownNames_.indexOf(own_));
        },
        [this, builtIn](Design& design, int index) {
            if (index < builtIn)
                return changeTo(design, index, design.display.units);
            Design own = loadTemplate(ownNames_[index - builtIn]);
            own.title = design.title;
            design = std::move(own);
            own_ = ownNames_[index - builtIn];
        });
    if (own_.isEmpty())
        return;
    addNote(
        say("The layout, soil, faults and criteria are those that were saved with this template. Replace the "
            "soil and the faults with this site's."));
    addCommand({"first.deleteTemplate", say("Delete This Template"), say("Deletes it from this computer.")},
               [this] {
                   if (QMessageBox::question(this, "Earthmat", say("Delete this template for good?")) !=
                       QMessageBox::Yes)
                       return;
                   deleteTemplate(own_);
                   ownNames_ = ownTemplates();
                   apply(say("Delete This Template"),
                         [this](Design& design) { changeTo(design, 0, design.display.units); });
               });
}

void FirstDesignForm::build() {
    // The window's own design, whose wording is in force, may be in other units.
    const WordingScope scope(wordingOf(design()));
    addText(
        {"first.title", say("Title"), say("Names the project on the report's cover."), say("untitled")},
        [](const Design& design) { return design.title; },
        [](Design& design, const std::string& title) { design.title = title; });
    addTemplateChoice();
    if (!own_.isEmpty())
        return;
    addChoice(
        {"first.standard", say("Standard"), say("Sets the limits and the checks.")}, titlesOf(standardNames),
        [](const Design& design) { return static_cast<int>(design.criteria.value().standard); },
        [this](Design& design, int index) {
            design.criteria = usualCriteria(standardNames.at(index).value);
            layOut(design, site(), sizes_);
        });
    addChoice(
        {"first.units", say("Units"),
         say("US units also bring US terminology, 4/0 copper, 60 Hz and Letter paper.")},
        titlesOf(unitsNames), [](const Design& design) { return static_cast<int>(design.display.units); },
        [this](Design& design, int index) { changeTo(design, site_, unitsNames.at(index).value); });
    addSiteRows();
    addFaultRows();
}

void FirstDesignForm::addSiteRows() {
    std::vector<NumberInput> inputs;
    for (const TemplateInput& input : site().inputs)
        inputs.push_back(
            {{QString("first.") + input.key, qt(sayMarked(input.label)), qt(sayMarked(input.help))},
             input.range,
             [this, i = inputs.size()](const Design&) { return i < sizes_.size() ? sizes_[i] : 0; },
             [this, i = inputs.size(), &input](Design& design, std::optional<double> size) {
                 sizes_.at(i) = input.isCount() ? numberAs<int>(size.value()) : size.value();
                 layOut(design, site(), sizes_);
             }});
    // A length and a width share a row.
    const bool paired = site().inputs[1].key == std::string_view("width");
    if (paired)
        addNumbers(site_ == 0 ? say("Grid") : say("Size"), {inputs[0], inputs[1]});
    for (const NumberInput& input : std::span(inputs).subspan(paired ? 2 : 0))
        addNumber(input);
    addNumber(
        {{"first.soil", say("Soil"),
          say("A uniform soil resistivity to start with. The Soil view fits layers to field readings.")},
         ranges::resistivity,
         [](const Design& design) { return design.soil.layers.at(0).resistivity; },
         [](Design& design, std::optional<double> resistivity) { design.soil = {{{resistivity.value()}}}; }});
    const Surfacing layer = firstSurfacing(design().display.units);
    addSwitch(
        {"first.surfacing", say("Chippings over the site"),
         say("Adds a surface layer of {}, {} thick.", asResistivity(layer.resistivity),
             asCoverDepth(layer.thickness))},
        [](const Design& design) { return design.surface.has_value(); },
        [](Design& design, bool on) {
            design.surface = on ? std::optional(firstSurfacing(design.display.units)) : std::nullopt;
        });
}

void FirstDesignForm::addFaultRows() {
    addNumber({{"first.current", say("Fault current"),
                say("The symmetrical earth fault current. All of it is taken as grid current until you give "
                    "a split "
                    "factor or infeeds.")},
               ranges::current,
               [](const Design& design) { return design.faults.at(0).current; },
               [](Design& design, std::optional<double> current) {
                   design.faults.at(0).name = say("Fault {}", 1);
                   design.faults.at(0).current = current.value();
               }});
    addNumber({{"first.duration", say(phrase("Clearance time").inUs("Clearing time")),
                say("The fault's duration. Conductors are sized for a backup time of 1 s, or this if it is "
                    "longer.")},
               ranges::duration,
               [](const Design& design) { return design.faults.at(0).duration; },
               [](Design& design, std::optional<double> duration) {
                   design.faults.at(0).duration = duration.value();
                   design.faults.at(0).backupDuration = std::max(1.0, duration.value());
               }});
}

} // namespace earthmat

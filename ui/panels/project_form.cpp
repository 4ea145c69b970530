#include "ui/panels/project_form.hpp"

#include "core/exchange/map_system.hpp"
#include "core/model/stages.hpp"
#include "ui/document/kept_settings.hpp"

namespace earthmat {

namespace {

/// Where the site lies, or why it cannot be placed. The system is slow to make, and so is kept.
QString whereaboutsOf(const Design& design, std::shared_ptr<const MapSystem>& kept) {
    if (!design.georeference)
        return {};
    QStringList lines;
    try {
        if (!kept || kept->code() != design.georeference->system)
            kept = std::make_shared<MapSystem>(design.georeference->system);
        lines << qt(kept->name());
        const SiteOnMap site(design, kept);
        lines << qt(say("The site lies at {}.", globeText(site.centre()))) << qt(say(site.accuracy()));
    } catch (const InputError& error) {
        lines << qt(error.what());
    }
    return lines.join('\n');
}

/// It may still be read or written as the design loses its georeference.
template <class Locate>
NumberInput mapNumber(Caption caption, Range range, Locate locate) {
    return {std::move(caption), range,
            [locate](const Design& design) {
                Georeference place = design.georeference.value_or(Georeference{});
                return std::optional(locate(place));
            },
            [locate](Design& design, std::optional<double> value) {
                if (design.georeference)
                    locate(*design.georeference) = value.value();
            }};
}

} // namespace

ProjectForm::ProjectForm(Document& document, QWidget* parent) : Form(document, parent) {
    refresh();
}

QString ProjectForm::shape() const {
    return QString(hasStages(design()) ? "+" : "") + (design().georeference ? "@" : "");
}

void ProjectForm::build() {
    addTitle(say("Project"));
    addText({"title", say("Title"), say("The title at the head of the report."), say("Untitled design")},
            &Design::title, [](Design& design, const std::string& title) { design.title = title; });
    addChoice(
        {"units", say("Units"),
         say("The units of the window and the report. You can type either kind into any field, such as “12 "
             "ft”. New projects start with your last choice.")},
        titlesOf(unitsNames), [](const Design& design) { return static_cast<int>(design.display.units); },
        [](Design& design, int index) { keepUnits(design.display.units = unitsNames.at(index).value); });
    addChoice(
        {"terminology", say("Terminology"),
         say("The terms that are used in the window, the report and the exported sheets. Unless you choose, "
             "US units bring US terms.")},
        QStringList{say("Follow the units")} + titlesOf(terminologyNames),
        [](const Design& design) {
            return design.display.terminology ? 1 + static_cast<int>(*design.display.terminology) : 0;
        },
        [](Design& design, int index) {
            design.display.terminology =
                index == 0 ? std::nullopt : std::optional(terminologyNames.at(index - 1).value);
        });
    addNumber(numberAt(
        {"frequency", say("Frequency"), say("The system frequency. With X/R it sets the decrement factor.")},
        ranges::frequency, std::mem_fn(&Design::frequency)));
    if (hasStages(design()))
        addChoiceAt(
            *this,
            {"stage", say("Stage solved"),
             say("Before the works, the existing metal and that to be removed are solved. During them, only "
                 "the existing metal is. Once they are completed, the existing and the new are.")},
            stageNames, [](auto& design) -> auto& { return design.stage; });
    if (addFold(
            {"map", say("Place on the map"),
             say("The coordinate system in which the hot zone is exported for a map. It changes no result.")},
            design().georeference.has_value()))
        addMapRows();
}

void ProjectForm::addMapRows() {
    addText(
        {"mapSystem", say("Coordinate system"),
         say("The code of a projected system, such as {} for the British National Grid. Clear it to take the "
             "site off the map.",
             "EPSG:27700"),
         say("such as {}", "EPSG:27700")},
        [](const Design& design) { return design.georeference.value_or(Georeference{}).system; },
        [](Design& design, const std::string& code) {
            Georeference place = design.georeference.value_or(Georeference{});
            place.system = code.empty() ? code : MapSystem(code).code();
            design.georeference = code.empty() ? std::nullopt : std::optional(place);
        });
    if (!design().georeference)
        return;
    const QString originHelp = say("Where the plan's point (0, 0) lies on the map. Leave it at zero if the "
                                   "plan is drawn in map coordinates.");
    addNumber(mapNumber({"mapEasting", say("Easting of origin"), originHelp}, ranges::coordinate,
                        [](Georeference& place) -> double& { return place.origin.x; }));
    addNumber(mapNumber({"mapNorthing", say("Northing of origin"), originHelp}, ranges::coordinate,
                        [](Georeference& place) -> double& { return place.origin.y; }));
    addNumber(mapNumber({"mapAngle", say("Angle of x axis"),
                         say("The angle of the plan's x axis, anticlockwise from grid east.")},
                        ranges::angle, [](Georeference& place) -> double& { return place.angle; }));
    addReadout({"mapPlace",
                {},
                say("The middle of all that is drawn. Check it on a map before you send out the hot zone.")},
               [this](const Design& design) { return whereaboutsOf(design, mapSystem_); });
}

} // namespace earthmat

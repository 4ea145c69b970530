#include "ui/panels/tool_form.hpp"

#include "core/standards/rules.hpp"
#include "ui/document/drawing_defaults.hpp"
#include "ui/panels/object_rows.hpp"

namespace earthmat {

ToolForm::ToolForm(Document& defaults, ToolOptions& options, std::function<void()> restart, QWidget* parent)
    : Form(defaults, parent), options_(options), restart_(std::move(restart)) {
    const auto follow = [this] {
        fitToUnits(options_, design().display.units);
        refresh();
    };
    connect(&defaults, &Document::designChanged, this, follow);
    defaults.keepWorded(this, follow);
}

Wording ToolForm::wording() const {
    Wording words = wordingInForce();
    words.units = design().display.units;
    return words;
}

void ToolForm::showTool(ToolKind tool) {
    const std::string_view pattern = nameOf(tool).pattern;
    tool_ = ToolKind::Select; // which has no rows that need the selection
    document().select(pattern.empty() ? ObjectIds{} : ObjectIds{std::string(pattern)});
    tool_ = tool;
    refresh();
}

QString ToolForm::shape() const {
    return QString("%1 %2 %3 ")
               .arg(nameOf(tool_).name)
               .arg(static_cast<int>(options_.rodRule))
               .arg(options_.polarArray) +
           objectRowsShape(document());
}

void ToolForm::build() {
    const ToolName& name = nameOf(tool_);
    addTitle(qt(sayMarked(name.text)).remove('&'));
    addNote(sayMarked(name.help));
    addOptionRows();
    if (name.pattern.empty() || document().selection() != ObjectIds{std::string(name.pattern)})
        return;
    if (tool_ == ToolKind::Gate)
        addGateRows(*this, 0);
    else if (tool_ == ToolKind::Door || tool_ == ToolKind::OperatorMat)
        addStandingPlaceRows(*this, tool_ == ToolKind::Door ? 0 : 1);
    else
        addObjectRows(*this, false);
    if (tool_ == ToolKind::RodsAround)
        addNote(say("Rods placed on an existing conductor take its depth and its electrode."));
}

void ToolForm::addEither(const Caption& caption, const QStringList& choices, bool& setting) {
    addChoice(
        caption, choices, [&setting](const Design&) { return setting ? 1 : 0; },
        [this, &setting](Design&, int index) {
            setting = index == 1;
            restart_();
        });
}

void ToolForm::addOptionRows() {
    if (tool_ == ToolKind::Radials)
        addNumber(settingInput({"radials", say("Number"), say("The number of radial conductors.")}, {1, 72},
                               options_.radials));
    if (tool_ == ToolKind::GradingRing)
        addNumber(settingInput({"distance", say("Outside by"), say("The distance from the outline.")},
                               ranges::offset, options_.gradingOffset));
    if (tool_ == ToolKind::Panel)
        addNumber(settingInput({"panelWidth", say("Width"),
                                say("The gap between the two metal fences. Under {}, someone can hold both.",
                                    asLength(2 * armsReach))},
                               ranges::gateWidth, options_.panelWidth));
    if (tool_ == ToolKind::Offset)
        addNumber(settingInput({"distance", say("Distance"), say("The distance from the original.")},
                               ranges::offset, options_.offset));
    if (tool_ == ToolKind::Mirror)
        addEither({"original", say("Original"), say("Whether the selection stays as well as its image.")},
                  {say("Is replaced"), say("Is kept")}, options_.mirrorKeepsOriginal);
    if (tool_ == ToolKind::RodsAlong || tool_ == ToolKind::RodsAround) {
        addChoice(
            {"rule", say("Placed"), say("How the rods are set out. The corners are always filled first.")},
            titlesOf(rodRuleNames), [this](const Design&) { return static_cast<int>(options_.rodRule); },
            [this](Design&, int index) { options_.rodRule = rodRuleNames.at(index).value; });
        if (options_.rodRule == RodRule::Spacing)
            addNumber(settingInput({"rodSpacing", say("Spacing"),
                                    say("The largest spacing between rods. Each side is divided evenly.")},
                                   ranges::postSpacing, options_.rodSpacing));
        if (options_.rodRule == RodRule::Count)
            addNumber(settingInput({"rodCount", say("Number"), say("The total number of rods.")},
                                   ranges::count, options_.rodCount));
    }
    if (tool_ != ToolKind::Array)
        return;
    addEither({"pattern", say("Pattern"), say("How the copies are set out.")},
              {say("Rows and columns"), say("Around a point")}, options_.polarArray);
    if (options_.polarArray) {
        addNumber(settingInput({"count", say("Number"), say("The total number, including the original.")},
                               {2, 360}, options_.arrayCount));
    } else {
        addNumber(settingInput(
            {"columns", say("Columns"), say("The number of columns, including that of the original.")},
            {1, 200}, options_.arrayColumns));
        addNumber(settingInput({"rows", say("Rows"), say("A single row may run in any direction.")}, {1, 200},
                               options_.arrayRows));
        addNumber(settingInput(
            {"angle", say("Angle"),
             say("The angle of the rows, anticlockwise. It applies when there are several rows.")},
            ranges::angle, options_.arrayAngle));
    }
}

} // namespace earthmat

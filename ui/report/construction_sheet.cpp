#include "core/assessment/loose_metal.hpp"
#include "core/assessment/verdict.hpp"
#include "core/base/input_error.hpp"
#include "core/model/stages.hpp"
#include "core/results/measures_relied_on.hpp"
#include "core/results/new_work.hpp"
#include "core/results/setting_out.hpp"
#include "core/standards/rules.hpp"
#include "ui/paint/legend.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/report/plan_figure.hpp"
#include "ui/report/sections.hpp"
#include "ui/report/text_box.hpp"
#include "ui/report/typesetter.hpp"

#include <QPainter>
#include <fmt/format.h>

namespace earthmat {

namespace {

constexpr double columnWidth = 380;
constexpr double titleBlockHeight = 236;
constexpr double gutter = 10;

Message jointsNote(const Design& design) {
    if (!design.criteria || rulesOf(design).sizingMethod() != SizingMethod::Ieee80)
        return {};
    const Joint joints = design.criteria->heating.joints;
    return joints == Joint::Bolted   ? phrase("Use bolted joints.")
           : joints == Joint::Brazed ? phrase("Use brazed joints.")
                                     : phrase("Use welded joints.");
}

/// A pass at another stage says nothing of what the contractor is to leave.
bool mayBeBuilt(const Study& study) {
    return study.verdict == Verdict::Pass && study.design.stage == Stage::Completed;
}

std::vector<Message> buildingNotes(const Study& study) {
    std::vector<Message> notes;
    if (study.design.stage != Stage::Completed)
        notes.push_back(
            phrase("Not for construction. The study is of the stage “{}”, and not of the completed works.",
                   titleIn(stageNames, study.design.stage)));
    else if (study.verdict != Verdict::Pass)
        notes.push_back(phrase("Not for construction. {}", verdictExplained(study)));
    notes.push_back(
        sentences({phrase("Connect the conductors and rods of each electrode wherever they meet."),
                   jointsNote(study.design), phrase("Keep different electrodes apart.")}));
    if (countMetalThat(study.asDrawn(), [](const auto& metal) { return !isNewWork(metal); }) > 0)
        notes.push_back(
            phrase("Install only the metal that is set out below. The rest is shown for information."));
    if (countWithStatus(study.asDrawn(), WorkStatus::ToBeRemoved) > 0)
        notes.push_back(phrase("Take out the metal that is struck through on the plan."));
    if (std::ranges::any_of(study.design.conductors, &Conductor::insulated))
        notes.push_back(phrase("Connect each insulated conductor only at its two ends."));
    if (!study.design.bonds.empty())
        notes.push_back(phrase("Connect each bond to the metal of its electrode under each of its points, "
                               "and to each rod or post that meets it."));
    if (!study.design.equipment.empty())
        notes.push_back(phrase("Bring each riser up to the earth terminal of its item, without a joint."));
    for (const Message& loose : looseMetalWarnings(study))
        notes.push_back(phrase("Unconnected parts are marked on the plan. {}", loose));
    std::ranges::move(measuresReliedOn(study.design), std::back_inserter(notes));
    for (const std::string& condition : study.conditions)
        notes.push_back(phrase("Condition: {}", condition));
    return notes;
}

void addSettingOut(Content& content, const Design& design) {
    const LengthUnit unit = siteUnit(design.display.units);
    const auto figure = [&](double metres) {
        return fmt::format("{:.2f}", std::round(100 * metres / unit.metres) / 100 + 0.0);
    };
    const auto place = [&](Vec2 at) { return figure(at.x) + ", " + figure(at.y); };
    // Letters, since a number after one would read as a tag, such as a transformer's.
    const auto mark = [](std::size_t type) {
        return std::string(type / 26 + 1, static_cast<char>('A' + type % 26));
    };
    const SettingOut plan = settingOutOf(design);

    std::vector<Row> types{{say("Type"), say("Size and depth")}};
    for (std::size_t i = 0; i < plan.types.size(); ++i)
        types.push_back({mark(i), plan.types[i]});
    content.table({14, 86}, types);

    std::vector<Row> rods{{say("Rod"), say("Type"), "x", "y"}};
    for (const auto& [type, at] : plan.rods)
        rods.push_back({"R" + std::to_string(rods.size()), mark(type), figure(at.x), figure(at.y)});
    if (rods.size() > 1)
        content.subheading(say(phrase("Rod setting-out, {}", unit.symbol).inUs("Rod locations, {}")));
    content.table({16, 16, 34, 34}, rods);

    std::vector<Row> runs{{say("Type"), say("From"), say("To")}};
    for (const auto& [type, centre, radius] : plan.rings)
        runs.push_back({mark(type), say("Ring about {}", place(centre)), say("radius {}", figure(radius))});
    const Design work = metalToInstall(design);
    for (const Plate& plate : work.plates)
        runs.push_back(
            {say("Plate"), place(plate.at),
             say("{} × {}, top {} deep", figure(plate.size.x), figure(plate.size.y), figure(plate.depth))});
    std::vector<Row> leads{{say("Type"), say("For"), say("From"), say("To")}};
    for (const auto& [type, from, to, of] : plan.runs)
        if (of.empty())
            runs.push_back({mark(type), place(from), place(to)});
        else
            leads.push_back(
                {mark(type), of, place(from), from == to ? std::string(say("straight down")) : place(to)});
    if (runs.size() > 1)
        content.subheading(
            say(phrase("Conductor setting-out, {}", unit.symbol).inUs("Conductor locations, {}")));
    content.table({14, 45, 41}, runs);
    if (leads.size() > 1)
        content.subheading(say("Risers and ties, {}", unit.symbol));
    content.table({10, 20, 35, 35}, leads);
}

Content sideColumn(const Study& study) {
    Content content;
    content.subheading(say("Notes"));
    content.bullets(say(buildingNotes(study)));
    addSettingOut(content, study.asDrawn());
    return content;
}

void paintTitleBlock(QPainter& painter, const QRectF& block, const Study& study, const std::string& scale,
                     const std::string& sheet) {
    const ReportSettings& settings = study.design.report;
    double y = block.top();
    const auto addRow = [&](double height, const std::vector<Row>& cells, int pixels = 10) {
        const double width = block.width() / static_cast<double>(cells.size());
        for (double x = block.left(); const Row& cell : cells) {
            painter.setPen(QPen(Qt::black, 0.7));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(QRectF(x, y, width, height));
            TextBox(cell[0].text, paperFont(7), 0x55606e, width - 8).paint(painter, {x + 4, y + 2});
            // Smaller, if it would not fit.
            int size = pixels;
            const auto box = [&] {
                return TextBox(cell[1].text, paperFont(size, pixels > 10), 0x1d2733, width - 8);
            };
            while (size > 5 && box().height() > height - 12)
                --size;
            box().paint(painter, {x + 4, y + 11}, 0, static_cast<int>((height - 11) / box().lineHeight()));
            x += width;
        }
        y += height;
    };
    const bool passes = mayBeBuilt(study);
    const Verdict shown = std::max(study.verdict, Verdict::Incomplete);
    painter.fillRect(QRectF(block.left(), y, block.width(), 24),
                     passes ? QColor(0xe8edf3) : verdictColour(shown));
    TextBox(passes ? runningTextOf(study).topRight
                   : phrase("{}: NOT FOR CONSTRUCTION", fromMarked(headlineOf(shown))).text(),
            paperFont(12, true), passes ? 0x1d2733 : 0xffffff, block.width(), Qt::AlignHCenter)
        .paint(painter, {block.left(), y + 4});
    y += 24;
    paintLetterhead(painter, {block.left() + 5, y + 4, block.width() - 10, 40}, settings.company);
    addRow(48, {Row(2)});
    addRow(48, {{say("Earthing layout"), reportTitle(study.design)}}, 13);
    addRow(29, {{say("Client"), settings.client}, {say("Document"), documentNumber(settings)}});
    addRow(29, {{say("Prepared"), settings.preparedBy},
                {say("Checked"), settings.checkedBy},
                {say("Approved"), settings.approvedBy}});
    addRow(29, {{say("Scale"), scale}, {say("Sheet"), sheet}});
    addRow(29, {{say("Made with"), runningTextOf(study).bottomLeft}});
}

} // namespace

Pages constructionSheet(const std::shared_ptr<const Report>& report, SheetSize size) {
    const WordingScope scope(wordingOf(report->study.design));
    if (report->ground.empty())
        throw InputError(say("no conductors or rods are drawn, so there is no construction sheet to make"));
    const Study& study = report->study;
    constexpr std::array papers{QPageSize::A3, QPageSize::A1, QPageSize::Tabloid, QPageSize::AnsiD};
    Pages pages{QPageLayout(QPageSize(papers.at(static_cast<std::size_t>(size))), QPageLayout::Landscape, {}),
                qt(reportTitle(study.design))};
    // Lettering is larger on the larger sheet, as it is read from farther away.
    const double zoom = size == SheetSize::A1 || size == SheetSize::AnsiD ? 1.25 : 1;
    const QRectF border =
        QRectF({}, pages.size() / zoom).marginsRemoved(QMarginsF(20, 10, 10, 10) * unitsPerMillimetre / zoom);
    const QRectF titleBlock(border.right() - columnWidth, border.bottom() - titleBlockHeight, columnWidth,
                            titleBlockHeight);
    const QRectF plan = border.adjusted(gutter, gutter, -columnWidth - gutter, -gutter);
    const Units units = study.design.display.units;
    const int scale =
        drawingScale(report->ground, zoom * (plan.size() - QSizeF(legendWidth + 20, 20)), units);
    const Columns columns = typeset(
        sideColumn(study), {columnWidth - 2 * gutter, border.height() - titleBlockHeight - 2 * gutter});
    pages.unprintable = columns.unprintable;
    // The first column stands beside the plan, and the rest fill further sheets.
    const auto perSheet = static_cast<std::size_t>(border.width() / columnWidth);
    const std::size_t count = 1 + (columns.painters.size() + perSheet - 2) / perSheet;
    for (std::size_t sheet = 0; sheet < count; ++sheet)
        pages.painters.emplace_back([=](QPainter& painter) {
            const WordingScope whilePainting(wordingOf(report->study.design));
            painter.scale(zoom, zoom);
            if (sheet == 0)
                paintLayoutFigure(painter, plan, *report, zoom * scale, true);
            for (std::size_t i = sheet == 0 ? 0 : 1 + (sheet - 1) * perSheet;
                 i < std::min(1 + sheet * perSheet, columns.painters.size()); ++i) {
                painter.save();
                painter.translate(
                    (i == 0 ? titleBlock.left()
                            : border.left() + static_cast<double>((i - 1) % perSheet) * columnWidth) +
                        gutter,
                    border.top() + gutter);
                columns.painters[i](painter);
                painter.restore();
            }
            paintTitleBlock(painter, titleBlock, report->study,
                            say("{} on {}", scaleText(scale, units), titleIn(sheetSizeNames, size)),
                            say("{} of {}", sheet + 1, count));
            painter.setPen(QPen(Qt::black, 1.6));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(border);
            if (sheet == 0)
                painter.fillRect(QRectF(titleBlock.left(), border.top(), 0.7, border.height()), Qt::black);
        });
    return pages;
}

} // namespace earthmat

#include "core/assessment/verdict.hpp"
#include "core/base/text.hpp"
#include "core/io/design_json.hpp"
#include "core/model/stages.hpp"
#include "core/standards/rules.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/report/sections.hpp"
#include "ui/report/text_box.hpp"

#include <QDate>
#include <QPainter>

namespace earthmat {

using block::TextStyle;

std::string reportTitle(const Design& design) {
    return design.title.empty() ? phrase("Untitled design").text() : design.title;
}

std::string documentNumber(const ReportSettings& settings) {
    return settings.revisions.empty()
               ? settings.number
               : phrase("{} rev. {}", settings.number, settings.revisions.back().mark).text();
}

Message standardOf(const Design& design) {
    if (!design.criteria)
        return phrase("None chosen");
    std::vector<Message> tables;
    for (const LimitTable& table : design.criteria->limitTables)
        tables.push_back(phrase("“{}”", table.name));
    return tables.empty() ? rulesOf(design).citation()
                          : phrase("{}, with the limits of {}", rulesOf(design).citation(), listed(tables));
}

RunningText runningTextOf(const Study& study) {
    const ReportSettings& settings = study.design.report;
    const Message verdict = fromMarked(headlineOf(study.verdict));
    return {(settings.number.empty() ? "" : documentNumber(settings) + "  ·  ") + reportTitle(study.design),
            study.verdict == Verdict::Pass && !study.conditions.empty()
                ? say("Verdict: {}, on conditions", verdict)
                : say("Verdict: {}", verdict),
            say("Earthmat {}  ·  inputs {}  ·  {}", programVersion(), fingerprintOf(study.asDrawn()),
                QDate::currentDate().toString(Qt::ISODate))};
}

block::Banner bannerOf(const Study& study) {
    const bool conditional = study.verdict == Verdict::Pass && !study.conditions.empty();
    return {study.verdict,
            verdictSign(study.verdict).toStdString() + " " + sayMarked(headlineOf(study.verdict)) +
                (conditional ? " *" : ""),
            say(sentences({verdictExplained(study),
                           conditional ? phrase("* See “Conditions that must hold on site” in the summary.")
                                       : Message()}))};
}

void paintLetterhead(QPainter& painter, const QRectF& frame, const Company& company) {
    double taken = 0;
    if (const QImage logo =
            company.logo.empty()
                ? QImage()
                : QImage::fromData(
                      QByteArrayView(&company.logo[0], static_cast<qsizetype>(company.logo.size())), "PNG");
        !logo.isNull()) {
        const QRectF box(
            frame.topLeft(),
            QSizeF(logo.size()).scaled(0.4 * frame.width(), frame.height(), Qt::KeepAspectRatio));
        painter.drawImage(box, logo);
        taken = box.width() + 10;
    }
    const TextBox name(company.name, paperFont(frame.width() > 400 ? 14 : 11, true), 0x1d2733,
                       frame.width() - taken, Qt::AlignRight);
    const TextBox address(company.address, paperFont(frame.width() > 400 ? 10 : 8), 0x55606e,
                          frame.width() - taken, Qt::AlignRight);
    const double below = std::min(name.lines(), 2) * name.lineHeight() + 2;
    name.paint(painter, frame.topLeft() + QPointF(taken, 0), 0, 2);
    address.paint(painter, frame.topLeft() + QPointF(taken, below), 0,
                  static_cast<int>((frame.height() - below) / address.lineHeight()));
}

namespace {

Message doubtOverSoil(const Study& study, const Confidence& confidence) {
    const bool required = study.design.search.inEverySoil;
    const std::size_t soils = confidence.outcomes.size();
    if (study.verdict != Verdict::Pass || (confidence.passing == soils && (soils > 0 || !required)))
        return {};
    return sentences(
        {soils == 0 ? verbatim(confidence.obstacle)
                    : phrase("The pass rests on the soil model: the design fails in {} of {} models "
                             "that fit the readings about equally well.",
                             soils - confidence.passing, soils),
         required ? phrase("The project requires a pass in every such model, and that is not shown.")
                  : Message()});
}

} // namespace

void addCover(Content& content, const Study& study, const Confidence& confidence) {
    const ReportSettings& settings = study.design.report;
    constexpr double letterhead = 96;
    if (settings.company == Company{})
        content.add(block::Space{letterhead});
    else
        content.add(block::Figure{settings.company.name + ", " + settings.company.address, letterhead,
                                  [company = settings.company](QPainter& painter, const QRectF& frame) {
                                      paintLetterhead(painter, frame, company);
                                  }});
    // The gaps give way to a long title or a long history.
    const double gap = std::max(6.0, 70 - 7.0 * static_cast<double>(settings.revisions.size()) -
                                         0.3 * static_cast<double>(study.design.title.size()));
    content.add(block::Space{1.6 * gap});
    content.text(TextStyle::Subtitle, say("Earthing design report"));
    content.text(TextStyle::Title, reportTitle(study.design));
    content.add(block::Space{gap / 3});
    std::vector<Row> facts{
        {say("Client"), settings.client},
        {say("Document number"), settings.number},
        {say("Revision"), settings.revisions.empty() ? "" : settings.revisions.back().mark},
        {say("Standard"), standardOf(study.design)},
        {say("Stage of the works"),
         hasStages(study.asDrawn()) ? titleIn(stageNames, study.design.stage) : Message()},
        {say("Date"), QDate::currentDate().toString(Qt::ISODate).toStdString()}};
    std::erase_if(facts, [](const Row& row) { return row[1].text.empty(); });
    content.facts(facts);
    content.add(block::Space{gap / 3});
    content.add(bannerOf(study));
    if (const Message doubt = doubtOverSoil(study, confidence); !doubt.empty())
        content.paragraph(say(doubt));
    content.add(block::Space{gap});
    std::vector<Row> history{{say("Revision"), say("Date"), say("Description")}};
    for (const Revision& revision : settings.revisions)
        history.push_back({revision.mark, revision.date, revision.description});
    content.table({16, 16, 68}, history);
    content.add(block::Space{gap / 2});
    content.add(block::Table{{16, 32, 34, 18},
                             {{"", say("Name"), say("Signature"), say("Date")},
                              {say("Prepared"), settings.preparedBy, "", ""},
                              {say("Checked"), settings.checkedBy, "", ""},
                              {say("Approved"), settings.approvedBy, "", ""}},
                             true,
                             true});
    content.add(block::PageBreak{});
    content.text(TextStyle::Subtitle, say("Contents"));
    content.add(block::TableOfContents{});
    content.add(block::PageBreak{});
}

} // namespace earthmat

#include "ui/panels/checks_table.hpp"

#include "core/assessment/cases.hpp"
#include "core/assessment/construction_rules.hpp"
#include "core/assessment/lv_separation.hpp"
#include "core/base/text.hpp"
#include "core/results/current_figures.hpp"
#include "core/results/impedance_texts.hpp"
#include "core/results/probe_voltages.hpp"
#include "core/standards/rules.hpp"
#include "ui/paint/plan_style.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/labels.hpp"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QResizeEvent>

namespace earthmat {

namespace {

enum Column {
    ResultColumn,
    TitleColumn,
    FiguresColumn,
    PercentColumn,
    ErrorColumn,
    PlaceColumn,
    ClauseColumn,
    ColumnCount
};

QString percentOfLimitCell(const Check& check) {
    const std::optional<double> share = check.utilisation();
    // Rounded up, so that a failure never reads as 100.
    return share ? qt(Quantity{std::ceil(100 * *share)}.toDecimals(0).figure()) : QString();
}

} // namespace

ChecksTable::ChecksTable(const LiveStudy& live, QWidget* parent) : QTreeWidget(parent), live_(live) {
    setAccessibleName(say("Checks"));

    setRootIsDecorated(false);
    setFrameShape(QFrame::NoFrame);
    setAlternatingRowColors(true);
    setTextElideMode(Qt::ElideMiddle); // titles differ at their ends
    header()->setSectionsMovable(false);
    connect(&live, &LiveStudy::changed, this, &ChecksTable::refresh);
    connect(this, &QTreeWidget::itemClicked, this, &ChecksTable::choose);
    connect(this, &QTreeWidget::itemActivated, this, &ChecksTable::choose);
    refresh();
}

void ChecksTable::refresh() {
    clear();
    setHeaderLabels({say("Result"), say("Check"), say("Value and limit"), say("% of limit"), say("Error"),
                     say("Place, {}", siteUnit(wordingInForce().units).symbol), say("Clause")});
    headerItem()->setToolTip(PercentColumn,
                             plainToolTip(say("This includes the estimated error, and is rounded up.")));
    setEnabled(live_.current() || live_.draft());
    const std::shared_ptr<const Study>& study = live_.latest();
    if (!study)
        return;

    addRemarks(say("? Needed"), study->missing);
    // Conditions matter only once nothing fails.
    const bool fails = study->verdict == Verdict::Fail;
    if (!fails)
        addRemarks(say("⚠ Condition"), study->conditions);
    if (const FaultResult* fault = live_.shownFault()) {
        // The failures come first, and then those of other cases, which would otherwise be out of sight.
        const auto failures = std::ranges::count_if(fault->checks, &Check::failsDesign);
        for (int i = 0; i < std::ssize(fault->checks); ++i) {
            if (i == failures)
                addRemarks(say("▸ Other case"), worseElsewhere(*study, *fault));
            if (isShown(fault->checks[i], study->design))
                addCheck(fault->checks[i], i);
        }
    }
    if (fails)
        addRemarks(say("⚠ Condition"), study->conditions);
    addRemarks(say("⚠ Warning"), study->warnings);
    for (const ConstructionFinding& finding : study->construction)
        if (finding.isOpen())
            addRemarks(say("⚠ Rule not met"), {say("{}. {}", finding.check.name, findingAccount(finding))});
    if (const FaultResult* fault = live_.shownFault())
        addFigures(*study, *fault);
    fitColumns();
}

void ChecksTable::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitColumns();
}

void ChecksTable::fitColumns() {
    std::array<int, ColumnCount> widths{};
    int excess = -viewport()->width();
    for (int column = 0; column < ColumnCount; ++column) {
        setColumnHidden(column, false);
        widths.at(column) = std::max(sizeHintForColumn(column), header()->sectionSizeHint(column)) + 8;
        excess += widths.at(column);
    }
    const auto narrow = [&](Column column, int characters) {
        const int spare = widths.at(column) - characters * fontMetrics().averageCharWidth();
        const int cut = std::max(std::min(excess, spare), 0);
        widths.at(column) -= cut;
        excess -= cut;
    };
    narrow(FiguresColumn, 28);
    for (const Column column : {PlaceColumn, ErrorColumn})
        if (excess > 0) {
            setColumnHidden(column, true);
            excess -= widths.at(column);
        }
    narrow(ClauseColumn, 20);
    narrow(TitleColumn, 30);
    for (int column = 0; column < ColumnCount; ++column)
        setColumnWidth(column, widths.at(column));
}

void ChecksTable::addRemarks(const QString& kind, const std::vector<std::string>& remarks) {
    for (const std::string& remark : remarks) {
        auto* row = new QTreeWidgetItem(this, {kind + ": " + qt(remark)});
        row->setFirstColumnSpanned(true);
        row->setToolTip(0, plainToolTip(qt(remark)));
        // What runs past the edge goes on in further rows.
        QString rest = row->text(0);
        for (QTreeWidgetItem* line = row;; line->setFirstColumnSpanned(true)) {
            qsizetype end = rest.size();
            while (fontMetrics().horizontalAdvance(rest.left(end)) > std::max(width(), 500) - 60 &&
                   rest.lastIndexOf(' ', end - 1) > 8)
                end = rest.lastIndexOf(' ', end - 1);
            line->setText(0, rest.left(end));
            if (end == rest.size())
                break;
            rest = "    " + rest.mid(end);
            line = new QTreeWidgetItem(this);
        }
    }
}

void ChecksTable::addCheck(const Check& check, int index) {
    const Message outcome = fromMarked(outcomeText(check));
    const QString result = isEnabled()
                               ? checkSign(check) + " " +
                                     qt(check.riskAccepted ? say("{}, risk accepted", outcome) : say(outcome))
                               : qt(say("out of date"));
    auto* row = new QTreeWidgetItem(
        this,
        {result, qt(check.title), qt(figuresText(check)), percentOfLimitCell(check), qt(errorText(check)),
         check.at ? qt(coordinatesText(*check.at, wordingInForce().units)) : "", qt(check.clause)});
    if (!check.note.empty())
        (new QTreeWidgetItem(row, {qt(check.note)}))->setFirstColumnSpanned(true);
    row->setData(0, Qt::UserRole, index);
    if (isEnabled())
        row->setForeground(0, PlanStyle(palette(), font()).checkColour(check));
    QStringList help{qt(say("{} ({}).", check.title, check.clause)), qt(check.note)};
    if (const QString error = row->text(ErrorColumn); !error.isEmpty())
        help << qt(say("The estimated error is {}.", error));
    if (check.faultAt)
        help << qt(say("The fault is at {}.", *check.faultAt));
    if (!check.decides)
        help << qt(say("This check is for information, and cannot fail the design."));
    if (check.at)
        help << qt(say("It is at {}. Click to see it on the plan.", *check.at));
    for (int column = 0; column < columnCount(); ++column)
        row->setToolTip(column,
                        plainToolTip(column == PercentColumn
                                         ? qt(say("This includes the estimated error, and is rounded up."))
                                         : help.join(' ').simplified()));
}

void ChecksTable::addFigures(const Study& study, const FaultResult& fault) {
    const auto add = [this](const Message& name, const Argument& figure, const std::string& place = {}) {
        auto* row = new QTreeWidgetItem(this, {"", say(name), say(verbatim(figure)), "", "", qt(place)});
        for (const Column column : {TitleColumn, FiguresColumn})
            row->setToolTip(column, plainToolTip(row->text(column)));
    };
    add(phrase("Earth potential rise (EPR)"), asVoltage(fault.epr));
    if (const auto& figures = fault.withImpedance)
        add(phrase("Earth impedance"), impedanceWithAngle(*figures),
            coordinatesText(figures->highestAt, wordingInForce().units));
    for (const auto list : {currentFigures, otherSitesFigures})
        for (const auto& [name, figure] : list(study.design, fault))
            add(name, figure);
    for (std::size_t i = 1; i < fault.electrodePotentials.size(); ++i)
        add(phrase("Potential of “{}”", study.response->network.electrodes[i]),
            asVoltage(fault.electrodePotentials[i]));
    for (const HotZone& zone : fault.hotZones)
        add(phrase("Area within the {} contour", asVoltage(zone.voltage).asGiven()), extentOf(zone));
    if (const std::optional<LvSeparation> separation = lvSeparationOf(study))
        add(phrase("Least distance from the HV to the LV electrode"), asLength(separation->distance));
    for (std::size_t i = 0; i < fault.probeVoltages.size(); ++i) {
        const Probe& probe = study.design.probes[i];
        const std::string place = coordinatesText(probe.at, wordingInForce().units);
        add(phrase("Surface potential at “{}”", probe.name), asVoltage(fault.probePotentials[i]), place);
        add(fault.probeVoltages[i].withinReach
                ? phrase("Touch voltage at “{}”", probe.name)
                : phrase("Touch voltage at “{}”, if metal were in reach", probe.name),
            touchAtProbe(fault.probeVoltages[i]), place);
        add(phrase("Step voltage at “{}”", probe.name), stepAtProbe(fault.probeVoltages[i]), place);
    }
}

void ChecksTable::choose(QTreeWidgetItem* row) {
    row->setExpanded(!row->isExpanded());
    if (const QVariant index = row->data(0, Qt::UserRole);
        index.isValid() && live_.shownFault()->checks.at(index.toInt()).at)
        Q_EMIT checkChosen(live_.shownFault()->checks.at(index.toInt()));
}

void ChecksTable::contextMenuEvent(QContextMenuEvent* event) {
    const QVariant index = currentItem() != nullptr ? currentItem()->data(0, Qt::UserRole) : QVariant();
    if (!index.isValid())
        return;
    const Check check = live_.shownFault()->checks.at(index.toInt());
    QMenu menu(this);
    menu.addAction(say("Add to the &Risk Register"))->setEnabled(check.id.isVoltage());
    if (menu.exec(event->globalPos()) != nullptr)
        Q_EMIT hazardWanted(check);
}

} // namespace earthmat

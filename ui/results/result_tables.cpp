#include "ui/results/result_tables.hpp"

#include "core/base/text.hpp"
#include "core/results/equipment_figures.hpp"
#include "core/standards/rules.hpp"
#include "core/standards/suitability.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/plan_style.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/labels.hpp"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTreeWidget>

namespace earthmat {

namespace {

using Filler = std::function<void(QTreeWidget&, const Study&, const FaultResult*)>;

/// Paints a cell's share, from 0 to 1, as a bar.
class Bars : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        QRectF bar = option.rect.adjusted(4, 4, -12, -4);
        bar.setWidth(bar.width() * index.data(Qt::UserRole).toDouble());
        painter->fillRect(bar, option.state.testFlag(QStyle::State_Selected)
                                   ? option.palette.highlightedText()
                                   : option.palette.highlight());
    }
};

/// Of a row that can be opened, so that it stays open when the table is filled again.
constexpr int keyRole = Qt::UserRole + 1;

void showHeadings(QTreeWidget& table, const std::vector<Message>& headings) {
    QStringList labels;
    for (const Message& heading : headings)
        labels << qt(say(heading));
    table.setAccessibleName(labels.front());
    table.setHeaderLabels(labels);
}

QTreeWidget* makeTable(const LiveStudy& live, const char* name, const std::vector<Message>& headings,
                       const Filler& fill) {
    auto* table = new QTreeWidget;
    table->setObjectName(name);
    showHeadings(*table, headings);
    table->setRootIsDecorated(false);
    table->setFrameShape(QFrame::NoFrame);
    table->setAlternatingRowColors(true);
    table->header()->setSectionsMovable(false);
    QObject::connect(&live, &LiveStudy::changed, table, [table, &live, headings, fill] {
        showHeadings(*table, headings);
        QVariantList open;
        for (int row = 0; row < table->topLevelItemCount(); ++row)
            if (table->topLevelItem(row)->isExpanded())
                open << table->topLevelItem(row)->data(0, keyRole);
        table->clear();
        table->setEnabled(live.current() != nullptr);
        if (live.latest())
            fill(*table, *live.latest(), live.shownFault());
        for (int row = 0; row < table->topLevelItemCount(); ++row)
            table->topLevelItem(row)->setExpanded(open.contains(table->topLevelItem(row)->data(0, keyRole)));
        for (int column = 0; column + 1 < table->columnCount(); ++column) {
            table->resizeColumnToContents(column);
            table->setColumnWidth(column, std::min(table->columnWidth(column), 340) + 12);
        }
    });
    return table;
}

/// A row of one text spans the table.
QTreeWidgetItem* addRow(QTreeWidgetItem& parent, const std::vector<std::string>& cells) {
    auto* row = new QTreeWidgetItem(&parent);
    for (int column = 0; const std::string& cell : cells) {
        row->setText(column, qt(cell));
        row->setToolTip(column++, plainToolTip(qt(cell)));
    }
    row->setFirstColumnSpanned(cells.size() == 1);
    return row;
}

} // namespace

QWidget* makeRouteTable(const LiveStudy& live) {
    return makeTable(live, "route", {phrase("Stage"), phrase("Result"), phrase("Clause"), phrase("Reason")},
                     [](QTreeWidget& table, const Study&, const FaultResult* fault) {
                         if (fault == nullptr || !fault->route)
                             return;
                         QFont bold = table.font();
                         bold.setBold(true);
                         addRow(*table.invisibleRootItem(), {fault->route->summary})->setFont(0, bold);
                         for (const RouteStep& step : fault->route->steps)
                             addRow(*table.invisibleRootItem(),
                                    {step.title, step.met ? "✔ " + say("met") : "– " + say("not met"),
                                     step.clause, step.detail});
                     });
}

QWidget* makeEquipmentTable(const LiveStudy& live, Document& document) {
    QTreeWidget* made = makeTable(
        live, "equipmentTable",
        {phrase("Item"), phrase("Result"), phrase("Value and limit"), phrase("% of limit"),
         phrase("Standing on"), phrase("Worst case")},
        [](QTreeWidget& table, const Study& study, const FaultResult*) {
            for (const EquipmentFigure& figure : equipmentFigures(study.design, casesOf(study))) {
                const Check& check = *figure.worst.check;
                const std::optional<double> share = check.utilisation();
                QTreeWidgetItem* row = addRow(
                    *table.invisibleRootItem(),
                    {say(figure.title()),
                     checkSign(check).toStdString() + " " + sayMarked(outcomeText(check)), figuresText(check),
                     share ? Quantity{std::ceil(100 * *share)}.toDecimals(0).figure() : "",
                     say(groundName(study.design, check.id)), say(caseLabel(study, figure.worst.where))});
                row->setData(0, keyRole, qt(figure.item->id));
                if (check.failsDesign())
                    row->setForeground(1, verdictColour(Verdict::Fail));
            }
        });
    QObject::connect(made, &QTreeWidget::itemClicked, made, [&document](const QTreeWidgetItem* row) {
        document.select({row->data(0, keyRole).toString().toStdString()});
    });
    return made;
}

QWidget* makeCurrentTable(const LiveStudy& live) {
    constexpr int barColumn = 4;
    QTreeWidget* made = makeTable(
        live, "currents", {phrase("Path"), phrase("Current"), phrase("Angle"), phrase("Share"), Message()},
        [](QTreeWidget& table, const Study&, const FaultResult* fault) {
            if (fault == nullptr)
                return;
            const double whole = std::max(std::abs(fault->currentPaths.front().current), 1e-9);
            for (const CurrentPath& path : fault->currentPaths) {
                const double amperes = std::abs(path.current);
                addRow(*table.invisibleRootItem(),
                       {std::string(5 * path.level, ' ') + path.title, asCurrent(amperes).text(),
                        fixedText(degreesOf(path.current), 1) + "°", asPercent(amperes / whole, 1).text()})
                    ->setData(barColumn, Qt::UserRole, std::min(amperes / whole, 1.0));
            }
            addRow(*table.invisibleRootItem(),
                   {say("The currents include the growth and decrement factors, and add up as phasors.")})
                ->setForeground(0, table.palette().placeholderText());
        });
    made->setItemDelegateForColumn(barColumn, new Bars(made));
    return made;
}

QWidget* makeFormulasTable(const LiveStudy& live) {
    QTreeWidget* made =
        makeTable(live, "formulas",
                  {phrase("Formula"), phrase("Resistivity"), phrase("Result"), phrase("Solver"),
                   phrase("Difference"), phrase("Range of validity")},
                  [](QTreeWidget& table, const Study& study, const FaultResult* fault) {
                      for (const auto& estimates :
                           {study.estimates, fault != nullptr ? fault->estimates : std::vector<Estimate>()})
                          for (const Estimate& estimate : estimates) {
                              if (!isShown(estimate, study.design))
                                  continue;
                              QTreeWidgetItem* row =
                                  addRow(*table.invisibleRootItem(),
                                         {estimate.title, resistivityText(estimate), valueText(estimate),
                                          estimate.solved ? valueText(estimate, estimate.solved) : "",
                                          differenceText(estimate), rangeText(estimate)});
                              row->setData(0, keyRole, qt(estimate.key));
                              row->setToolTip(1, plainToolTip(say(estimate.resistivityBasis)));
                              addRow(*row, {say(estimate.resistivityBasis)});
                              for (const std::string& line : estimate.working)
                                  addRow(*row, {line});
                          }
                      if (table.topLevelItemCount() == 0 && study.solution() != nullptr)
                          addRow(*table.invisibleRootItem(),
                                 {say("None of the standard's formulas suits this electrode.")});
                  });
    made->setRootIsDecorated(true);
    made->setExpandsOnDoubleClick(false);
    QObject::connect(made, &QTreeWidget::itemClicked, made,
                     [](QTreeWidgetItem* row) { row->setExpanded(!row->isExpanded()); });
    return made;
}

} // namespace earthmat

#include "ui/panels/navigator.hpp"

#include "core/base/text.hpp"
#include "core/standards/rules.hpp"
#include "ui/document/kind_titles.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/icons.hpp"
#include "ui/panels/labels.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace earthmat {

namespace {

constexpr int summaryRole = Qt::UserRole;
constexpr int hiddenRole = Qt::UserRole + 1;
constexpr int lockedRole = Qt::UserRole + 2;
/// Only a layer's row has it.
constexpr int layerRole = Qt::UserRole + 3;

/// Where a kind's padlock or eye is in its row.
QRect switchBox(const QRect& row, bool locking) {
    return {row.right() - (locking ? 1 : 2) * row.height() - 2, row.top(), row.height(), row.height()};
}

/// Paints a page's name in bold over its summary.
class TwoLines : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {0, index.parent().isValid() ? option.fontMetrics.height() + 6
                                            : 2 * option.fontMetrics.height() + 8};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        const bool page = !index.parent().isValid();
        const QRect box =
            option.rect.adjusted(page ? 10 : 18, 3, page ? -6 : -2 * option.rect.height() - 6, -3);
        const int countWidth =
            page ? 0 : option.fontMetrics.horizontalAdvance(index.data(summaryRole).toString()) + 3;
        const auto write = [&](const QString& text, Qt::Alignment place, bool bold,
                               QPalette::ColorRole role) {
            QFont font = option.font;
            font.setBold(bold);
            painter->setFont(font);
            painter->setPen(option.palette.color(chosen ? QPalette::HighlightedText : role));
            painter->drawText(
                box, static_cast<int>(place) | Qt::TextSingleLine,
                QFontMetrics(font).elidedText(text, Qt::ElideRight,
                                              box.width() - (place == Qt::AlignTop ? countWidth : 0)));
        };
        if (chosen)
            painter->fillRect(option.rect, option.palette.highlight());
        write(index.data().toString(), Qt::AlignTop, page, QPalette::Text);
        write(index.data(summaryRole).toString(), page ? Qt::AlignBottom : Qt::AlignRight, false,
              QPalette::PlaceholderText);
        if (page)
            return;
        const bool hidden = index.data(hiddenRole).toBool();
        const bool locked = index.data(lockedRole).toBool();
        const auto paintSwitch = [&](const char* name, bool locking, bool set) {
            icon(name).paint(painter, switchBox(option.rect, locking).adjusted(2, 2, -2, -2), Qt::AlignCenter,
                             chosen ? QIcon::Selected
                             : set  ? QIcon::Normal
                                    : QIcon::Disabled);
        };
        paintSwitch(hidden ? "hidden" : "shown", false, hidden);
        paintSwitch(locked ? "locked" : "unlocked", true, locked);
    }
};

Message noneYet() {
    return phrase("? none yet");
}

Message soilSummary(const Design& design) {
    const auto& layers = design.soil.layers;
    if (layers.empty())
        return noneYet();
    const Message soil = layers.size() == 1 ? verbatim(asResistivity(layers[0].resistivity).alone())
                                            : counted(layers.size(), "{} layer", "{} layers");
    return !design.soil.assumed.empty() ? phrase("{}, assumed", soil)
           : design.surface             ? phrase("{}, surface layer", soil)
                                        : soil;
}

Message criteriaSummary(const std::optional<Criteria>& criteria) {
    if (!criteria)
        return noneYet();
    const Message standard = titleIn(standardNames, criteria->standard);
    const Quantity weight = Quantity{static_cast<double>(criteria->bodyKg), Measurand::Mass}.asGiven();
    return rulesOf(*criteria).footModel() == FootModel::Resistivity
               ? joined({standard, verbatim(weight)}, ", ")
               : standard;
}

} // namespace

Navigator::Navigator(Document& document, QWidget* parent) : QTreeWidget(parent), document_(document) {
    setAccessibleName(say("Parts of the design"));
    setHeaderHidden(true);
    setIndentation(0);
    setItemsExpandable(false);
    setFrameShape(QFrame::NoFrame);
    setItemDelegate(new TwoLines(this));
    for (int page = 0; page <= static_cast<int>(Page::Report); ++page)
        addTopLevelItem(new QTreeWidgetItem);
    for (std::size_t kind = 0; kind < kindNames.size(); ++kind)
        itemFor(Page::Layout)->addChild(new QTreeWidgetItem);
    expandAll();
    connect(this, &QTreeWidget::currentItemChanged, this, &Navigator::choose);
    connect(this, &QTreeWidget::itemClicked, this, &Navigator::choose);
    connect(&document, &Document::designChanged, this, &Navigator::refresh);
    refresh();
}

void Navigator::showPage(Page page) {
    if (choosing_)
        return;
    const QScopedValueRollback quiet(choosing_, true);
    setCurrentItem(itemFor(page));
}

void Navigator::showRulesNotMet(std::size_t count) {
    if (std::exchange(rulesNotMet_, count) != count)
        refresh();
}

void Navigator::refresh() {
    const QScopedValueRollback quiet(choosing_, true); // hiding the current row moves the highlight
    const Design& design = document_.design();
    std::size_t objects = 0;
    int kind = 0;
    forEachObjectList(design, [&](const auto& list) {
        QTreeWidgetItem* item = itemFor(Page::Layout)->child(kind);
        item->setText(0, say(titleOfAll(static_cast<Kind>(kind))));
        item->setToolTip(0,
                         plainToolTip(say("Click to select them all. The eye hides them, and the padlock "
                                          "stops them being selected. They are still part of the study.")));
        item->setData(0, hiddenRole, design.display.hidden.contains(static_cast<Kind>(kind)));
        item->setData(0, lockedRole, design.display.locked.contains(static_cast<Kind>(kind++)));
        if (list.empty() && item == currentItem())
            setCurrentItem(item->parent());
        item->setData(0, summaryRole, QString::number(list.size()));
        item->setHidden(list.empty());
        objects += list.size();
    });
    showLayers();
    const auto describe = [this](Page page, const Message& name, const Message& summary) {
        itemFor(page)->setText(0, say(name));
        itemFor(page)->setData(0, summaryRole, qt(say(summary)));
    };
    const Message none = phrase("none");
    describe(Page::Project, phrase("Project"),
             design.stage != Stage::Completed ? titleIn(stageNames, design.stage)
             : design.title.empty()           ? phrase("untitled")
                                              : verbatim(design.title));
    describe(Page::Soil, phrase("Soil"), soilSummary(design));
    describe(Page::Layout, phrase("Layout"),
             objects == 0 ? noneYet() : counted(objects, "{} object", "{} objects"));
    describe(Page::Network, phrase("Network"),
             design.network.lines.empty() ? none
                                          : counted(design.network.lines.size(), "{} line", "{} lines"));
    describe(Page::Faults, phrase("Faults"),
             design.faults.empty() ? noneYet() : counted(design.faults.size(), "{} fault", "{} faults"));
    describe(Page::Criteria, phrase("Criteria"), criteriaSummary(design.criteria));
    describe(Page::Construction, phrase("Construction"),
             rulesNotMet_ > 0 ? counted(rulesNotMet_, "⚠ {} rule not met", "⚠ {} rules not met")
             : design.construction.waivers.empty()
                 ? phrase("no waivers")
                 : counted(design.construction.waivers.size(), "{} waiver", "{} waivers"));
    describe(Page::Assistant, phrase("Assistant"),
             design.prices.given() ? phrase("lowest cost") : phrase("least conductor"));
    describe(Page::Risk, phrase("Risk"),
             design.risks.empty() ? none : counted(design.risks.size(), "{} hazard", "{} hazards"));
    describe(Page::Tests, phrase("Commissioning").inUs("Field tests"),
             design.earthTests.empty() ? none : counted(design.earthTests.size(), "{} test", "{} tests"));
    describe(Page::Backgrounds, phrase("Backgrounds"),
             design.backgrounds.empty() ? none : counted(design.backgrounds.size(), "{} file", "{} files"));
    describe(Page::Catalogue, phrase("Catalogue").inUs("Catalog"),
             design.catalogue.empty() ? phrase("built-in sizes")
                                      : counted(design.catalogue.size(), "{} added size", "{} added sizes"));
    describe(Page::Report, phrase("Report"),
             design.report.number.empty() ? titleIn(paperNames, design.report.paper)
                                          : verbatim(design.report.number));
}

// Their rows follow those of the kinds.
void Navigator::showLayers() {
    const Design& design = document_.design();
    QTreeWidgetItem* layout = itemFor(Page::Layout);
    int row = kindNames.size();
    for (const auto& [layer, count] : layersOf(design)) {
        if (row == layout->childCount())
            layout->addChild(new QTreeWidgetItem);
        QTreeWidgetItem* item = layout->child(row++);
        item->setText(0, say("“{}”", layer));
        item->setToolTip(
            0,
            plainToolTip(say("The layer “{}”. Click to select all that is on it. The eye hides it, and the "
                             "padlock stops it being selected. It is still part of the study.",
                             layer)));
        item->setData(0, layerRole, qt(layer));
        item->setData(0, summaryRole, QString::number(count));
        item->setData(0, hiddenRole, design.display.hiddenLayers.contains(layer));
        item->setData(0, lockedRole, design.display.lockedLayers.contains(layer));
    }
    while (layout->childCount() > row) {
        if (layout->child(row) == currentItem())
            setCurrentItem(layout);
        delete layout->takeChild(row);
    }
}

std::optional<bool> Navigator::switchAt(const QMouseEvent& event) const {
    const QTreeWidgetItem* item = itemAt(event.pos());
    for (const bool locking : {false, true})
        if (item != nullptr && item->parent() != nullptr &&
            switchBox(visualItemRect(item), locking).contains(event.pos()))
            return locking;
    return std::nullopt;
}

void Navigator::mousePressEvent(QMouseEvent* event) {
    const std::optional<bool> locking = switchAt(*event);
    if (!locking)
        return QTreeWidget::mousePressEvent(event);
    const QModelIndex row = indexAt(event->pos());
    if (const QVariant layer = row.data(layerRole); layer.isValid())
        document_.toggleLayer(layer.toString().toStdString(), *locking);
    else
        document_.toggle(static_cast<Kind>(row.row()), *locking);
}

void Navigator::mouseReleaseEvent(QMouseEvent* event) {
    if (!switchAt(*event))
        QTreeWidget::mouseReleaseEvent(event);
}

void Navigator::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void Navigator::choose(QTreeWidgetItem* item) {
    if (item == nullptr || choosing_)
        return;
    const QScopedValueRollback quiet(choosing_, true);
    QTreeWidgetItem* page = item->parent() != nullptr ? item->parent() : item;
    if (const QVariant layer = item->data(0, layerRole); layer.isValid())
        document_.select(idsOnLayer(document_.design(), layer.toString().toStdString()));
    else if (page != item)
        document_.select(idsOf(document_.design(), static_cast<Kind>(page->indexOfChild(item))));
    Q_EMIT pageChosen(static_cast<Page>(indexOfTopLevelItem(page)));
}

} // namespace earthmat

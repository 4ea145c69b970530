#include "ui/panels/navigator.hpp"

#include "core/base/text.hpp"
#include "ui/paint/qt_text.hpp"

#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace earthmat {

namespace {

constexpr int summaryRole = Qt::UserRole;
constexpr std::array kindNames{"Grids", "Conductors", "Rods", "Probes"};

/// Paints a page's name in bold over its summary.
class TwoLines : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {0, index.parent().isValid() ? option.fontMetrics.height() + 6
                                            : 2 * option.fontMetrics.height() + 14};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        const bool page = !index.parent().isValid();
        const QRect box = option.rect.adjusted(page ? 10 : 22, page ? 6 : 3, -6, page ? -6 : -3);
        const auto write = [&](const QString& text, Qt::Alignment place, bool bold,
                               QPalette::ColorRole role) {
            QFont font = option.font;
            font.setBold(bold);
            painter->setFont(font);
            painter->setPen(option.palette.color(chosen ? QPalette::HighlightedText : role));
            painter->drawText(box, static_cast<int>(place) | Qt::TextSingleLine,
                              QFontMetrics(font).elidedText(text, Qt::ElideRight, box.width()));
        };
        if (chosen)
            painter->fillRect(option.rect, option.palette.highlight());
        write(index.data().toString(), Qt::AlignTop, page, QPalette::Text);
        write(index.data(summaryRole).toString(), page ? Qt::AlignBottom : Qt::AlignRight, false,
              QPalette::PlaceholderText);
    }
};

QString counted(std::size_t count, const char* noun) {
    return count == 0 ? QString("? none yet")
                      : QString("%1 %2%3").arg(count).arg(noun, count == 1 ? "" : "s");
}

QString soilSummary(const Design& design) {
    const auto& layers = design.soil.layers;
    const QString soil =
        layers.size() == 1 ? qt(plainText(layers[0].resistivity)) + " Ω·m" : counted(layers.size(), "layer");
    return design.surface && !layers.empty() ? soil + ", surfaced" : soil;
}

QString criteriaSummary(const std::optional<Criteria>& criteria) {
    if (!criteria)
        return counted(0, "");
    const QString standard = qt(nameOf(criteria->standard).title);
    return isIeee80(criteria->standard) ? QString("%1, %2 kg").arg(standard).arg(criteria->bodyKg) : standard;
}

} // namespace

Navigator::Navigator(Document& document, QWidget* parent) : QTreeWidget(parent), document_(document) {
    setAccessibleName("Parts of the design");
    setHeaderHidden(true);
    setIndentation(0);
    setItemsExpandable(false);
    setFrameShape(QFrame::NoFrame);
    setItemDelegate(new TwoLines(this));
    for (const char* name : {"Project", "Soil", "Layout", "Faults", "Criteria"})
        addTopLevelItem(new QTreeWidgetItem({name}));
    for (const char* name : kindNames)
        itemFor(Page::Layout)->addChild(new QTreeWidgetItem({name}));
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

void Navigator::refresh() {
    const QScopedValueRollback quiet(choosing_, true); // hiding the current row moves the highlight
    const Design& design = document_.design();
    std::size_t objects = 0;
    int kind = 0;
    forEachObjectList(design, [&](const auto& list) {
        QTreeWidgetItem* item = itemFor(Page::Layout)->child(kind++);
        if (list.empty() && item == currentItem())
            setCurrentItem(item->parent());
        item->setData(0, summaryRole, QString::number(list.size()));
        item->setHidden(list.empty());
        objects += list.size();
    });
    itemFor(Page::Project)->setData(0, summaryRole, design.title.empty() ? "untitled" : qt(design.title));
    itemFor(Page::Soil)->setData(0, summaryRole, soilSummary(design));
    itemFor(Page::Layout)->setData(0, summaryRole, counted(objects, "object"));
    itemFor(Page::Faults)->setData(0, summaryRole, counted(design.faults.size(), "fault"));
    itemFor(Page::Criteria)->setData(0, summaryRole, criteriaSummary(design.criteria));
}

void Navigator::choose(QTreeWidgetItem* item) {
    if (item == nullptr || choosing_)
        return;
    const QScopedValueRollback quiet(choosing_, true);
    QTreeWidgetItem* page = item->parent() != nullptr ? item->parent() : item;
    if (page != item) {
        ObjectIds ids;
        int kind = 0;
        forEachObjectList(document_.design(), [&](const auto& list) {
            if (kind++ == page->indexOfChild(item))
                for (const auto& object : list)
                    ids.insert(object.id);
        });
        document_.select(ids);
    }
    Q_EMIT pageChosen(static_cast<Page>(indexOfTopLevelItem(page)));
}

} // namespace earthmat

#include "ui/window/import_layers.hpp"

#include "core/exchange/layer_notes.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/labels.hpp"

#include <QCollator>
#include <QHeaderView>

namespace earthmat {

namespace {

Qt::CheckState stateOf(bool on) {
    return on ? Qt::Checked : Qt::Unchecked;
}

/// The same line cannot be metal twice over, and a background would only repeat the conductors. A fence or a
/// zone leaves things out, such as gates and text, so its layer can be background too.
bool excludeEachOther(int one, int other) {
    const auto [first, second] = std::minmax(one, other);
    return first == ImportLayers::AsMetal &&
           (second == ImportLayers::AsFence || second == ImportLayers::AsBackground);
}

} // namespace

ImportLayers::ImportLayers(QWidget* parent) : QTreeWidget(parent) {
    setHeaderLabels({say("Layer"), say("Earthing"), say("Fence"), say("Zone"), say("Background"),
                     say("Lines"), say("Symbols")});
    setRootIsDecorated(false);
    setSelectionBehavior(SelectItems);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    connect(this, &QTreeWidget::itemChanged, this, &ImportLayers::tick);
}

void ImportLayers::showLayers(const Drawing& drawing, const Drawing& scenery) {
    const QSignalBlocker quiet(this);
    const bool first = topLevelItemCount() == 0;
    const std::vector<std::string> metal = first ? evidentLayers(drawing) : ticked(AsMetal);
    const std::vector<std::string> background = ticked(AsBackground);
    const std::vector<std::string> fences = ticked(AsFence);
    const std::vector<std::string> zones = ticked(AsZone);
    std::map<std::string, DrawingLayer> byName;
    for (const DrawingLayer& layer : layersOf(drawing))
        byName[layer.name] = layer;
    std::set<std::string> visible;
    std::set<std::string> outlined;
    for (const DrawingLayer& layer : layersOf(scenery)) {
        visible.insert(layer.name);
        if (layer.lines > 0)
            outlined.insert(layer.name);
        byName.emplace(layer.name, DrawingLayer{layer.name});
    }

    QList<QTreeWidgetItem*> items;
    for (const auto& [name, layer] : byName) {
        auto* item = items.emplace_back(new QTreeWidgetItem(
            {qt(name), "", "", "", "", QString::number(layer.lines), QString::number(layer.symbols)}));
        item->setToolTip(Name, plainToolTip(qt(drawing.hides(name) ? whyHidden(drawing, name) : name)));
        if (drawing.hides(name))
            item->setForeground(Name, palette().brush(QPalette::Disabled, QPalette::Text));
        const bool isMetal = std::ranges::count(metal, name) > 0;
        if (layer.lines + layer.symbols > 0)
            item->setCheckState(AsMetal, stateOf(isMetal));
        if (layer.lines > 0)
            item->setCheckState(AsFence, stateOf(std::ranges::count(fences, name) > 0));
        if (outlined.contains(name) || scenery.hatches.contains(name))
            item->setCheckState(AsZone, stateOf(std::ranges::count(zones, name) > 0));
        // What Earthmat wrote besides the metal only repeats the design.
        const bool wanted = first ? !isMetal && !drawing.hides(name) &&
                                        !(name.starts_with("EARTH-") && layer.lines + layer.symbols == 0)
                                  : std::ranges::count(background, name) > 0;
        if (visible.contains(name))
            item->setCheckState(AsBackground, stateOf(wanted));
    }
    QCollator natural(QLocale::English);
    natural.setNumericMode(true);
    natural.setCaseSensitivity(Qt::CaseInsensitive);
    std::ranges::stable_sort(items, natural, [](const QTreeWidgetItem* item) { return item->text(Name); });
    clear();
    addTopLevelItems(items);
}

void ImportLayers::tick(QTreeWidgetItem* item, int column) {
    {
        const QSignalBlocker quiet(this);
        for (int other = AsMetal; other <= AsBackground; ++other)
            if (excludeEachOther(column, other) && item->checkState(column) == Qt::Checked &&
                item->checkState(other) == Qt::Checked)
                item->setCheckState(other, Qt::Unchecked);
    }
    Q_EMIT ticksChanged();
}

void ImportLayers::filter(const QString& text) {
    for (int row = 0; row < topLevelItemCount(); ++row)
        topLevelItem(row)->setHidden(
            !topLevelItem(row)->text(Name).contains(text.trimmed(), Qt::CaseInsensitive));
}

void ImportLayers::tickBackground(bool on) {
    {
        const QSignalBlocker quiet(this);
        for (int row = 0; row < topLevelItemCount(); ++row)
            if (QTreeWidgetItem* item = topLevelItem(row);
                !item->isHidden() && item->checkState(AsMetal) != Qt::Checked &&
                item->data(AsBackground, Qt::CheckStateRole).isValid())
                item->setCheckState(AsBackground, stateOf(on));
    }
    Q_EMIT ticksChanged();
}

std::vector<std::string> ImportLayers::ticked(Column column) const {
    std::vector<std::string> names;
    for (int row = 0; row < topLevelItemCount(); ++row)
        if (topLevelItem(row)->checkState(column) == Qt::Checked)
            names.push_back(topLevelItem(row)->text(Name).toStdString());
    return names;
}

} // namespace earthmat

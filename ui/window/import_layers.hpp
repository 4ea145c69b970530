#pragma once

#include "core/exchange/dxf_import.hpp"

#include <QTreeWidget>

namespace earthmat {

/// A drawing's layers, each to be ticked as metal, fences, zones or background, or left out.
class ImportLayers : public QTreeWidget {
    Q_OBJECT

public:
    enum Column { Name, AsMetal, AsFence, AsZone, AsBackground, Lines, Symbols };

    explicit ImportLayers(QWidget* parent = nullptr);

    /// The first time, it ticks the evident metal and, as background, all else that is shown. Later it
    /// keeps the ticks.
    void showLayers(const Drawing& drawing, const Drawing& scenery);
    /// Hides the layers whose names lack this text. Their ticks stand.
    void filter(const QString& text);
    /// Of the layers in view that are not metal.
    void tickBackground(bool on);

    std::vector<std::string> ticked(Column column) const;

Q_SIGNALS:
    void ticksChanged();

private:
    void tick(QTreeWidgetItem* item, int column);
};

} // namespace earthmat

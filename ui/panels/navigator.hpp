#pragma once

#include "ui/document/document.hpp"

#include <QTreeWidget>

namespace earthmat {

enum class Page {
    Project,
    Soil,
    Layout,
    Network,
    Faults,
    Criteria,
    Construction,
    Assistant,
    Risk,
    Tests,
    Backgrounds,
    Catalogue,
    Report
};

/// The parts of the design, each with a line on what it holds. Choosing one opens its form, and choosing
/// a kind of object or a layer under Layout selects them all; its eye and padlock hide and lock them.
class Navigator : public QTreeWidget {
    Q_OBJECT

public:
    explicit Navigator(Document& document, QWidget* parent = nullptr);

    /// Highlights a page without announcing it.
    void showPage(Page page);
    void showRulesNotMet(std::size_t count);

Q_SIGNALS:
    void pageChosen(earthmat::Page page);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    QTreeWidgetItem* itemFor(Page page) const { return topLevelItem(static_cast<int>(page)); }
    /// Whether the event is on a kind's padlock, as true, or its eye, as false.
    std::optional<bool> switchAt(const QMouseEvent& event) const;
    void refresh();
    void showLayers();
    void choose(QTreeWidgetItem* item);

    Document& document_;
    /// Set while the highlight moves for a reason that must not be announced again.
    bool choosing_ = false;
    std::size_t rulesNotMet_ = 0;
};

} // namespace earthmat

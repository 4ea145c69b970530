#pragma once

#include "core/assistant/remedies.hpp"
#include "ui/assistant/assistant_page.hpp"

class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace earthmat {

/// The cures for a failing design, and how far its faults could go.
class RemediesPage : public AssistantPage {
public:
    explicit RemediesPage(Document& document);
    /// The search's threads call back to this part of the object, so it must end first.
    ~RemediesPage() override;

private:
    void forget() override;
    void workOut() override;
    bool stillHolds() override;
    void stop();
    void showState();
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showRows(RemedyList found);
    void addRow(const Remedy& remedy);
    /// Null for a row that is only a remark.
    const Remedy* remedyIn(const QTreeWidgetItem* row) const;
    void preview(const QTreeWidgetItem* row);
    void apply(const QTreeWidgetItem* row);

    QTreeWidget* table_;
    QPushButton* stop_;
    RemedyList found_;
    /// The design that was searched, and how far that has got.
    std::optional<Design> searched_;
    enum class Progress { Waiting, Remedies, Headroom, Stopped, Done } stage_ = Progress::Waiting;
    /// Tells the news of this search from that of earlier ones.
    int searches_ = 0;
};

} // namespace earthmat

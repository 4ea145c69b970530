#pragma once

#include "core/assistant/optimiser.hpp"
#include "ui/assistant/assistant_page.hpp"

class QPushButton;

namespace earthmat {

class ChartView;

/// Runs the search, charts cost against margin, and lets a layout be picked, confirmed and used.
class OptimisePage : public AssistantPage {
public:
    explicit OptimisePage(Document& document);
    /// The search's thread calls back to this part of the object, so it must end first.
    ~OptimisePage() override;

    void start();

private:
    void forget() override;
    void workOut() override {}
    bool stillHolds() override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void stop();
    void finish(const Optimum& optimum);
    void pick(std::size_t index);
    void showConfirmed(const Confirmation& confirmed);
    void useLayout();
    void showState();
    Vec2 pointOf(const Candidate& candidate) const;

    QPushButton* start_;
    QPushButton* use_;
    ChartView* chart_;
    /// The design that was searched, and what using a layout made of it.
    std::vector<Design> holdsFor_;
    bool adopting_ = false;
    bool searching_ = false;
    /// Tells the news of this search from that of earlier ones.
    int searches_ = 0;
    SearchState state_;
    std::optional<Candidate> original_;
    std::optional<Candidate> picked_;
    bool pickPasses_ = false;
};

} // namespace earthmat

#pragma once

#include "ui/document/document.hpp"

#include <QTabWidget>

namespace earthmat {

class AssistantPage;
class OptimisePage;

enum class Assistance { Remedies, Optimise, Confidence, Sweep };

/// The assistant's pages, under the plan.
class AssistantPanel : public QTabWidget {
    Q_OBJECT

public:
    explicit AssistantPanel(Document& document, QWidget* parent = nullptr);

    /// Shows that page; and for Optimise, starts the search.
    void offer(Assistance page);
    bool busy() const;

Q_SIGNALS:
    void previewed(const std::optional<earthmat::Design>& design);

private:
    OptimisePage* optimise_;
    std::array<AssistantPage*, 4> pages_;
};

} // namespace earthmat

#pragma once

#include "ui/document/document.hpp"
#include "ui/document/worker.hpp"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace earthmat {

/// One of the assistant's pages. What it shows is forgotten when the design changes, and worked out again
/// once the design has stood for a moment with the page in sight.
class AssistantPage : public QWidget {
    Q_OBJECT

public:
    virtual bool busy() const { return worker_.busy() || resting_.isActive(); }

Q_SIGNALS:
    /// The plan should show this design in place of the document's; or with none, stop.
    void previewed(const std::optional<earthmat::Design>& design);

protected:
    AssistantPage(Document& document, const char* noteName);

    virtual void forget() = 0;
    virtual void workOut() = 0;
    /// Whether what is shown still holds for the document's design, once the page has brought it up to date.
    virtual bool stillHolds() { return false; }

    Document& document() const { return document_; }
    Worker& worker() { return worker_; }
    QLabel& note() const { return *note_; }
    /// A thin bar that follows the worker. The page places it, and shows it while it works.
    QProgressBar& progress() const { return *progress_; }
    /// Puts a design in the document's place as one undo step.
    void adopt(const QString& name, const Design& design);

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    Document& document_;
    QLabel* note_;
    QProgressBar* progress_;
    bool fresh_ = false;
    QTimer resting_;
    Worker worker_;
};

} // namespace earthmat

#pragma once

#include "core/soil/appraisal.hpp"
#include "ui/document/document.hpp"
#include "ui/document/worker.hpp"

namespace earthmat {

/// Fits the survey's model when asked, and again when a reading is left out or taken back. It appraises the
/// model after each change. Both are done off the window's thread.
class LiveFit : public QObject {
    Q_OBJECT

public:
    explicit LiveFit(Document& document);

    /// Its result is one undo step. It is dropped if the survey changes meanwhile.
    void fit();
    bool fitting() const { return fitter_.busy(); }
    bool busy() const { return fitter_.busy() || appraiser_.busy(); }

    /// Of the survey as it is now; nothing while there is none.
    const std::optional<Appraisal>& appraisal() const { return appraisal_; }
    /// Why the last fit could not be made, until the survey changes.
    const QString& obstacle() const { return obstacle_; }

Q_SIGNALS:
    void changed();

private:
    void follow();
    /// With a revision, the fit is undone together with the edit that gave it.
    void startFit(std::optional<quint64> after);

    Document& document_;
    Survey survey_;
    Wording wording_;
    std::optional<Appraisal> appraisal_;
    QString obstacle_;
    Worker fitter_;
    Worker appraiser_;
};

} // namespace earthmat

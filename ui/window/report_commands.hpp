#pragma once

#include "ui/document/live_study.hpp"

namespace earthmat {

struct Report;

/// Prints the report or saves it as a PDF. It is always of the design as it stood when asked for: if that has
/// not been solved yet, it is solved first, off the window's thread.
class ReportCommands : public QObject {
    Q_OBJECT

public:
    ReportCommands(const Document& document, const LiveStudy& live, QWidget* window);

    void exportPdf();
    void print();

    bool busy() const { return worker_.busy(); }

Q_SIGNALS:
    void announced(const QString& message);

private:
    void prepare(std::function<void(const Report&)> output, const QString& doneMessage);
    /// False, after saying so, while an earlier report is still being made.
    bool ready();
    void fail(const QString& cause);

    const Document& document_;
    const LiveStudy& live_;
    QWidget* window_;
    Worker worker_;
};

} // namespace earthmat

#pragma once

#include "core/assistant/sweep.hpp"
#include "core/io/typed_text.hpp"
#include "ui/assistant/assistant_page.hpp"

class QComboBox;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace earthmat {

class ChartView;

/// Charts one result against one input, and keeps the sweep for the report if it is asked to.
class SweepPage : public AssistantPage {
public:
    explicit SweepPage(Document& document);
    /// The sweep's threads call back to this part of the object, so it must end first.
    ~SweepPage() override;

private:
    void forget() override;
    void workOut() override;
    bool stillHolds() override;
    void layOut();
    /// Fills the other choices for the input and the subject that are chosen.
    void offerRange();
    NumberFormat format() const;
    /// Throws InputError if an end cannot be read.
    Sweep typedSweep() const;
    void start();
    void stop();
    void keep();
    void showResult();

    QComboBox* input_;
    QComboBox* subject_;
    QLineEdit* from_;
    QLineEdit* to_;
    QSpinBox* points_;
    QComboBox* result_;
    QPushButton* run_;
    QPushButton* keep_;
    ChartView* chart_;
    /// What the fields were last filled from.
    std::optional<Sweep> offered_;
    Wording offeredIn_;
    /// The design that was swept, less the sweeps that it keeps and the settings of its report.
    std::optional<Design> swept_;
    SweepResult found_;
    bool running_ = false;
    /// Tells the news of this sweep from that of earlier ones.
    int runs_ = 0;
};

} // namespace earthmat

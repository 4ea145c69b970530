#include "ui/assistant/sweep_page.hpp"

#include "core/base/input_error.hpp"
#include "ui/charts/chart_view.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/paint/sweep_chart.hpp"
#include "ui/panels/labels.hpp"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>

namespace earthmat {

namespace {

Design withoutSweeps(Design design) {
    design.sweeps.clear();
    design.report = {};
    return design;
}

} // namespace

SweepPage::SweepPage(Document& document)
    : AssistantPage(document, "sweepNote"), input_(new QComboBox), subject_(new QComboBox),
      from_(new QLineEdit), to_(new QLineEdit), points_(new QSpinBox), result_(new QComboBox),
      run_(new QPushButton), keep_(new QPushButton(say("Add to Report"))),
      chart_(new ChartView("sweepChart", say("Sweep"))) {
    const auto name = [](QWidget* widget, const char* key, const QString& help) {
        widget->setObjectName(key);
        widget->setAccessibleName(help);
        widget->setToolTip(help);
    };
    name(input_, "sweepInput", say("The input to vary"));
    name(subject_, "sweepSubject", say("Whose input it is"));
    name(from_, "sweepFrom", say("The first value"));
    name(to_, "sweepTo", say("The last value"));
    name(points_, "sweepPoints", say("How many values to solve"));
    name(result_, "sweepResult", say("The result to chart"));
    name(run_, "runSweep", say("Solve the design at each value"));
    name(keep_, "keepSweep", say("Chart this sweep in the Sensitivity chapter of the report"));
    points_->setRange(static_cast<int>(ranges::sweepPoints.lowest),
                      static_cast<int>(ranges::sweepPoints.highest));
    points_->setSuffix(" " + qt(say("points")));
    result_->setPlaceholderText(say("Result"));
    for (QComboBox* choice : {input_, subject_, result_}) {
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        choice->setMinimumContentsLength(8);
    }
    for (std::size_t i = 0; i < sweptInputs.size(); ++i)
        input_->addItem({});
    document.keepWorded(this, [this] {
        for (const SweptInputFacts& facts : sweptInputs)
            input_->setItemText(static_cast<int>(facts.value), say(inputTitleOf({facts.value})));
    });
    layOut();
    setFocusProxy(input_);
    for (QComboBox* choice : {input_, subject_})
        connect(choice, &QComboBox::activated, this, [this] {
            forget();
            offerRange();
        });
    for (QLineEdit* end : {from_, to_})
        connect(end, &QLineEdit::returnPressed, this, &SweepPage::start);
    connect(result_, &QComboBox::activated, this, [this] {
        found_.sweep.result = result_->currentData().toString().toStdString();
        showResult();
    });
    connect(run_, &QPushButton::clicked, this, [this] { running_ ? stop() : start(); });
    connect(keep_, &QPushButton::clicked, this, &SweepPage::keep);
    SweepPage::forget();
}

SweepPage::~SweepPage() {
    worker().shutDown();
}

void SweepPage::layOut() {
    auto* controls = new QVBoxLayout;
    controls->setSpacing(3);
    for (const std::vector<QWidget*>& widgets : std::vector<std::vector<QWidget*>>{
             {input_, subject_}, {from_, plainLabel(say("to")), to_, points_, run_}, {result_, keep_}}) {
        auto* line = new QHBoxLayout;
        for (QWidget* widget : widgets)
            line->addWidget(widget, widget->inherits("QComboBox") || widget->inherits("QLineEdit") ? 1 : 0);
        controls->addLayout(line);
    }
    controls->addWidget(&progress());
    note().setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    controls->addWidget(&note(), 1);
    QSizePolicy policy = chart_->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    chart_->setSizePolicy(policy);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 4, 0, 0);
    row->addLayout(controls, 2);
    row->addWidget(chart_, 3);
}

void SweepPage::forget() {
    worker().cancel();
    ++runs_;
    running_ = false;
    swept_.reset();
    found_ = {.sweep = {.result = found_.sweep.result}};
    showResult();
    note().setText(
        say("Choose an input and its range, and press Run. Any result can then be charted against it."));
}

bool SweepPage::stillHolds() {
    if (swept_ != withoutSweeps(document().design()))
        return false;
    showResult();
    return true;
}

void SweepPage::workOut() {
    // What was typed outlasts an edit of the design, though not a change of its units or of its faults.
    const Design& design = document().design();
    if (!offered_ || offeredIn_ != wordingOf(design) || (!from_->isModified() && !to_->isModified()) ||
        !obstacleToSweep(design, *offered_).empty())
        offerRange();
}

void SweepPage::offerRange() {
    const Design& design = document().design();
    const auto input = static_cast<SweptInput>(input_->currentIndex());
    const std::vector<std::string> subjects = subjectsOf(design, input);
    const QString chosen = subject_->currentText();
    subject_->clear();
    for (const std::string& subject : subjects.size() > 1 ? subjects : std::vector<std::string>())
        subject_->addItem(qt(subject));
    subject_->setCurrentText(chosen);
    subject_->setVisible(subjects.size() > 1);
    offered_ = usualSweep(design, input, subject_->currentText().toStdString());
    offeredIn_ = wordingOf(design);
    for (const Sweep& kept : design.sweeps)
        if (kept.input == input && kept.subject == offered_->subject)
            offered_ = kept;
    const Message obstacle = obstacleToSweep(design, *offered_);
    for (const auto& [field, value] : {std::pair(from_, offered_->from), {to_, offered_->to}})
        field->setText(obstacle.empty() ? (format().text(value) + " " + format().unit()).trimmed()
                                        : QString());
    points_->setValue(offered_->points);
    run_->setEnabled(obstacle.empty());
    if (!obstacle.empty())
        note().setText(say(obstacle));
}

NumberFormat SweepPage::format() const {
    const auto input = static_cast<SweptInput>(input_->currentIndex());
    return {factsOf(input).range, input == SweptInput::SurfaceThickness ? Measure::Cover : Measure::Site,
            document().design().display.units};
}

Sweep SweepPage::typedSweep() const {
    Sweep sweep = offered_.value();
    sweep.from = from_->isModified() ? format().parse(from_->text()) : sweep.from;
    sweep.to = to_->isModified() ? format().parse(to_->text()) : sweep.to;
    sweep.points = points_->value();
    sweep.result = found_.sweep.result;
    checkSweep(sweep, "");
    return sweep;
}

void SweepPage::start() {
    if (!offered_)
        offerRange();
    forget();
    try {
        found_.sweep = typedSweep();
    } catch (const InputError& error) {
        return note().setText(say("The range cannot be used: {}.", error.what()));
    }
    swept_ = withoutSweeps(document().design());
    running_ = true;
    progress().setValue(0);
    const auto take = [this, run = runs_](SweepResult swept, bool last) {
        if (run != runs_)
            return;
        swept.sweep.result = found_.sweep.result;
        found_ = std::move(swept);
        running_ = !last;
        showResult();
    };
    worker().start(
        [this, take, design = *swept_, sweep = found_.sweep](const Monitor& monitor) -> Worker::Delivery {
            const auto watch = [&](const SweepResult& swept) {
                worker().send([take, swept] { take(swept, false); });
            };
            return [take, swept = runSweep(design, sweep, monitor, watch)] { take(swept, true); };
        });
    showResult();
}

void SweepPage::stop() {
    worker().cancel();
    ++runs_;
    running_ = false;
    showResult();
}

void SweepPage::keep() {
    const auto change = [sweep = found_.sweep](Design& design) {
        std::erase_if(design.sweeps, [&](const Sweep& old) {
            return std::tie(old.input, old.subject, old.result) ==
                   std::tie(sweep.input, sweep.subject, sweep.result);
        });
        design.sweeps.push_back(sweep);
        design.report.leftOut.erase(ReportSection::Confidence);
    };
    if (const auto cause = document().edit(say("Add Sweep to Report"), change))
        note().setText(say("The design was not changed: {}.", *cause));
}

void SweepPage::showResult() {
    const auto solved =
        std::ranges::find_if(found_.points, [](const SweepPoint& one) { return !one.results.empty(); });
    if (solved != found_.points.end() && !running_ && found_.charted() == nullptr)
        found_.sweep.result = solved->results.front().key;
    if (!result_->view()->isVisible()) {
        result_->clear();
        for (const SweptResult& result :
             solved != found_.points.end() ? solved->results : std::vector<SweptResult>())
            result_->addItem(qt(result.title), qt(result.key));
        result_->setCurrentIndex(result_->findData(qt(found_.sweep.result)));
        result_->view()->setMinimumWidth(result_->view()->sizeHintForColumn(0) + 30);
    }
    const bool charted = found_.charted() != nullptr;
    const bool kept = std::ranges::count(document().design().sweeps, found_.sweep) > 0;
    run_->setText(running_ ? say("Stop") : say("Run"));
    progress().setVisible(running_);
    result_->setEnabled(result_->count() > 0);
    keep_->setEnabled(charted && !kept);
    keep_->setText(kept ? say("In the Report") : say("Add to Report"));
    note().setText(running_ ? say("Solving…") : say(found_.account()));
    chart_->setVisible(charted);
    if (!charted)
        return;
    constexpr qsizetype longestTitle = 20;
    PaperChart chart = sweepChart(found_);
    // The axis is short here, and the list beside it names the result.
    if (chart.y.title.size() > longestTitle)
        chart.y.title = chart.y.title.section(", ", -1);
    chart_->showChart(chart);
}

} // namespace earthmat

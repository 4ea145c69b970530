#include "ui/assistant/optimise_page.hpp"

#include "core/wording/message.hpp"
#include "ui/charts/chart_view.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/labels.hpp"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScopedValueRollback>

namespace earthmat {

namespace {

Message outcomeOfLayout(const Confirmation& confirmed) {
    if (!confirmed.passes)
        return phrase("It does not pass. {}", confirmed.candidate.binding);
    const Quantity margin = asPercent(confirmed.candidate.margin, 1);
    return sentences(
        {confirmed.study.conditions.empty()
             ? phrase("It passes at fine accuracy, with a margin of {}.", margin)
             : phrase("It passes at fine accuracy, subject to conditions, with a margin of {}.", margin),
         confirmed.meetsRules
             ? Message()
             : phrase("It falls short of what you asked for. {}", confirmed.candidate.binding)});
}

} // namespace

OptimisePage::OptimisePage(Document& document)
    : AssistantPage(document, "optimiseNote"), start_(new QPushButton),
      use_(new QPushButton(say("Use This Layout"))),
      chart_(new ChartView("costChart", say("Cost against margin"))) {
    start_->setObjectName("startSearch");
    start_->setToolTip(
        say("Search for the cheapest layout within the outline, using the rules on the Assistant page."));
    use_->setObjectName("useLayout");
    use_->setToolTip(say("Replace the present layout with the selected one. This can be undone."));
    chart_->setToolTip(say("Click a point, or use the arrow keys, to see that layout on the plan."));
    chart_->setFocusPolicy(Qt::StrongFocus);
    chart_->installEventFilter(this);
    chart_->viewport()->installEventFilter(this);
    note().setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 4, 0, 0);
    grid->setVerticalSpacing(3);
    grid->addWidget(start_, 0, 0);
    grid->addWidget(use_, 0, 1);
    grid->addWidget(&progress(), 1, 0, 1, 2);
    grid->addWidget(&note(), 2, 0, 1, 2);
    grid->addWidget(chart_, 0, 2, 3, 1);
    grid->setRowStretch(2, 1);
    for (const int column : {0, 1, 2})
        grid->setColumnStretch(column, column == 2 ? 3 : 1);
    setFocusProxy(start_);
    connect(start_, &QPushButton::clicked, this, [this] { searching_ ? stop() : start(); });
    connect(use_, &QPushButton::clicked, this, &OptimisePage::useLayout);
    OptimisePage::forget();
}

OptimisePage::~OptimisePage() {
    worker().shutDown();
}

void OptimisePage::forget() {
    holdsFor_.clear();
    searching_ = false;
    state_ = {};
    original_.reset();
    picked_.reset();
    note().setToolTip({});
    note().setText(say("The search keeps the outline and any locked objects, and looks for the cheapest "
                       "conductors and rods that pass every check and keep to good practice."));
    showState();
}

bool OptimisePage::stillHolds() {
    return adopting_ || std::ranges::count(holdsFor_, document().design()) > 0;
}

void OptimisePage::start() {
    Q_EMIT previewed(std::nullopt);
    forget();
    searching_ = true;
    holdsFor_ = {document().design()};
    const auto watch = [this, search = ++searches_](const SearchState& state) {
        worker().send([this, search, state] {
            if (search != searches_ || !searching_)
                return;
            state_ = state;
            note().setText(say(
                counted(state.tried, "{} layout has been tried. Press Stop, or click a point, to choose one.",
                        "{} layouts have been tried. Press Stop, or click a point, to choose one.")));
            showState();
        });
    };
    worker().start([this, watch, design = document().design()](const Monitor& monitor) -> Worker::Delivery {
        return [this, optimum = optimise(design, monitor, watch)] { finish(optimum); };
    });
    note().setText(say("Searching…"));
    progress().setValue(0);
    showState();
}

void OptimisePage::stop() {
    worker().cancel();
    searching_ = false;
    note().setText(say("The search was stopped before any layout passed."));
    showState();
    const auto cheapest =
        std::ranges::find_if(state_.front, [](const Candidate& one) { return one.excess <= 1; });
    if (cheapest != state_.front.end())
        pick(cheapest - state_.front.begin());
}

void OptimisePage::finish(const Optimum& optimum) {
    searching_ = false;
    state_ = optimum.search;
    original_ = optimum.original;
    note().setText(qt(optimum.obstacle));
    showState();
    if (optimum.best)
        showConfirmed(*optimum.best);
}

void OptimisePage::pick(std::size_t index) {
    searching_ = false;
    picked_ = state_.front.at(index);
    pickPasses_ = false;
    note().setText(say("Checking this layout at fine accuracy…"));
    Q_EMIT previewed(picked_->design);
    worker().start([this, candidate = *picked_](const Monitor& monitor) -> Worker::Delivery {
        return [this, confirmed = confirmLayout(candidate, monitor)] { showConfirmed(confirmed); };
    });
    showState();
}

void OptimisePage::showConfirmed(const Confirmation& confirmed) {
    const Candidate& candidate = picked_.emplace(confirmed.candidate);
    const Design& design = candidate.design;
    pickPasses_ = confirmed.passes;
    const std::string cost = costText(candidate.cost, design);
    const std::string quantities = quantitiesText(candidate.quantities, design.display.units);
    const std::string costs = original_ ? say("This layout comes to {}, against {} as drawn: {}.", cost,
                                              costText(original_->cost, design), quantities)
                                        : say("This layout comes to {}: {}.", cost, quantities);
    note().setText(qt(costs + (confirmed.passes ? "\n✔ " : "\n✘ ") + say(outcomeOfLayout(confirmed)) + "\n" +
                      candidate.account(original_) + " " + candidate.caution())
                       .trimmed());
    // There may be no room for all of it.
    note().setToolTip(plainToolTip(note().text()));
    if (isVisible())
        Q_EMIT previewed(design);
    showState();
}

void OptimisePage::useLayout() {
    const QScopedValueRollback ours(adopting_, true);
    adopt(say("Use Optimised Layout"), picked_.value().design);
    holdsFor_.push_back(document().design());
    showState();
}

Vec2 OptimisePage::pointOf(const Candidate& candidate) const {
    const Design& design = candidate.design;
    return {100 * candidate.margin,
            candidate.cost / (design.prices.given() ? 1 : siteUnit(design.display.units).metres)};
}

void OptimisePage::showState() {
    using Look = PaperChart::Look;
    const Design& design = document().design();
    start_->setText(searching_ ? say("Stop") : say("Optimise"));
    use_->setEnabled(picked_ && pickPasses_ && picked_->design != design);
    progress().setVisible(searching_);
    chart_->setVisible(!state_.front.empty());
    if (state_.front.empty())
        return;
    PaperChart chart{.series = {{say("Passes"), Look::Points, 0},
                                {say("Falls short"), Look::Points, 3},
                                {say("As drawn"), Look::Points, 2},
                                {say("Selected"), Look::HollowPoints, 4}}};
    for (const Candidate& candidate : state_.front)
        chart.series[candidate.excess <= 1 ? 0 : 1].points.push_back(pointOf(candidate));
    if (original_ && original_->excess < 1.5)
        chart.series[2].points = {pointOf(*original_)};
    if (picked_)
        chart.series[3].points = {pointOf(*picked_)};
    chart.fitAxes(say("Margin, %"), design.prices.given() ? say("Cost {}", design.prices.currency)
                                                          : say("Conductor and rod, {}",
                                                                siteUnit(design.display.units).symbol));
    chart_->showChart(chart);
}

bool OptimisePage::eventFilter(QObject*, QEvent* event) {
    const std::vector<Candidate>& front = state_.front;
    if (front.empty())
        return false;
    if (event->type() == QEvent::MouseButtonPress) {
        const auto away = [&](const Candidate& candidate) {
            return QLineF(chart_->pixelOf(pointOf(candidate)), static_cast<QMouseEvent*>(event)->position())
                .length();
        };
        if (const auto nearest = std::ranges::min_element(front, {}, away); away(*nearest) < 25)
            pick(nearest - front.begin());
        return true;
    }
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Left && key != Qt::Key_Right)
        return false;
    const double cost = picked_ ? picked_->cost : 0;
    const auto next = key == Qt::Key_Right
                          ? std::ranges::upper_bound(front, cost, {}, &Candidate::cost) - front.begin()
                          : std::ranges::lower_bound(front, cost, {}, &Candidate::cost) - front.begin() - 1;
    pick(std::clamp<std::ptrdiff_t>(next, 0, std::ssize(front) - 1));
    return true;
}

} // namespace earthmat

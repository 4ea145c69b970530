#include "ui/sheets/sheet_figures.hpp"

#include "core/base/input_error.hpp"
#include "ui/panels/labels.hpp"

#include <QHBoxLayout>
#include <QLineEdit>

namespace earthmat {

SheetFigures::SheetFigures(SheetKind kind, Units units, const std::function<void()>& changed) {
    const auto format = [units](const Range& range) { return NumberFormat{range, Measure::Site, units}; };
    if (kind == SheetKind::Sounding)
        figures_ = {
            {"--mn", say("Potential probe spacing MN"), format(ranges::probeSpacing), &SheetOptions::mn},
            {"--electrode-spacing", say("Between numbered electrodes"), format(ranges::probeSpacing),
             &SheetOptions::electrodeSpacing}};
    else
        figures_ = {
            {"--current-probe", say("Current probe"), format(ranges::leadLength), &SheetOptions::currentProbe,
             &EarthTest::currentProbe},
            {"--lead-angle", say("Lead angle"), format(ranges::leadAngle), &SheetOptions::leadAngle,
             &EarthTest::leadAngle},
            {"--frequency", say("Frequency"), format(ranges::testFrequency), &SheetOptions::frequency}};
    auto* line = new QHBoxLayout(this);
    line->setContentsMargins(0, 0, 0, 0);
    for (Figure& figure : figures_) {
        figure.field = new QLineEdit;
        figure.field->setObjectName(figure.flag.mid(2));
        figure.field->setAccessibleName(figure.label);
        figure.field->setFixedWidth(6 * fontMetrics().height());
        connect(figure.field, &QLineEdit::textEdited, this, changed);
        figure.box = new QWidget;
        auto* parts = new QHBoxLayout(figure.box);
        parts->setContentsMargins(0, 0, fontMetrics().height(), 0);
        parts->addWidget(plainLabel(figure.label));
        parts->addWidget(figure.field);
        parts->addWidget(plainLabel(figure.format.unit()));
        line->addWidget(figure.box);
        figure.box->setVisible(figure.kept != nullptr);
    }
    line->addStretch(1);
}

std::optional<QString> SheetFigures::applyTo(SheetOptions& options) const {
    std::optional<QString> cause;
    for (const Figure& figure : figures_) {
        options.*figure.option = std::nullopt;
        try {
            if (!figure.field->text().trimmed().isEmpty())
                options.*figure.option = figure.format.parse(figure.field->text());
        } catch (const InputError& error) {
            cause = say("{}: {}.", figure.label, error.cause());
        }
    }
    return cause;
}

void SheetFigures::follow(const SheetReadings& readings) {
    for (const Figure& figure : figures_) {
        const bool asked = std::ranges::any_of(readings.doubts, [&](const Doubt& doubt) {
            return doubt.flag == figure.flag || doubt.otherFlag == figure.flag;
        });
        if (asked)
            figure.box->show();
        QStringList read;
        for (const EarthTest& test : readings.tests)
            if (figure.kept != nullptr && !asked)
                read << figure.format.text(test.*figure.kept);
        read.removeDuplicates();
        figure.field->setPlaceholderText(read.join("; "));
    }
}

bool SheetFigures::settles(const Doubt& doubt) const {
    return std::ranges::any_of(figures_, [&](const Figure& figure) {
        return doubt.flag == figure.flag || doubt.otherFlag == figure.flag;
    });
}

void SheetFigures::offerLayoutOf(const EarthTest& planned, const SheetReadings& readings) {
    for (const Figure& figure : figures_)
        if (figure.kept != nullptr && planned.*figure.kept != 0 && !readings.tests.empty() &&
            std::ranges::all_of(readings.tests,
                                [&](const EarthTest& test) { return test.*figure.kept == 0; }))
            figure.field->setText(figure.format.text(planned.*figure.kept));
}

} // namespace earthmat

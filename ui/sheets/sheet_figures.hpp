#pragma once

#include "core/io/typed_text.hpp"
#include "core/sheets/sheet_readings.hpp"

#include <QWidget>

#include <functional>

class QLineEdit;

namespace earthmat {

/// The preview's fields for what holds for a whole sheet, such as the distance to the current probe. One that
/// few sheets need shows only when the sheet asks for it.
class SheetFigures : public QWidget {
public:
    SheetFigures(SheetKind kind, Units units, const std::function<void()>& changed);

    /// Puts what is typed into the options. Gives the cause if something cannot be read.
    std::optional<QString> applyTo(SheetOptions& options) const;
    /// Shows in each blank field what the sheet gave, and brings out those that its doubts need.
    void follow(const SheetReadings& readings);
    /// Whether one of the fields settles a doubt.
    bool settles(const Doubt& doubt) const;
    /// Fills in what the sheet does not give.
    void offerLayoutOf(const EarthTest& planned, const SheetReadings& readings);

private:
    struct Figure {
        QString flag;
        QString label;
        NumberFormat format;
        std::optional<double> SheetOptions::*option = nullptr;
        /// Null unless an earth test keeps it.
        double EarthTest::*kept = nullptr;
        QWidget* box = nullptr;
        QLineEdit* field = nullptr;
    };

    std::vector<Figure> figures_;
};

} // namespace earthmat

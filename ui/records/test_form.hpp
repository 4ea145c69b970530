#pragma once

#include "ui/document/record_cursor.hpp"
#include "ui/panels/form.hpp"

namespace earthmat {

/// The test in hand, less its table of readings, and the ways to add another.
class TestForm : public Form {
public:
    struct Commands {
        std::function<void()> drawRoute;
        std::function<void()> importReadings;
    };

    TestForm(Document& document, const RecordCursor& cursor, Commands commands);

private:
    QString shape() const override;
    void build() override;
    void addWiresChoice(std::size_t index);
    void addDetailRows(std::size_t index);
    void addResultChoice(std::size_t index);
    void addRouteRows(std::size_t index);
    void addInjectionRows(std::size_t index);

    const RecordCursor& cursor_;
    Commands commands_;
};

} // namespace earthmat

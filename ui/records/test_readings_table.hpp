#pragma once

#include "ui/document/record_cursor.hpp"
#include "ui/panels/spreadsheet_view.hpp"

namespace earthmat {

struct SheetSource;

/// The readings of the test in hand.
class TestReadingsTable : public SpreadsheetView {
public:
    TestReadingsTable(Document& document, const RecordCursor& cursor);

    /// As a new fall-of-potential test; or into the one in hand, if that is one and has no readings yet.
    void importSheet(const QString& path);

    /// The columns for readings across 1 kΩ. They stay while the test has any.
    void offerLoadedColumns(bool offered);

private:
    class Model;

    /// Through the preview. The first test that it gives goes `into` one that is there already.
    void importTests(const std::function<SheetSource()>& read, const QString& name,
                     std::optional<std::size_t> into);

    void refresh();
    /// Of the test in hand. False if it is refused, which is announced.
    bool change(const QString& name, const std::function<void(EarthTest&)>& edit, bool loudly = false);
    void paste(const QString& text, const QModelIndex& at) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    Document& document_;
    const RecordCursor& cursor_;
    Model* model_;
    bool loadedOffered_ = false;
};

} // namespace earthmat

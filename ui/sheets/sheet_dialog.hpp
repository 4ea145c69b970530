#pragma once

#include "ui/sheets/sheet_figures.hpp"

#include <QDialog>

class QComboBox;
class QLabel;
class QPlainTextEdit;
class QTableWidget;

namespace earthmat {

struct SheetSource {
    std::vector<Sheet> sheets;
    /// The file that they were read from, for reading again in another encoding. Empty if they were pasted.
    QByteArray bytes;
    SheetKind kind = SheetKind::Sounding;
    /// Those of the design.
    Units units = Units::Metric;
};

/// Shows how each column of a field sheet was understood, and lets the user correct it.
class SheetDialog : public QDialog {
public:
    /// Throws InputError if the sheets hold no table of numbers.
    SheetDialog(const SheetSource& source, QWidget* parent);

    const SheetReadings& readings() const { return readings_; }
    /// Its current probe and its leads stand, where the sheet says nothing of them.
    void offerLayoutOf(const EarthTest& planned);

private:
    /// Throws InputError, and changes nothing, if they hold no table.
    void showSheets(const std::vector<Sheet>& sheets);
    void chooseEncoding(int index);
    void showTable();
    void addChoices(std::size_t column);
    void correct(std::size_t column, ColumnMeaning meaning);
    void refresh();
    void showOutcome(const std::optional<QString>& mistyped);
    std::size_t shownTable() const;

    QByteArray bytes_;
    SheetKind kind_;
    int encodingInUse_ = 0;
    std::vector<LeftOut> skipped_;
    std::vector<SheetTable> tables_;
    SheetOptions options_;
    SheetReadings readings_;

    QComboBox* table_;
    QComboBox* encoding_;
    QTableWidget* cells_;
    SheetFigures* figures_;
    QLabel* summary_;
    QLabel* obstacle_;
    QPlainTextEdit* notes_;
    QPushButton* importButton_ = nullptr;
};

} // namespace earthmat

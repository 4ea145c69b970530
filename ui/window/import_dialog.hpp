#pragma once

#include "core/exchange/dxf_import.hpp"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QPlainTextEdit;

namespace earthmat {

class Field;
class ImportLayers;
class ImportPreview;

/// Shows what a drawing would become, while the user chooses its layers, unit and sizes.
class ImportDialog : public QDialog {
public:
    /// Throws InputError if the drawing cannot be read in any unit.
    ImportDialog(DxfFile file, Units units, QWidget* parent);
    ~ImportDialog() override;

    /// Without ids.
    const Design& metal() const { return imported_.metal; }

    const Linework& background() const { return background_.linework; }

    /// Offers to put the drawing's metal in place of the design's, which is the likely wish if Earthmat wrote
    /// it.
    void offerReplacing();
    bool replaces() const;

    void accept() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeChoices();
    QComboBox* makeMaterialList(const char* name, Material MetalSizes::*material);
    QComboBox* makeStatusList();
    QComboBox* makeCirclesList();
    void readDrawing();
    bool setSize(std::size_t index, const QString& typed);
    void refresh();
    /// Reads the ticked layers, and returns what the user must settle first, if anything.
    std::string importTicked();
    void showNotes();
    /// An empty text hides it.
    void showObstacle(const std::string& obstacle);
    NumberFormat formatOf(const SizeInput& input) const { return {input.range, input.measure, units_}; }

    DxfFile file_;
    Units units_;
    Drawing drawing_;
    Drawing scenery_;
    MetalSizes sizes_;
    ImportedMetal imported_;
    ImportedScenery background_;
    /// Whether the user has named the unit, which ends all doubt about it.
    bool unitChosen_ = false;

    ImportLayers* layers_;
    QFormLayout* rows_ = nullptr;
    QComboBox* unit_;
    QComboBox* circles_ = nullptr;
    std::array<Field*, 4> sizeFields_{};
    QComboBox* material_ = nullptr;
    QComboBox* rodMaterial_ = nullptr;
    ImportPreview* preview_;
    QLabel* summary_;
    QLabel* obstacle_;
    QPlainTextEdit* notes_;
    QCheckBox* replace_ = nullptr;
    QPushButton* importButton_ = nullptr;
};

} // namespace earthmat

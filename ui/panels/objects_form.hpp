#pragma once

#include "ui/panels/form.hpp"

namespace earthmat {

/// The properties of a document's selected objects. With several, it edits what they have in common.
class ObjectsForm final : public Form {
public:
    /// `defaults` gives the rods that can be added around a grid.
    ObjectsForm(Document& document, const Document& defaults, QWidget* parent = nullptr);

private:
    QString shape() const override;
    void build() override;
    void addPerimeterRodRows();
    void addPlinthButton();

    const Document& defaults_;
    int perimeterRodCount_ = 4;
    std::optional<double> perimeterRodLength_;
};

} // namespace earthmat

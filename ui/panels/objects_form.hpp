#pragma once

#include "ui/panels/object_inputs.hpp"

namespace earthmat {

/// The properties of a document's selected objects. With several, it edits what they have in common.
class ObjectsForm final : public Form {
public:
    /// Over the design, `defaults` gives the rods that can be added around a grid. Without it, the form is
    /// over the drawing defaults themselves, and leaves out what is drawn by hand.
    ObjectsForm(Document& document, const Document* defaults, QWidget* parent = nullptr);

private:
    struct Census;

    QString shape() const override;
    void build() override;

    Census census() const;
    void addName(const Caption& caption, const Finder<std::string>& names);
    void addPlaceRows();
    void addDepthRow();
    void addGridRows(const Census& selected);
    void addVertexRows(std::size_t count);
    void addRodRows();
    void addMetalRows(const Census& selected);
    void addPerimeterRodRows();

    const Document* defaults_;
    double perimeterRodCount_ = 4;
    std::optional<double> perimeterRodLength_;
};

} // namespace earthmat

#pragma once

#include "ui/panels/form.hpp"

namespace earthmat {

/// The soil's layers, and the surfacing over them.
class SoilForm final : public Form {
public:
    explicit SoilForm(Document& document, QWidget* parent = nullptr);

private:
    QString shape() const override;
    void build() override;
    void addLayerRows(std::size_t index);
    void addSurfacingRows();
};

} // namespace earthmat

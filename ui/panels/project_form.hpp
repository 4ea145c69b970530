#pragma once

#include "ui/panels/form.hpp"

namespace earthmat {

class MapSystem;

/// The design's title, units, terminology and system frequency, and its place on the map.
class ProjectForm final : public Form {
public:
    explicit ProjectForm(Document& document, QWidget* parent = nullptr);

private:
    QString shape() const override;
    void build() override;
    void addMapRows();

    std::shared_ptr<const MapSystem> mapSystem_;
};

} // namespace earthmat

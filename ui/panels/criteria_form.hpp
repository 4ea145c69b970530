#pragma once

#include "ui/panels/form.hpp"

namespace earthmat {

/// The standard and its settings.
class CriteriaForm final : public Form {
public:
    explicit CriteriaForm(Document& document, QWidget* parent = nullptr);

private:
    QString shape() const override;
    void build() override;
};

} // namespace earthmat

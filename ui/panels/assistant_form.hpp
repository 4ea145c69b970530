#pragma once

#include "ui/panels/form.hpp"

namespace earthmat {

/// The assistant's aims and rules, the prices, and the sweeps that the report charts.
class AssistantForm : public Form {
public:
    explicit AssistantForm(Document& document, QWidget* parent = nullptr);

private:
    QString shape() const override;
    void build() override;
    void addAims();
    void addOptimiserRules();
    void addPractice();
    void addFreedoms();
    void addPrices();
    void addKeptSweeps();
    void addPrice(const Caption& caption, std::optional<double> Prices::*price, Measurand per);
};

} // namespace earthmat

#pragma once

#include "ui/document/live_study.hpp"
#include "ui/panels/form.hpp"

namespace earthmat {

/// The rules of construction with their waivers, and the checklist of what cannot be computed.
class ConstructionForm final : public Form {
public:
    ConstructionForm(Document& document, const LiveStudy& live, QWidget* parent = nullptr);

private:
    QString shape() const override;
    void build() override;
    /// Null if the latest study has none for the rule.
    const ConstructionFinding* findingOf(ConstructionRule rule) const;
    bool isDraft() const;
    bool needsReason(ConstructionRule rule) const;
    void addRule(ConstructionRule rule);
    void addFigures();
    void addChecklist();

    const LiveStudy& live_;
};

} // namespace earthmat

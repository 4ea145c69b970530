#pragma once

#include "ui/document/templates.hpp"
#include "ui/panels/form.hpp"

namespace earthmat {

/// The few numbers from which a design can be started. It edits a document of its own, which holds a
/// `firstDesign` or one of the user's templates.
class FirstDesignForm : public Form {
public:
    explicit FirstDesignForm(Document& draft, QWidget* parent = nullptr);

    /// Looks again for the user's own templates.
    void findTemplates();

private:
    QString shape() const override;
    void build() override;
    void addTemplateChoice();
    void addSiteRows();
    void addFaultRows();

    const DesignTemplate& site() const { return designTemplates()[site_]; }
    /// Whatever was not typed becomes that of the other template, or round in the other units.
    void changeTo(Design& design, std::size_t site, Units units);

    /// The draft cannot tell which template and numbers it was laid out from.
    std::size_t site_ = 0;
    TemplateSizes sizes_;
    QStringList ownNames_;
    /// Empty unless the draft is one of those.
    QString own_;
};

} // namespace earthmat

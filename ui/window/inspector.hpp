#pragma once

#include "ui/editor/plan_view.hpp"
#include "ui/panels/navigator.hpp"

#include <QStackedWidget>

namespace earthmat {

/// The form beside the plan. It follows the navigator, the selection and the drawing tool.
class Inspector : public QStackedWidget {
public:
    Inspector(Document& document, Document& defaults, Navigator& navigator, PlanView& plan,
              QWidget* parent = nullptr);

    void showPage(Page page);

private:
    Document& defaults_;
    Navigator& navigator_;
    PlanView& plan_;
    QWidget* defaultsForm_;
};

} // namespace earthmat

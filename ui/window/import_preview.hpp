#pragma once

#include "core/exchange/drawing.hpp"
#include "ui/paint/plan_shapes.hpp"

#include <QWidget>

namespace earthmat {

/// The metal about to be imported, over the rest of its drawing in grey. The drawing must outlive it.
class ImportPreview : public QWidget {
public:
    explicit ImportPreview(const Drawing& drawing);

    void showMetal(const Design& metal);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Drawing& drawing_;
    std::vector<PlanShape> shapes_;
    Box ground_;
};

} // namespace earthmat

#pragma once

#include "ui/editor/result_layer.hpp"
#include "ui/editor/tool.hpp"

#include <QWidget>

namespace earthmat {

enum class ToolKind { Select, Grid, Conductor, Rod };

/// The plan: pans and zooms, paints the drawing over the results, and hands the left button to the current
/// tool.
class PlanView : public QWidget {
    Q_OBJECT

public:
    PlanView(Document& document, const Document& defaults, const LiveStudy& live, QWidget* parent = nullptr);

    ResultLayer& results() { return results_; }
    const PlanTransform& view() const { return view_; }

    ToolKind toolKind() const { return toolKind_; }
    void setTool(ToolKind kind);
    QString prompt() const { return tool_->prompt(); }

    void zoomToFit();
    void zoomBy(double factor);
    /// Brings a check's place into view and marks it.
    void goTo(const Check& check);

    void deleteSelection();
    /// Ends a conductor that is being drawn, keeping it.
    void finishGesture() { tool_->finish(); }

Q_SIGNALS:
    void toolChanged();
    void promptChanged();
    /// The left button went down on the plan.
    void pressed();
    void editRefused(const QString& cause);
    /// Without a place when the pointer has left the plan.
    void hovered(std::optional<earthmat::Vec2> place);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Pan {
        QPointF pressedAt;
        Vec2 grabbed;
    };

    PlanStyle planStyle() const;
    Pointer pointerOf(const QMouseEvent& event) const;
    void edit(const QString& name, const Document::Change& change);
    void escape();
    void nudge(Vec2 direction);
    void zoomAt(QPointF pixel, double factor);
    /// Moves the view so that a place lies under a pixel.
    void pin(Vec2 place, QPointF pixel);
    void viewChanged();
    void toolActed();

    Document& document_;
    PlanTransform view_;
    /// The ground that is kept in view as the window is resized, until the user pans or zooms.
    std::optional<Box> fitted_;
    std::vector<PlanShape> shapes_;
    ResultLayer results_;
    ToolContext context_;
    ToolKind toolKind_ = ToolKind::Select;
    std::unique_ptr<Tool> tool_;
    std::optional<Pan> pan_;
    bool pointerInside_ = false;
};

} // namespace earthmat

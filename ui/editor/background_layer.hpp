#pragma once

#include "ui/document/document.hpp"
#include "ui/document/worker.hpp"
#include "ui/paint/scenery.hpp"

namespace earthmat {

/// The backgrounds on the plan. They are painted into images on a thread of their own, so a frame costs the
/// same however large the drawing is; until a new view's images arrive, the last ones are stretched to fit.
class BackgroundLayer : public QObject {
    Q_OBJECT

public:
    explicit BackgroundLayer(const Document& document);

    void follow(const PlanTransform& view, const PlanStyle& style, double pixelRatio);
    bool busy() const { return worker_.busy(); }

    /// Of those shown.
    Box bounds() const;
    std::vector<SceneryLine> linesNear(Vec2 place, double reach) const;
    /// The smallest block at a place; with `allAlike`, every block of its name.
    std::vector<SceneryBlock> blocksAt(Vec2 place, double reach, bool allAlike) const;
    bool showsPicture() const { return !painted_.pictures.isNull(); }

    void paintPictures(QPainter& painter, const PlanTransform& view) const;
    void paintDrawings(QPainter& painter, const PlanTransform& view) const;

Q_SIGNALS:
    void changed();
    void unreadable(const QString& cause);

private:
    struct Shown {
        Background placed;
        std::shared_ptr<const Scenery> scenery;
    };

    struct Painted {
        Box ground;
        double pixelsPerMetre = 0;
        QImage pictures;
        QImage drawings;
    };

    void readDesign();
    void repaint();
    bool covers() const;

    const Document& document_;
    std::vector<Background> backgrounds_;
    /// By file; null for one that cannot be read.
    std::map<std::string, std::shared_ptr<const Scenery>> unpacked_;
    std::vector<Shown> shown_;
    PlanTransform view_;
    PlanStyle style_{false, {}};
    double pixelRatio_ = 1;
    Painted painted_;
    Worker worker_;
};

} // namespace earthmat

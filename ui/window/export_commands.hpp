#pragma once

#include "core/exchange/result_export.hpp"
#include "ui/document/live_study.hpp"

class QWidget;

namespace earthmat {

/// Saves pictures and figures of the results. They are always of the design as it stands, so they wait for
/// its solve.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(const Document& document, const LiveStudy& live, QWidget* window);

    /// As PNG, three times as fine as the screen, or as SVG.
    void exportPicture(QWidget& picture, bool ofShownCase);
    /// Of the fault and season that are shown.
    void exportData(ResultExport what);
    /// For a map, as the envelope of every fault and season.
    void exportHotZone();
    /// The layout as a DXF drawing, which needs no results.
    void exportDrawing();

    bool busy() const { return worker_.busy(); }

Q_SIGNALS:
    void announced(const QString& message);

private:
    /// A design in US units may be drawn in any of these, and another is in metres. Nothing if the user
    /// cancels.
    std::optional<DrawingUnit> askForUnit(const std::vector<std::string_view>& keys) const;

    const Document& document_;
    const LiveStudy& live_;
    QWidget* window_;
    Worker worker_;
};

} // namespace earthmat

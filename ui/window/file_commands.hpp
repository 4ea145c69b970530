#pragma once

#include "ui/document/document.hpp"

class QMenu;
class QWidget;

namespace earthmat {

/// New, open, save, import and export, with the questions that keep work from being lost.
class FileCommands : public QObject {
    Q_OBJECT

public:
    /// `settle` brings into the design whatever the user is in the middle of, and is false if that is
    /// refused.
    FileCommands(Document& document, QWidget* window, std::function<bool()> settle)
        : document_(document), window_(window), settle_(std::move(settle)) {}

    void startNew();
    void open();
    void open(const QString& path);
    /// These two return false if nothing was saved.
    bool save();
    bool saveAs();

    /// Adds a drawing's metal to the design as one undo step, after a preview.
    void importDrawing();
    void importDrawing(const QString& path);
    void exportDrawing();

    /// Offers to save unsaved work. False if the user would rather carry on with it.
    bool mayDiscard();

    void fillRecentMenu(QMenu& menu);
    void fillExamplesMenu(QMenu& menu);

Q_SIGNALS:
    void drawingImported();

private:
    void load(const QString& path);
    bool saveTo(const QString& path);

    Document& document_;
    QWidget* window_;
    std::function<bool()> settle_;
};

/// Where to offer to save a file that belongs with the document, given its ending.
QString suggestedPath(const Document& document, const QString& ending);

} // namespace earthmat

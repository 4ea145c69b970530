#pragma once

#include "ui/document/autosave.hpp"
#include "ui/window/import_commands.hpp"

#include <QDir>

class QMenu;
class QWidget;

namespace earthmat {

/// New, open and save, with the questions that keep work from being lost.
class FileCommands {
public:
    /// `settle` brings into the design whatever the user is in the middle of, and is false if that is
    /// refused.
    FileCommands(Document& document, ImportCommands& imports, QWidget* window, std::function<bool()> settle)
        : document_(document), imports_(imports), window_(window), settle_(std::move(settle)) {}

    void startNew();
    void open();
    void open(const QString& path);
    /// Opens the document's file again.
    void reload();
    /// Opens a design that has no file yet.
    void start(const Design& design);
    void recover(const AbandonedWork& work);
    /// These two return false if nothing was saved.
    bool save();
    bool saveAs();
    /// Asks for a name, under which the start page will offer the design.
    void saveAsTemplate();

    /// Offers to save unsaved work. False if the user would rather carry on with it.
    bool mayDiscard();

    /// The same for closing the window, after which nothing is left to recover.
    bool mayClose();

    Autosave& autosave() { return autosave_; }

    void fillRecentMenu(QMenu& menu);
    void fillExamplesMenu(QMenu& menu);

private:
    void load(const QString& path);
    /// Asks whether to recover what a killed window left of the file that is open.
    void offerRecovery();
    bool saveTo(const QString& path);

    Document& document_;
    ImportCommands& imports_;
    QWidget* window_;
    std::function<bool()> settle_;
    Autosave autosave_{document_};
};

/// The latest first.
QStringList recentFiles();

/// The examples that are built in: each one's title, then its path.
std::vector<std::pair<QString, QString>> exampleDesigns();

/// Of the file last opened or saved.
QDir lastFolder();

/// Where to offer to save a file that belongs with the document, given its ending.
QString suggestedPath(const Document& document, const QString& ending);

} // namespace earthmat

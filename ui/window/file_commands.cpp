#include "ui/window/file_commands.hpp"

#include "core/base/input_error.hpp"
#include "core/exchange/exchange.hpp"
#include "core/io/files.hpp"
#include "core/wording/message.hpp"
#include "ui/document/own_templates.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/window/dialogs.hpp"

#include <QFileDialog>
#include <QInputDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace earthmat {

namespace {

constexpr const char* recentKey = "recentFiles";
constexpr qsizetype mostRecentFiles = 8;

void rememberRecent(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentKey, paths.mid(0, mostRecentFiles));
}

QString menuText(QString text) {
    return text.replace('&', "&&");
}

} // namespace

QStringList recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

std::vector<std::pair<QString, QString>> exampleDesigns() {
    std::vector<std::pair<QString, QString>> examples;
    for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.json"}, QDir::Files, QDir::Name))
        examples.emplace_back(qt(loadProject(file.filePath()).project.design.title), file.filePath());
    std::ranges::sort(examples);
    return examples;
}

QDir lastFolder() {
    const QStringList paths = recentFiles();
    return paths.isEmpty() ? QDir::current() : QFileInfo(paths.first()).dir();
}

QString suggestedPath(const Document& document, const QString& ending) {
    const QFileInfo file(document.path());
    return document.path().isEmpty() ? lastFolder().filePath(qt(say("Untitled")) + ending)
                                     : file.dir().filePath(file.completeBaseName() + ending);
}

bool FileCommands::mayDiscard() {
    const bool settled = settle_();
    if (!document_.modified())
        return true;
    const auto answer = QMessageBox::warning(
        window_, "Earthmat", say("The design has changes that are not saved."),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && settled && save());
}

bool FileCommands::mayClose() {
    if (!mayDiscard())
        return false;
    autosave_.discard();
    return true;
}

void FileCommands::start(const Design& design) {
    if (mayDiscard())
        document_.restore({design}, {}, {});
}

void FileCommands::recover(const AbandonedWork& work) {
    try {
        if (mayDiscard())
            autosave_.recover(work);
    } catch (const InputError& error) {
        showError(window_, say("The work could not be recovered."), qt(error.what()));
    }
}

void FileCommands::offerRecovery() {
    const std::vector<AbandonedWork> works = Autosave::abandoned();
    const auto work = std::ranges::find(works, document_.path(), &AbandonedWork::origin);
    if (document_.path().isEmpty() || work == works.end())
        return;
    QMessageBox box(QMessageBox::Question, "Earthmat", say("{} Recover them?", work->description()),
                    QMessageBox::Yes | QMessageBox::No, window_);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(say("If you do not, they stay on the start page."));
    if (box.exec() == QMessageBox::Yes)
        recover(*work);
}

void FileCommands::reload() {
    settle_();
    if (!document_.modified() ||
        QMessageBox::warning(window_, "Earthmat", say("Reloading loses the changes that you have made here."),
                             QMessageBox::Discard | QMessageBox::Cancel,
                             QMessageBox::Cancel) == QMessageBox::Discard)
        load(QString(document_.path()));
}

void FileCommands::startNew() {
    if (mayDiscard())
        document_.startNew();
}

void FileCommands::open() {
    if (!mayDiscard())
        return;
    const QString path = QFileDialog::getOpenFileName(
        window_, say("Open"), lastFolder().path(),
        QStringList{fileFilter(say("Earthmat designs"), "*.earthmat *.json"),
                    fileFilter(say("GRID cases"), "*.dim *.DIM"), fileFilter(say("All files"), "*")}
            .join(";;"));
    if (!path.isEmpty())
        load(path);
}

void FileCommands::open(const QString& path) {
    if (mayDiscard())
        load(path);
}

void FileCommands::load(const QString& path) {
    if (isDrawingPath(path)) {
        imports_.importDrawing(path, true);
        return;
    }
    try {
        LoadedProject loaded = loadAnyDesign(path);
        // An example lives inside the program, so it opens as an untitled copy.
        const QString home = path.startsWith(':') ? QString() : QFileInfo(path).absoluteFilePath();
        document_.replace(std::move(loaded.project), home);
        if (!home.isEmpty())
            rememberRecent(home);
        for (const std::string& warning : loaded.warnings)
            showError(window_, say("The file was opened, with a warning."), qt(warning));
        offerRecovery();
    } catch (const InputError& error) {
        showError(window_, say("The file could not be opened."), qt(error.what()));
    }
}

bool FileCommands::save() {
    const QString path = document_.path();
    if (!isProjectPath(path) && !isBareDesignPath(path))
        return saveAs();
    if (!document_.changedOnDisk())
        return saveTo(path);
    QMessageBox box(QMessageBox::Warning, "Earthmat",
                    say("{} has been changed on disk since it was opened here.", QFileInfo(path).fileName()),
                    QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    QPushButton* elsewhere = box.addButton(say("Save &As…"), QMessageBox::AcceptRole);
    const QPushButton* overwrite = box.addButton(say("&Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(elsewhere);
    box.exec();
    return box.clickedButton() == overwrite ? saveTo(path) : box.clickedButton() == elsewhere && saveAs();
}

bool FileCommands::saveAs() {
    const QString path = askWhereToSave(window_, say("Save As"), suggestedPath(document_, ".earthmat"),
                                        {fileFilter(say("Earthmat projects"), "*.earthmat"),
                                         fileFilter(say("Designs without attachments"), "*.json")});
    return !path.isEmpty() && saveTo(path);
}

void FileCommands::saveAsTemplate() {
    if (!settle_())
        return;
    const QString name = QInputDialog::getText(window_, say("Save as Template"),
                                               say("The start page will offer this design under the name:"),
                                               QLineEdit::Normal, qt(document_.design().title))
                             .simplified();
    if (name.isEmpty() ||
        (ownTemplates().contains(name, Qt::CaseInsensitive) &&
         QMessageBox::question(window_, "Earthmat", say("A template has this name already. Replace it?")) !=
             QMessageBox::Yes))
        return;
    try {
        saveTemplate(document_.design(), name);
    } catch (const InputError& error) {
        showError(window_, say("The template was not saved."), qt(error.what()));
    }
}

bool FileCommands::saveTo(const QString& path) {
    if (isBareDesignPath(path) &&
        !(document_.project().attachments.empty() && document_.design().backgrounds.empty()) &&
        QMessageBox::question(
            window_, "Earthmat",
            say("A .json file leaves out the project's backgrounds and attachments. Save without them?")) !=
            QMessageBox::Yes)
        return false;
    try {
        document_.saveAs(path);
    } catch (const std::exception& error) {
        showError(window_, say("The design was not saved. Any earlier file is unchanged."), qt(error.what()));
        return false;
    }
    rememberRecent(path);
    return true;
}

void FileCommands::fillRecentMenu(QMenu& menu) {
    menu.clear();
    int number = 0;
    for (const QString& path : recentFiles())
        menu.addAction(QString("&%1  %2").arg(++number).arg(menuText(QDir::toNativeSeparators(path))),
                       window_, [this, path] { open(path); });
    if (menu.isEmpty())
        menu.addAction(say("None yet"))->setEnabled(false);
}

void FileCommands::fillExamplesMenu(QMenu& menu) {
    for (const auto& [title, file] : exampleDesigns())
        menu.addAction(menuText(title), window_, [this, path = file] { open(path); });
}

} // namespace earthmat

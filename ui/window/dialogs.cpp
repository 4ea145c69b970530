#include "ui/window/dialogs.hpp"

#include "core/base/input_error.hpp"
#include "core/io/destination.hpp"
#include "core/wording/message.hpp"

#include <QFileDialog>
#include <QMessageBox>

namespace earthmat {

namespace {

QString endingOf(const QString& filter) {
    return filter.mid(filter.lastIndexOf('.')).chopped(1);
}

} // namespace

void showError(QWidget* parent, const QString& what, const QString& cause) {
    QMessageBox box(QMessageBox::Warning, "Earthmat", what + "\n\n" + cause, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

QString fileFilter(const QString& kind, const QString& patterns) {
    return kind + " (" + patterns + ")";
}

bool canSaveOrTell(QWidget* parent, const QString& path) {
    try {
        checkCanSave(path);
        return true;
    } catch (const InputError& error) {
        showError(parent, say("Nothing was written. Choose another folder or name."), error.what());
        return false;
    }
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggested,
                       const QStringList& filters) {
    QFileDialog dialog(parent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.selectFile(suggested);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().constFirst();
    const bool hasEnding = std::ranges::any_of(
        filters, [&](const QString& filter) { return path.endsWith(endingOf(filter), Qt::CaseInsensitive); });
    // The dialog's own default ending would be left off a name such as "North 1.2", so it is added here.
    if (!hasEnding)
        path += endingOf(dialog.selectedNameFilter());
    if (!canSaveOrTell(parent, path))
        return {};
    if (hasEnding || !QFileInfo::exists(path))
        return path;
    QMessageBox question(QMessageBox::Warning, title,
                         say("{} already exists. Replace it?", QFileInfo(path).fileName()),
                         QMessageBox::Yes | QMessageBox::No, parent);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::No);
    return question.exec() == QMessageBox::Yes ? path : QString();
}

} // namespace earthmat

#pragma once

#include <QString>

class QWidget;

namespace earthmat {

/// Tells of a failure. The cause is shown as plain text.
void showError(QWidget* parent, const QString& what, const QString& cause);

/// For a file dialog: "PDF files (*.pdf)". The patterns are kept out of what is translated.
QString fileFilter(const QString& kind, const QString& patterns);

/// For before the work that the file is to hold. If it could not be saved, the user is told why.
bool canSaveOrTell(QWidget* parent, const QString& path);

/// Asks where to save, and gives the name the ending of the chosen filter if it has none of the filters'.
/// Each filter ends in one pattern, as "PDF files (*.pdf)" does. Empty if the user cancels, or has been told
/// that it cannot be saved there.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggested,
                       const QStringList& filters);

} // namespace earthmat

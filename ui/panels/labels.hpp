#pragma once

#include <QLabel>

namespace earthmat {

/// A label that shows any text as typed, never as markup.
QLabel* plainLabel(const QString& text);

QLabel* boldLabel(const QString& text, double scale = 1);

/// White lettering on a colour.
void paintAsPlate(QLabel& label, const QColor& colour);

} // namespace earthmat

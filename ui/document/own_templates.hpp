#pragma once

#include "core/model/design.hpp"

#include <QStringList>

// The user's own templates. Each is a project file in the program's data folder.

namespace earthmat {

/// In alphabetical order.
QStringList ownTemplates();

/// Saves the design without what belongs to one site: its survey, tests, hazards, alternatives, backgrounds,
/// and the report's client, number, revisions, remarks and signatures. Throws InputError if it cannot.
void saveTemplate(Design design, const QString& name);

/// Its soil is marked as assumed, since it was another site's. Throws InputError if it cannot be read.
Design loadTemplate(const QString& name);

void deleteTemplate(const QString& name);

} // namespace earthmat

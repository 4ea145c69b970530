#include "ui/document/own_templates.hpp"

#include "core/io/project_file.hpp"
#include "core/wording/message.hpp"

#include <QDir>
#include <QStandardPaths>
#include <QUrl>

namespace earthmat {

namespace {

QDir templatesFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/templates"};
}

/// A name such as "33/11 kV" is no file's.
QString templatePath(const QString& name) {
    return templatesFolder().filePath(QString::fromUtf8(QUrl::toPercentEncoding(name, " ", ".")) +
                                      ".earthmat");
}

} // namespace

QStringList ownTemplates() {
    QStringList names;
    for (const QFileInfo& file :
         templatesFolder().entryInfoList({"*.earthmat"}, QDir::Files, QDir::Name | QDir::IgnoreCase))
        names << QUrl::fromPercentEncoding(file.completeBaseName().toUtf8());
    return names;
}

void saveTemplate(Design design, const QString& name) {
    design.title.clear();
    design.survey = {};
    design.earthTests.clear();
    design.risks.clear();
    design.alternatives.clear();
    design.backgrounds.clear();
    const ReportSettings report = design.report;
    design.report = {.company = report.company,
                     .paper = report.paper,
                     .leftOut = report.leftOut,
                     .otherStandards = report.otherStandards};
    templatesFolder().mkpath(".");
    saveProject({std::move(design)}, templatePath(name));
}

Design loadTemplate(const QString& name) {
    Design design = loadProject(templatePath(name)).project.design;
    if (!design.soil.layers.empty())
        design.soil.assumed = say("from the template “{}”", name.toStdString());
    return design;
}

void deleteTemplate(const QString& name) {
    QFile::remove(templatePath(name));
}

} // namespace earthmat

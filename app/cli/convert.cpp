#include "app/cli/console.hpp"
#include "core/io/project_file.hpp"

#include <QJsonDocument>
#include <QJsonObject>
#include <fmt/core.h>

namespace earthmat::cli {

int convert(const Arguments& arguments) {
    const Project project = openProject(arguments.input);
    const QString output = QString::fromStdString(arguments.output);
    saveProject(project, output);
    if (isBareDesignPath(output))
        for (const auto& attachment : project.attachments)
            printWarning(
                fmt::format("A .json design holds no attachments: “{}” was left out.", attachment.first));

    if (arguments.json) {
        const QJsonObject result{{"format", "earthmat-conversion"}, {"version", 1}, {"output", output}};
        fmt::print("{}", QJsonDocument(result).toJson().toStdString());
    } else {
        fmt::print("Wrote {}\n", arguments.output);
    }
    return exitDone;
}

} // namespace earthmat::cli

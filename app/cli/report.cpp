#include "app/cli/report.hpp"

#include "app/cli/console.hpp"
#include "app/cli/fonts.hpp"
#include "core/base/input_error.hpp"

namespace earthmat::cli {

int report(const Arguments& arguments, const ReportFlags& flags) {
    const QString output = QString::fromStdString(arguments.output);
    const QString ending = output.right(4).toLower();
    if (ending != ".pdf" && (flags.sheet || (ending != ".odt" && ending != ".csv")))
        throw InputError(arguments.output, flags.sheet
                                               ? say("the name of a construction sheet must end in .pdf")
                                               : say("the name must end in .pdf or .odt for a report, or in "
                                                     ".csv for the bill of materials"));
    Study study = studyDesign(arguments);
    study.design.report.paper = flags.paper.value_or(study.design.report.paper);

    const auto fonts = startFonts();
    const auto report = std::make_shared<const Report>(prepareReport(study));
    std::for_each(report->study.warnings.begin() + std::ssize(study.warnings), report->study.warnings.end(),
                  printWarning);
    if (const std::string warning = saveReport(report, output, flags.sheet); !warning.empty())
        printWarning(warning);

    const int status = printStudy(study, arguments.json);
    if (!arguments.json)
        printLine(say("Wrote {}", arguments.output));
    return status;
}

} // namespace earthmat::cli

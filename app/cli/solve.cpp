#include "app/cli/console.hpp"

namespace earthmat::cli {

int solve(const Arguments& arguments) {
    return printStudy(studyDesign(arguments), arguments.json);
}

} // namespace earthmat::cli

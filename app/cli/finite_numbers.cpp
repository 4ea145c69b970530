#include "app/cli/finite_numbers.hpp"

#include "core/wording/message.hpp"

#include <cmath>

namespace earthmat::cli {

void requireFiniteNumbers(CLI::App& app) {
    const auto finite = [](const std::string& given) {
        if (double value = 0; CLI::detail::lexical_cast(given, value) && !std::isfinite(value))
            throw CLI::ValidationError(say("“{}” is not a finite number", given));
        return given;
    };
    for (CLI::App* command : app.get_subcommands({}))
        for (CLI::Option* option : command->get_options())
            // As a transform, it comes before the option's other checks.
            if (option->get_type_name().find("FLOAT") != std::string::npos ||
                option->get_type_name().find("INT") != std::string::npos)
                option->transform(finite);
}

} // namespace earthmat::cli

#include "app/cli/unit_suffix.hpp"

#include "core/base/input_error.hpp"
#include "core/io/typed_text.hpp"
#include "core/wording/message.hpp"

namespace earthmat::cli {

void acceptUnits(CLI::App& command, const char* flag, std::string_view unit) {
    const QString symbol = QString::fromStdString(std::string(unit));
    command.get_option(flag)->transform([&command, symbol](const std::string& given) {
        const QString typed = QString::fromStdString(given);
        bool bare = false;
        std::ignore = typed.toDouble(&bare);
        if (bare || given.empty())
            return given;
        const CLI::Option* units = command.get_option_no_throw("--units");
        const bool us = units != nullptr && std::ranges::count(units->results(), "us") > 0;
        const WordingScope scope(Wording{.frequency = us ? 60.0 : 50.0});
        try {
            const double value =
                symbol == "m" ? parseLength(typed, siteUnit(Units::Metric)) : parseNumber(typed, symbol);
            return QString::number(value, 'g', 17).toStdString();
        } catch (const InputError& error) {
            // The parser has forms of its own, such as hexadecimal.
            if (double value = 0; CLI::detail::lexical_cast(given, value))
                return given;
            throw CLI::ValidationError(error.what());
        }
    });
}

} // namespace earthmat::cli

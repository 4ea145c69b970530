earthmat_library(language SOURCES language.cpp PUBLIC earthmat_wording PRIVATE Qt6::Core)

add_executable(earthmat-cli
    cli/assistant.cpp cli/console.cpp cli/convert.cpp cli/earth_test.cpp cli/export.cpp cli/fit.cpp cli/help.cpp
    cli/library.cpp cli/main.cpp cli/report.cpp cli/solve.cpp cli/standards.cpp cli/summary.cpp cli/unit_suffix.cpp
    cli/sheet_flags.cpp
    cli/finite_numbers.cpp cli/fonts.cpp cli/sweep.cpp)
target_link_libraries(earthmat-cli PRIVATE earthmat_assistant earthmat_exchange earthmat_report earthmat_sheets CLI11::CLI11
    earthmat_language nlohmann_json::nlohmann_json)

# Its main uses the whole namespace, whose Display clashes with the one that Qt declares for X11.
set_source_files_properties(cli/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(earthmat workbench/main.cpp)
target_link_libraries(earthmat PRIVATE earthmat_language earthmat_window)

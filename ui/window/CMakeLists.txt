earthmat_library(window MOC
    SOURCES dialogs.cpp file_commands.cpp icons.cpp import_dialog.cpp import_preview.cpp inspector.cpp
            main_window.cpp menus.cpp report_commands.cpp status_line.cpp
    PUBLIC earthmat_editor earthmat_panels earthmat_resources
    PRIVATE earthmat_exchange earthmat_report Qt6::PrintSupport Qt6::Svg)

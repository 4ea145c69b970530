earthmat_library(assistant_view MOC
    SOURCES assistant_page.cpp assistant_panel.cpp confidence_page.cpp optimise_page.cpp remedies_page.cpp
            sweep_page.cpp
    PUBLIC earthmat_assistant earthmat_charts earthmat_panels)

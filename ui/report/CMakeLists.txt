earthmat_library(report
    SOURCES basis_section.cpp confidence_section.cpp construction_sheet.cpp content.cpp front_matter.cpp
            impedance_section.cpp layout_section.cpp network_section.cpp
            method_section.cpp odt.cpp pages.cpp plan_figure.cpp records_section.cpp report.cpp results_section.cpp
            plant_schedules.cpp schedules.cpp soil_section.cpp summary_section.cpp text_box.cpp typesetter.cpp working_section.cpp
            construction_section.cpp neighbours_section.cpp
    PUBLIC earthmat_paint
    PRIVATE earthmat_exchange)

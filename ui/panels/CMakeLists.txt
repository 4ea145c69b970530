earthmat_library(panels MOC
    SOURCES checks_table.cpp criteria_form.cpp faults_form.cpp field.cpp form.cpp labels.cpp navigator.cpp
            number_text.cpp objects_form.cpp project_form.cpp soil_form.cpp verdict_strip.cpp
    PUBLIC earthmat_document earthmat_paint Qt6::Widgets)

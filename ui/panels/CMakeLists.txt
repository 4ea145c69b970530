earthmat_library(panels MOC
    SOURCES assistant_form.cpp backgrounds_form.cpp catalogue_form.cpp checks_table.cpp criteria_form.cpp current_rows.cpp
            design_table.cpp fault_locations.cpp faults_form.cpp faults_table.cpp field.cpp infeed_rows.cpp
            form.cpp grid_rows.cpp icons.cpp labels.cpp metal_table_view.cpp navigator.cpp object_rows.cpp
            objects_form.cpp plant_rows.cpp project_form.cpp report_form.cpp
            section_rows.cpp site_rows.cpp soil_form.cpp spreadsheet_view.cpp
            tool_form.cpp uncommon_metal_rows.cpp verdict_strip.cpp works_rows.cpp
            construction_form.cpp footwear_rows.cpp limit_table_rows.cpp
    PUBLIC earthmat_document earthmat_paint earthmat_resources Qt6::Widgets
    PRIVATE earthmat_exchange Qt6::Svg)

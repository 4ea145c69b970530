earthmat_library(soil_view MOC
    SOURCES layer_chart.cpp model_table.cpp readings_panel.cpp readings_table.cpp
            soil_view.cpp sounding_charts.cpp
    PUBLIC earthmat_charts earthmat_panels earthmat_sheet_view)

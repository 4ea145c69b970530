earthmat_library(records_view MOC
    SOURCES hazard_form.cpp records_view.cpp risk_view.cpp test_form.cpp test_readings_table.cpp tests_view.cpp
    PUBLIC earthmat_charts earthmat_panels
    PRIVATE earthmat_sheet_view)

earthmat_library(sheet_view
    SOURCES sheet_dialog.cpp sheet_figures.cpp
    PUBLIC earthmat_panels earthmat_sheets)

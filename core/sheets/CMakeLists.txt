earthmat_library(sheets
    SOURCES cell_numbers.cpp column_meaning.cpp fit_json.cpp headings.cpp plausibility.cpp sheet.cpp
            sheet_readings.cpp sheet_tables.cpp sheet_wording.cpp table_interpreter.cpp table_reader.cpp
            test_sheet.cpp xlsx.cpp
            column_units.cpp distance_columns.cpp shown_sheet.cpp stated_values.cpp table_columns.cpp table_rows.cpp
            table_series.cpp test_interpreter.cpp test_reader.cpp
            biff_records.cpp cell_format.cpp ods.cpp ods_styles.cpp workbook_xml.cpp workbooks.cpp
            worksheet_builder.cpp xls.cpp table_finder.cpp
    PUBLIC earthmat_io
    PRIVATE nlohmann_json::nlohmann_json PkgConfig::Revenge)

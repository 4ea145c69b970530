earthmat_library(records
    SOURCES field_tests.cpp record_texts.cpp risks.cpp earth_wires.cpp test_comparison.cpp test_remarks.cpp
            test_texts.cpp touch_readings.cpp
    PUBLIC earthmat_results)

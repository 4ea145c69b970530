earthmat_library(model
    SOURCES basis.cpp catalogue.cpp construction.cpp criteria_validation.cpp
            fault_validation.cpp layout_validation.cpp network_validation.cpp objects.cpp
            phase_routes.cpp power_network.cpp range_checks.cpp
            ranges.cpp record_validation.cpp soil_validation.cpp stages.cpp validation.cpp sizes.cpp version1_titles.cpp
    PUBLIC earthmat_wording)

earthmat_library(study
    SOURCES assessment.cpp ground_plan.cpp remarks.cpp response.cpp study.cpp surface_map.cpp
    PUBLIC earthmat_solver earthmat_standards)

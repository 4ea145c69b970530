earthmat_library(assistant
    SOURCES confidence.cpp costs.cpp cures.cpp grid_plan.cpp grid_site.cpp headroom.cpp impedance_cures.cpp
            optimiser.cpp plan_moves.cpp remedies.cpp site_cures.cpp trial.cpp utilisation.cpp
            aims.cpp good_practice.cpp governing_cases.cpp grid_changes.cpp remedy_search.cpp sweep.cpp
            swept_design.cpp trenches.cpp fault_changes.cpp many_cases.cpp
    PUBLIC earthmat_study
    PRIVATE earthmat_editing)

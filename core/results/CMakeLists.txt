earthmat_library(results
    SOURCES bill_of_materials.cpp comparison.cpp current_figures.cpp equipment_figures.cpp estimates.cpp limit_curves.cpp mistakes.cpp
            profile.cpp surface_map.cpp limit_workings.cpp measures_relied_on.cpp potential_shares.cpp profile_peaks.cpp
            impedance_texts.cpp live_metal.cpp new_work.cpp reading_misfits.cpp setting_out.cpp summary.cpp surface_relief.cpp
            probe_voltages.cpp
            equivalent_soil.cpp
    PUBLIC earthmat_assessment earthmat_editing)

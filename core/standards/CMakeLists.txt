earthmat_library(standards
    SOURCES check.cpp conductor_sizing.cpp earth_current.cpp en50522_limits.cpp hand_formulas.cpp
            ieee80_limits.cpp limits.cpp line_impedance.cpp metals.cpp own_limits.cpp
            resistance_formulas.cpp
            fall_of_potential.cpp injection.cpp internal_impedance.cpp loop_tests.cpp risk.cpp
            transfer_limits.cpp uk_limits.cpp voltage_formulas.cpp
            en50522_rules.cpp ieee80_rules.cpp rules.cpp uk_rules.cpp checklist.cpp
    PUBLIC earthmat_model)
# It must know the standards only by `rulesFor`, which the other files define.
set_source_files_properties(rules.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

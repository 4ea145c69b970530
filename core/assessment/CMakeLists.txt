earthmat_library(assessment
    SOURCES cases.cpp conditions.cpp conductor_checks.cpp control_cables.cpp design_route.cpp drop_check.cpp
            fault_feed.cpp floors.cpp footwear.cpp ground_cover.cpp ground_plan.cpp hot_zone.cpp loose_metal.cpp measures.cpp
            metal_checks.cpp metal_conditions.cpp metal_drop.cpp metal_model.cpp metal_sizes.cpp
            network_remarks.cpp network_slips.cpp obstacles.cpp omissions.cpp other_fault_places.cpp
            plant_remarks.cpp slips.cpp sparse_inverse.cpp staging.cpp standing.cpp study_result.cpp suspect_places.cpp
            transfer_checks.cpp verdict.cpp voltage_checks.cpp warnings.cpp
            construction_rules.cpp layout_findings.cpp limit_remarks.cpp lv_separation.cpp third_parties.cpp
    PUBLIC earthmat_circuit
    PRIVATE Eigen3::Eigen)

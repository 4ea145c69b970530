find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

earthmat_library(test_support
    SOURCES support/brute_force.cpp support/designs.cpp support/programs.cpp support/pseudo_language.cpp
    PUBLIC earthmat_exchange GTest::gmock)
target_compile_definitions(earthmat_test_support PRIVATE
    EARTHMAT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" EARTHMAT_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
    EARTHMAT_PSEUDO_LANGUAGE_DIR="${CMAKE_CURRENT_BINARY_DIR}/translation")
# It calls the solver millions of times, and so is optimised.
set_source_files_properties(support/brute_force.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>)
# Tests spend their time in the product, so they are built for a quick compile.
target_compile_options(earthmat_test_support PUBLIC $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
# GCC takes a joined file for a header, in which a fixture should not be private.
target_compile_options(earthmat_test_support PUBLIC $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

set(patience 300)
if(EARTHMAT_SANITIZE)
    set(patience 1800)
endif()

function(earthmat_tests name)
    cmake_parse_arguments(ARG "" "" "SOURCES;LINK;LAUNCHER;PROPERTIES" ${ARGN})
    add_executable(${name} ${ARG_SOURCES})
    target_link_libraries(${name} PRIVATE earthmat_test_support ${ARG_LINK})
    set_target_properties(${name} PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}" CROSSCOMPILING_EMULATOR "${ARG_LAUNCHER}")
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
        PROPERTIES TIMEOUT ${patience} ENVIRONMENT LANGUAGE=en ${ARG_PROPERTIES})
endfunction()

earthmat_tests(core_tests
    SOURCES core/editing/editing_test.cpp core/exchange/dxf_test.cpp core/exchange/grid_files_test.cpp
            core/geometry/footprint_test.cpp core/geometry/network_test.cpp core/io/design_json_test.cpp
            core/io/project_file_test.cpp core/model/objects_test.cpp core/soil/green_function_test.cpp
            core/solver/integrals_test.cpp core/solver/solution_test.cpp core/standards/ieee80_test.cpp
            core/geometry/bonding_test.cpp core/geometry/links_test.cpp core/study/bonded_metal_test.cpp
            core/geometry/layout_test.cpp core/io/typed_text_test.cpp core/study/site_test.cpp
            core/sheets/sheets_test.cpp core/soil/fit_test.cpp core/study/seasons_test.cpp
            core/study/properties_test.cpp core/study/verdict_test.cpp core/study/results_test.cpp
            core/standards/limits_test.cpp core/standards/currents_test.cpp core/standards/sizing_test.cpp
            core/standards/hand_formulas_test.cpp core/study/assessment_test.cpp core/study/route_test.cpp
            core/study/bill_test.cpp core/solver/iterative_test.cpp core/assistant/optimiser_test.cpp
            core/assistant/advice_test.cpp core/study/risk_test.cpp core/study/field_tests_test.cpp
            core/sheets/test_sheet_test.cpp core/solver/search_test.cpp core/study/loose_metal_test.cpp
            core/study/open_ground_test.cpp core/study/omissions_test.cpp core/study/safe_side_test.cpp
            core/study/alternatives_test.cpp core/study/slips_test.cpp core/study/no_wrong_pass_test.cpp
            core/assistant/cancelling_test.cpp core/study/identity_test.cpp core/study/signing_test.cpp
            core/wording/wording_test.cpp core/io/design_schema_test.cpp core/io/version1_test.cpp core/study/relief_test.cpp core/results/report_figures_test.cpp
            core/circuit/section_constants_test.cpp core/circuit/circuit_test.cpp core/circuit/network_verdict_test.cpp
            core/standards/internal_impedance_test.cpp core/model/real_metal_test.cpp
            core/editing/real_metal_editing_test.cpp core/results/real_metal_papers_test.cpp
            core/results/live_metal_test.cpp core/solver/impedance_test.cpp
            core/study/impedance_study_test.cpp core/study/control_cables_test.cpp
            core/assistant/impedance_advice_test.cpp
            core/circuit/line_library_test.cpp core/circuit/typical_network_test.cpp core/study/stages_test.cpp
            core/study/equipment_test.cpp core/study/concrete_test.cpp core/study/pile_rows_test.cpp
            core/study/fence_kinds_test.cpp
            core/exchange/dxf_site_test.cpp
            core/standards/editions_test.cpp core/study/footwear_test.cpp core/study/third_parties_test.cpp
            core/study/construction_test.cpp
            core/study/earth_wires_test.cpp core/study/loaded_touch_test.cpp core/study/record_details_test.cpp
            core/exchange/hot_zone_map_test.cpp core/results/equivalent_soil_test.cpp
            core/sheets/workbooks_test.cpp
            core/exchange/dxf_clip_test.cpp core/exchange/dxf_entities_test.cpp
            core/sheets/probe_layouts_test.cpp core/sheets/untidy_sheets_test.cpp core/sheets/earth_test_sheets_test.cpp
            core/soil/doubtful_readings_test.cpp core/study/angled_lead_test.cpp
            core/assistant/good_practice_test.cpp core/assistant/combined_remedies_test.cpp
            core/assistant/sweep_test.cpp core/solver/factored_mesh_test.cpp
    LINK earthmat_assistant earthmat_sheets Eigen3::Eigen GTest::gtest_main hwy::hwy)

earthmat_tests(cli_tests
    SOURCES cli/cases_test.cpp cli/commands_test.cpp cli/convert_test.cpp cli/export_test.cpp cli/fit_test.cpp
            cli/report_test.cpp cli/standards_test.cpp cli/assistant_test.cpp cli/limits_test.cpp
            cli/translation_test.cpp cli/unit_suffix_test.cpp cli/impedance_results_test.cpp cli/assessment_test.cpp
            cli/hot_zone_export_test.cpp cli/written_files_test.cpp cli/resaved_drawings_test.cpp
    LINK GTest::gtest_main)
add_dependencies(cli_tests earthmat-cli earthmat)

# Each test of the window gets an X server of its own, and never touches the desktop.
find_program(XVFB_RUN xvfb-run REQUIRED)
earthmat_tests(window_tests
    SOURCES support/window_driver.cpp ui/main.cpp ui/document/live_study_test.cpp ui/editor/tools_test.cpp
            ui/panels/forms_test.cpp ui/window/drawings_test.cpp ui/window/files_test.cpp
            ui/window/worked_example_test.cpp ui/editor/drawing_test.cpp ui/editor/handling_test.cpp
            ui/soil/soil_view_test.cpp ui/window/backgrounds_test.cpp ui/results/results_test.cpp
            ui/panels/form_wording_test.cpp ui/results/metal_maps_test.cpp
            ui/panels/standards_test.cpp ui/window/report_test.cpp ui/editor/dragging_test.cpp
            ui/assistant/assistant_test.cpp ui/records/records_test.cpp ui/window/keeping_test.cpp
            ui/welcome/welcome_test.cpp ui/window/headline_test.cpp
            support/shown_text.cpp ui/window/wording_test.cpp
            ui/editor/fault_place_test.cpp ui/editor/bonds_test.cpp ui/panels/uncommon_rows_test.cpp
            ui/network/network_view_test.cpp ui/editor/works_test.cpp
            ui/editor/plant_test.cpp ui/welcome/templates_test.cpp
            ui/editor/following_test.cpp ui/editor/form_and_plan_test.cpp ui/panels/assessing_test.cpp
            ui/records/field_records_test.cpp
            ui/window/map_export_test.cpp ui/window/printing_test.cpp
    LINK earthmat_assistant_view earthmat_network_view earthmat_soil_view earthmat_view3d earthmat_welcome earthmat_window Qt6::Test
    LAUNCHER "${XVFB_RUN}" --auto-servernum "--server-args=-screen 0 1400x900x24"
    PROPERTIES RESOURCE_LOCK display)

add_subdirectory(fuzz)
add_subdirectory(benchmarks)
add_subdirectory(released)
add_subdirectory(validation)
add_subdirectory(translation)

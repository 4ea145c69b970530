earthmat_library(solver
    SOURCES circuit_solver.cpp climb.cpp cluster_tree.cpp compressed_matrix.cpp converge.cpp coupling.cpp
            curvature.cpp earth_return.cpp fault_field.cpp ground_cells.cpp inductance.cpp iterative_leakage.cpp
            kernels.cpp leakage.cpp metal_circuit.cpp pair_integral.cpp pass.cpp peaks.cpp phasor_bounds.cpp
            placed_faults.cpp quadrature.cpp quick_profile.cpp rival_places.cpp roughness.cpp running_on.cpp seeds.cpp
            solution.cpp split_plan.cpp surface_field.cpp surface_sources.cpp touchable_metal.cpp worst_place.cpp
            factored_mesh.cpp sketch.cpp
    PUBLIC earthmat_geometry earthmat_soil
    PRIVATE Eigen3::Eigen hwy::hwy)
# It includes itself once for each instruction set.
set_source_files_properties(kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

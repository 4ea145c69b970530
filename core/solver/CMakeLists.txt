earthmat_library(solver
    SOURCES climb.cpp converge.cpp coupling.cpp kernels.cpp leakage.cpp pair_integral.cpp peaks.cpp
            quadrature.cpp roughness.cpp seeds.cpp solution.cpp split_plan.cpp surface_field.cpp
            surface_sources.cpp
    PUBLIC earthmat_geometry earthmat_soil
    PRIVATE Eigen3::Eigen PkgConfig::OpenBLAS hwy::hwy)
target_compile_definitions(earthmat_solver PRIVATE EIGEN_USE_BLAS)

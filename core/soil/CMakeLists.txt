earthmat_library(soil
    SOURCES appraisal.cpp equivalents.cpp fit.cpp green_function.cpp hankel.cpp layer_pair.cpp layers.cpp local_fit.cpp profile.cpp
            sounding.cpp ideal_electrode.cpp fit_starts.cpp reading_doubts.cpp slips.cpp
    PUBLIC earthmat_model
    PRIVATE Eigen3::Eigen)

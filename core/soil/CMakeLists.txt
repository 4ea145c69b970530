earthmat_library(soil SOURCES green_function.cpp hankel.cpp layer_pair.cpp layers.cpp PUBLIC earthmat_model)

earthmat_library(standards SOURCES check.cpp earth_current.cpp ieee80_limits.cpp PUBLIC earthmat_model)

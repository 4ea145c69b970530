earthmat_library(model SOURCES objects.cpp ranges.cpp validation.cpp PUBLIC earthmat_base)

earthmat_library(document MOC
    SOURCES document.cpp live_study.cpp worker.cpp
    PUBLIC earthmat_io Qt6::Gui)

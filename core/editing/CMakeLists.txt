earthmat_library(editing
    SOURCES alternatives.cpp bonding.cpp fence_panels.cpp network_edits.cpp
            patterns.cpp renaming.cpp reshape.cpp transform.cpp trim.cpp
    PUBLIC earthmat_geometry)

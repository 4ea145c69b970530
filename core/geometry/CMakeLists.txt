earthmat_library(geometry
    SOURCES area.cpp connections.cpp footprint.cpp mesh.cpp network.cpp region.cpp straighten.cpp wire.cpp
    PUBLIC earthmat_model
    PRIVATE GEOS::geos_c)

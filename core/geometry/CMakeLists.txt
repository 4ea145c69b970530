earthmat_library(geometry
    SOURCES area.cpp bonding.cpp bonding_contacts.cpp connections.cpp earth_leads.cpp
            equipment_parts.cpp fence_joints.cpp fence_parts.cpp footprint.cpp grid_lines.cpp iso_lines.cpp
            lead_router.cpp links.cpp mesh.cpp network.cpp open_ground.cpp path.cpp pieces.cpp pile_rows.cpp
            region.cpp reinforcement.cpp spurs.cpp straighten.cpp wire.cpp mesh_sizes.cpp
    PUBLIC earthmat_model
    PRIVATE GEOS::geos_c)

find_package(PROJ 9 REQUIRED CONFIG)

earthmat_library(exchange
    SOURCES drawing.cpp drawing_units.cpp dxf_export.cpp dxf_file.cpp dxf_import.cpp dxf_scenery.cpp
            dxf_sheet.cpp dxf_tags.cpp exchange.cpp grid_files.cpp result_export.cpp tidy.cpp
            dxf_curves.cpp dxf_hatch.cpp dxf_looks.cpp dxf_site.cpp joining.cpp
            hot_zone_map.cpp map_files.cpp map_system.cpp
            dxf_binary.cpp dxf_text.cpp dxf_splines.cpp dxf_clip.cpp drawing_blocks.cpp layer_notes.cpp
            large_circles.cpp
    PUBLIC earthmat_io
    PRIVATE PROJ::proj)

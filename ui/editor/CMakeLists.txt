earthmat_library(editor MOC
    SOURCES background_layer.cpp clipboard.cpp drawing_tools.cpp fault_layer.cpp fault_tools.cpp
            markup_tools.cpp mistake_layer.cpp picking.cpp
            picking_tools.cpp plan_canvas.cpp plan_view.cpp points_tool.cpp record_tools.cpp result_layer.cpp select_tool.cpp
            snapping.cpp tool.cpp transform_tools.cpp typed_entry.cpp line_picker.cpp plant_tools.cpp
    PUBLIC earthmat_document earthmat_paint Qt6::Widgets)

earthmat_library(editor MOC
    SOURCES conductor_tool.cpp grid_tool.cpp picking.cpp plan_view.cpp result_layer.cpp rod_tool.cpp
            select_tool.cpp tool.cpp
    PUBLIC earthmat_document earthmat_paint Qt6::Widgets)

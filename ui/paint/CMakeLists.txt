earthmat_library(paint
    SOURCES chart_axis.cpp confidence_chart.cpp paper_chart.cpp
            colour_ramp.cpp heat_map.cpp legend.cpp map_painter.cpp metal_map.cpp mistake_marks.cpp plan_frame.cpp
            plan_shapes.cpp plan_style.cpp plan_transform.cpp record_charts.cpp result_marks.cpp scenery.cpp shape_painter.cpp
            fault_marks.cpp joint_marks.cpp line_looks.cpp network_charts.cpp network_diagram.cpp network_layout.cpp
            linework_painter.cpp plant_looks.cpp record_marks.cpp sweep_chart.cpp
    PUBLIC earthmat_assistant earthmat_io Qt6::Gui)

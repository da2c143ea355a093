add_library(turnstone-ui STATIC
    canvas/drag.cpp
    canvas/overlay.cpp
    canvas/pane.cpp
    canvas/pane_painter.cpp
    canvas/pixel_values.cpp
    canvas/view.cpp
    controls/angle_control.cpp
    controls/center_control.cpp
    controls/choice_box.cpp
    controls/fill_control.cpp
    controls/labels.cpp
    controls/message_bar.cpp
    controls/overlay_control.cpp
    controls/pane_header.cpp
    controls/timeline.cpp
    plots/histogram.cpp
    plots/line_plot.cpp
    plots/origin_diagram.cpp)
turnstone_set_compiler_options(turnstone-ui)
target_link_libraries(turnstone-ui PUBLIC Turnstone::Engine Qt6::Widgets)

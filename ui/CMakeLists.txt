add_library(turnstone-ui STATIC
    canvas/loupe.cpp
    canvas/overlay.cpp
    canvas/pane.cpp
    canvas/pane_painter.cpp
    canvas/view.cpp
    controls/angle_control.cpp
    controls/angle_ruler.cpp
    controls/center_control.cpp
    controls/choice_box.cpp
    controls/fill_control.cpp
    controls/labels.cpp
    controls/message_bar.cpp
    controls/overlay_control.cpp
    controls/pane_header.cpp
    controls/timeline.cpp
    lessons/area_stage.cpp
    lessons/shear_stage.cpp
    plots/histogram.cpp
    plots/line_plot.cpp
    plots/origin_diagram.cpp
    tools/angle_tools.cpp
    tools/crop_limits.cpp
    tools/crop_tool.cpp
    tools/evidence_tool.cpp
    tools/loupe_tool.cpp
    tools/view_tools.cpp)
target_sources(turnstone-ui PRIVATE tools/tool.h) # For moc, since it has no source file.
turnstone_set_compiler_options(turnstone-ui)
target_link_libraries(turnstone-ui PUBLIC Turnstone::Engine Qt6::Widgets)

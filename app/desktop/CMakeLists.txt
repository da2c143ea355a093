# A library, so that tests and benchmarks can drive the real window.
add_library(turnstone-desktop STATIC
    desktop.cpp
    dialogs/animation_dialog.cpp
    dialogs/file_dialogs.cpp
    dialogs/form_dialog.cpp
    dialogs/help_dialogs.cpp
    dialogs/save_dialog.cpp
    dialogs/scoreboard_dialog.cpp
    files/command_line.cpp
    files/errands.cpp
    files/opener.cpp
    files/results.cpp
    files/saver.cpp
    model/document.cpp
    model/formula.cpp
    model/picture.cpp
    model/preferences.cpp
    model/samples.cpp
    model/turning.cpp
    model/workbench.cpp
    render/frames.cpp
    render/lane.cpp
    render/layer.cpp
    render/measurer.cpp
    render/player.cpp
    render/previewer.cpp
    render/renderer.cpp
    render/run.cpp
    render/scoreboard.cpp
    render/subjects.cpp
    window/actions.cpp
    window/appearance.cpp
    window/captions.cpp
    window/diffusion_bar.cpp
    window/file_commands.cpp
    window/icons.cpp
    window/inspector.cpp
    window/main_window.cpp
    window/pane_area.cpp
    window/status_bar.cpp
    window/tool_bar.cpp
    window/turn_bar.cpp
    window/view_bar.cpp)
turnstone_set_compiler_options(turnstone-desktop)
target_link_libraries(turnstone-desktop
    PUBLIC turnstone-shared turnstone-ui
    PRIVATE turnstone-icons turnstone-translations Qt6::Concurrent Qt6::Svg)

add_executable(turnstone main.cpp)
turnstone_set_compiler_options(turnstone)
target_link_libraries(turnstone PRIVATE turnstone-desktop)
install(TARGETS turnstone COMPONENT programs)

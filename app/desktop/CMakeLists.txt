# A library, so that tests and benchmarks can drive the real window.
add_library(turnstone-desktop STATIC
    compare/captions.cpp
    compare/inspector.cpp
    compare/measurer.cpp
    compare/pane_area.cpp
    compare/scoreboard.cpp
    compare/scoreboard_dialog.cpp
    compare/turn_bar.cpp
    compare/view_bar.cpp
    desktop.cpp
    dialogs/file_dialogs.cpp
    dialogs/form_dialog.cpp
    dialogs/help_dialogs.cpp
    dialogs/save_dialog.cpp
    diffusion/animation_dialog.cpp
    diffusion/diffusion_bar.cpp
    diffusion/player.cpp
    documents/document.cpp
    documents/formula.cpp
    documents/loaded_page.cpp
    documents/pyramid.cpp
    documents/samples.cpp
    jobs/job_queue.cpp
    jobs/opener.cpp
    jobs/results.cpp
    jobs/saver.cpp
    jobs/task_runner.cpp
    rendering/frames.cpp
    rendering/layer.cpp
    rendering/pane_results.cpp
    rendering/previewer.cpp
    rendering/renderer.cpp
    rendering/run_pair.cpp
    window/actions.cpp
    window/appearance.cpp
    window/file_commands.cpp
    window/icons.cpp
    window/main_window.cpp
    window/status_bar.cpp
    window/tool_bar.cpp
    workbench/scene.cpp
    workbench/settings.cpp
    workbench/workbench.cpp)
turnstone_set_compiler_options(turnstone-desktop)
target_link_libraries(turnstone-desktop
    PUBLIC turnstone-text turnstone-ui
    PRIVATE turnstone-icons turnstone-translations Qt6::Concurrent Qt6::Svg)

add_executable(turnstone main.cpp)
turnstone_set_compiler_options(turnstone)
target_link_libraries(turnstone PRIVATE turnstone-desktop)
install(TARGETS turnstone COMPONENT programs)

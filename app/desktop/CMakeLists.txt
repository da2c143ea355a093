# A library, so that tests and benchmarks can drive the real window.
add_library(turnstone-desktop STATIC
    adjust/adjust_pane.cpp
    adjust/adjust_view.cpp
    adjust/options_row.cpp
    adjust/page_strip.cpp
    adjust/save_row.cpp
    adjust/thumbnails.cpp
    compare/advice_row.cpp
    compare/captions.cpp
    compare/inspector.cpp
    compare/lessons_dialog.cpp
    compare/measurer.cpp
    compare/pane_area.cpp
    compare/pane_column.cpp
    compare/pane_content.cpp
    compare/panes_view.cpp
    compare/qualities.cpp
    compare/scoreboard.cpp
    compare/scoreboard_panel.cpp
    compare/terms.cpp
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
    diffusion/presentation.cpp
    diffusion/run_plots.cpp
    documents/document.cpp
    documents/formula.cpp
    documents/loaded_page.cpp
    documents/outline_frame.cpp
    documents/page_edit.cpp
    documents/page_list.cpp
    documents/picture_kind.cpp
    documents/pixel_samples.cpp
    documents/pyramid.cpp
    documents/samples.cpp
    jobs/job_queue.cpp
    jobs/opener.cpp
    jobs/page_loader.cpp
    jobs/results.cpp
    jobs/save_job.cpp
    jobs/saver.cpp
    jobs/straightener.cpp
    jobs/task_runner.cpp
    rendering/detail.cpp
    rendering/frames.cpp
    rendering/layer.cpp
    rendering/pace.cpp
    rendering/pane_results.cpp
    rendering/previewer.cpp
    rendering/renderer.cpp
    rendering/run_set.cpp
    rendering/telling_spot.cpp
    window/actions.cpp
    window/appearance.cpp
    window/edit_commands.cpp
    window/file_commands.cpp
    window/held_action.cpp
    window/icons.cpp
    window/main_window.cpp
    window/save_commands.cpp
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

add_library(turnstone-operations STATIC
    animation_size.cpp
    batch.cpp
    command_line.cpp
    csv.cpp
    display.cpp
    plan.cpp
    run.cpp
    run_export.cpp
    run_frames.cpp
    save.cpp
    source.cpp
    spin_record.cpp
    square_pixels.cpp
    threads.cpp
    values.cpp)
turnstone_set_compiler_options(turnstone-operations)
target_link_libraries(turnstone-operations PUBLIC turnstone-io Qt6::Gui PRIVATE Qt6::Concurrent)
target_compile_definitions(turnstone-operations PUBLIC TURNSTONE_VERSION="${PROJECT_VERSION}")

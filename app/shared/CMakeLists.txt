add_library(turnstone-shared STATIC
    csv.cpp
    display.cpp
    edit.cpp
    spin_export.cpp
    spin_record.cpp
    square_pixels.cpp
    threads.cpp
    values.cpp
    wording.cpp)
turnstone_set_compiler_options(turnstone-shared)
target_link_libraries(turnstone-shared PUBLIC turnstone-io Qt6::Gui PRIVATE Qt6::Concurrent)
target_compile_definitions(turnstone-shared PUBLIC TURNSTONE_VERSION="${PROJECT_VERSION}")

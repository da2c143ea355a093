add_library(turnstone-text STATIC
    runs.cpp
    saving.cpp
    wording.cpp)
turnstone_set_compiler_options(turnstone-text)
target_link_libraries(turnstone-text PUBLIC turnstone-operations)

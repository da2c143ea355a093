find_package(Qt6 REQUIRED COMPONENTS Test)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_library(turnstone-test-support STATIC
    support/drawings.cpp support/images.cpp support/sketch.cpp support/suite.cpp)
turnstone_set_compiler_options(turnstone-test-support)
target_link_libraries(turnstone-test-support PUBLIC Turnstone::Engine Qt6::Test)

# One program for a folder of tests. Each file NAME_test.cpp holds one suite, which CTest runs as
# FOLDER.NAME.
function(turnstone_add_tests folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SUITES;SOURCES;LIBRARIES")
    set(program ${folder}-tests)
    add_executable(${program} ${arg_SOURCES})
    turnstone_set_compiler_options(${program})
    # Tests spend their time in the product's code, so optimising their own only slows the build.
    target_compile_options(${program} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O1>)
    target_link_libraries(${program} PRIVATE turnstone-test-support ${arg_LIBRARIES})
    foreach(path IN LISTS arg_SUITES)
        cmake_path(GET path FILENAME suite)
        target_sources(${program} PRIVATE ${folder}/${path}_test.cpp)
        add_test(NAME ${folder}.${suite} COMMAND ${program} ${suite})
    endforeach()
endfunction()

find_package(hwy REQUIRED)
turnstone_add_tests(engine
    SUITES area blend canvas compare cues execution false_cues fill float image orient refusal
           reversible scale shear skew spin sprite stretch twin
    SOURCES engine/main.cpp engine/real_twins.cpp engine/reversible_twin.cpp engine/sprite_twin.cpp
            engine/twins.cpp
    LIBRARIES hwy::hwy)
target_compile_definitions(engine-tests PRIVATE ${TURNSTONE_HIGHWAY_DEFINITIONS})
add_test(NAME engine.layers COMMAND ${CMAKE_COMMAND}
    -DSOURCES=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/engine/check_layers.cmake)

turnstone_add_tests(ui
    SUITES controls lessons pane tools
    SOURCES support/widgets_main.cpp
    LIBRARIES turnstone-ui)
foreach(scale 1.5 2)
    add_test(NAME ui.pane-at-${scale} COMMAND ui-tests pane)
    set_tests_properties(ui.pane-at-${scale} PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=${scale})
endforeach()

turnstone_add_tests(app
    SUITES cli/commands cli/runs cli/saving cli/undoing corpus
           io/accounting io/animation io/failure io/jpeg io/metadata io/phones io/pixels io/science
           desktop/adjust desktop/agreement desktop/diffusion desktop/documents desktop/export
           desktop/job_queue desktop/manners desktop/pages desktop/panes desktop/scoreboard
           desktop/straightening desktop/turning desktop/views
    SOURCES app/desktop/person.cpp app/files.cpp support/widgets_main.cpp
    LIBRARIES turnstone-desktop)
add_dependencies(app-tests turnstone turnstone-cli)
target_compile_definitions(app-tests PRIVATE
    TURNSTONE_PROGRAMS="$<TARGET_FILE_DIR:turnstone-cli>" TURNSTONE_SOURCES="${PROJECT_SOURCE_DIR}")

# The longest go first, so that the others fill in beside them.
set_tests_properties(app.corpus engine.twin PROPERTIES COST 100)

foreach(way find-package fetch-content)
    add_test(NAME example.${way} COMMAND ${CMAKE_COMMAND}
        -DWAY=${way} -DSOURCES=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR}
        -DWORK=${CMAKE_CURRENT_BINARY_DIR}/${way} -P ${CMAKE_CURRENT_SOURCE_DIR}/engine/build_example.cmake)
endforeach()

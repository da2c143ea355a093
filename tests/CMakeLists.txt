find_package(Qt6 REQUIRED COMPONENTS Test)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_library(turnstone-test-support STATIC support/images.cpp support/suite.cpp)
turnstone_set_compiler_options(turnstone-test-support)
target_link_libraries(turnstone-test-support PUBLIC Turnstone::Engine Qt6::Test)

# One program for a folder of tests. Each file NAME_test.cpp holds one suite, which CTest runs as
# FOLDER.NAME.
function(turnstone_add_tests folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SUITES;SOURCES;LIBRARIES")
    set(program ${folder}-tests)
    list(TRANSFORM arg_SOURCES PREPEND ${folder}/)
    add_executable(${program} ${arg_SOURCES})
    turnstone_set_compiler_options(${program})
    target_link_libraries(${program} PRIVATE turnstone-test-support ${arg_LIBRARIES})
    foreach(suite IN LISTS arg_SUITES)
        target_sources(${program} PRIVATE ${folder}/${suite}_test.cpp)
        add_test(NAME ${folder}.${suite} COMMAND ${program} ${suite})
    endforeach()
endfunction()

find_package(hwy REQUIRED)
turnstone_add_tests(engine
    SUITES area blend canvas compare execution fill image orient refusal shear skew spin twin
    SOURCES main.cpp real_twins.cpp twins.cpp
    LIBRARIES hwy::hwy)
target_compile_definitions(engine-tests PRIVATE ${TURNSTONE_HIGHWAY_DEFINITIONS})

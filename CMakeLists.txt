cmake_minimum_required(VERSION 3.24)
project(Turnstone VERSION 1.0.0 LANGUAGES CXX)

option(TURNSTONE_BUILD_PROGRAMS "Build the window and the command line, which need Qt" ${PROJECT_IS_TOP_LEVEL})
option(TURNSTONE_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(TURNSTONE_BUILD_BENCHMARKS "Build the benchmarks, which need Leptonica, libyuv and OpenCV" OFF)
option(TURNSTONE_BUILD_FUZZERS "Build the fuzz targets, as tests/fuzz/run does" OFF)

include(GNUInstallDirs)
include(engine/cmake/CompilerOptions.cmake)
add_subdirectory(engine)

if(NOT TURNSTONE_BUILD_PROGRAMS)
    return()
endif()

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
find_package(Qt6 6.4 REQUIRED COMPONENTS Concurrent Svg Widgets)
set(CMAKE_AUTOMOC ON)
# Code is included by its path from here, such as "ui/canvas/pane.h", so that each line shows
# which layer it depends on.
include_directories(${PROJECT_SOURCE_DIR})

add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(ui)
add_subdirectory(app)

if(TURNSTONE_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(TURNSTONE_BUILD_BENCHMARKS)
    add_subdirectory(tests/bench)
endif()
if(TURNSTONE_BUILD_FUZZERS)
    add_subdirectory(tests/fuzz)
endif()

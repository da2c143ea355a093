find_package(benchmark REQUIRED)
find_package(hwy REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(leptonica REQUIRED IMPORTED_TARGET lept)

# Debian describes OpenCV to CMake only in a package that brings every module, and two are enough.
find_path(OPENCV_INCLUDE_DIR opencv2/imgproc.hpp PATH_SUFFIXES opencv4 REQUIRED)
find_library(OPENCV_CORE opencv_core REQUIRED)
find_library(OPENCV_IMGPROC opencv_imgproc REQUIRED)

add_library(turnstone-bench-pictures STATIC pictures.cpp)
turnstone_set_compiler_options(turnstone-bench-pictures)
target_link_libraries(turnstone-bench-pictures PUBLIC Turnstone::Engine)

add_executable(engine-bench
    engine/jobs.cpp
    engine/leptonica.cpp
    engine/main.cpp
    engine/opencv.cpp
    engine/ours.cpp
    engine/qt.cpp engine/race.cpp)
turnstone_set_compiler_options(engine-bench)
target_include_directories(engine-bench SYSTEM PRIVATE ${OPENCV_INCLUDE_DIR})
target_link_libraries(engine-bench PRIVATE
    turnstone-bench-pictures benchmark::benchmark hwy::hwy turnstone-text
    PkgConfig::leptonica ${OPENCV_CORE} ${OPENCV_IMGPROC})

find_package(Qt6 REQUIRED COMPONENTS Test)
add_executable(window-bench window/main.cpp window/watch.cpp)
turnstone_set_compiler_options(window-bench)
target_link_libraries(window-bench PRIVATE turnstone-desktop Qt6::Test)

add_executable(make-picture make_picture.cpp)
turnstone_set_compiler_options(make-picture)
target_link_libraries(make-picture PRIVATE turnstone-bench-pictures turnstone-io)

add_custom_target(benchmarks DEPENDS engine-bench window-bench make-picture turnstone-cli)

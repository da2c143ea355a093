set(TURNSTONE_PEERS "" CACHE PATH "A conda environment whose OpenCV and Qt the engine is to race")

find_package(hwy REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(leptonica REQUIRED IMPORTED_TARGET lept)
find_library(yuv yuv REQUIRED)

add_library(turnstone-bench-pictures STATIC pictures.cpp)
turnstone_set_compiler_options(turnstone-bench-pictures)
target_link_libraries(turnstone-bench-pictures PUBLIC Turnstone::Engine)

# It may use another Qt than the programs do, so it links none of their libraries.
add_executable(engine-bench
    ${PROJECT_SOURCE_DIR}/app/operations/threads.cpp
    engine/jobs.cpp
    engine/leptonica.cpp
    engine/libyuv.cpp
    engine/main.cpp
    engine/opencv.cpp
    engine/ours.cpp
    engine/qt.cpp
    engine/race.cpp)
turnstone_set_compiler_options(engine-bench)
target_compile_options(engine-bench PRIVATE -O1)
target_link_libraries(engine-bench PRIVATE turnstone-bench-pictures hwy::hwy PkgConfig::leptonica ${yuv})
if(TURNSTONE_PEERS)
    set(folders opencv5 qt6 qt6/QtConcurrent qt6/QtCore qt6/QtGui)
    list(TRANSFORM folders PREPEND ${TURNSTONE_PEERS}/include/)
    set(libraries opencv_core.so opencv_imgproc.so Qt6Concurrent.so Qt6Core.so Qt6Gui.so stdc++.so.6)
    list(TRANSFORM libraries PREPEND ${TURNSTONE_PEERS}/lib/lib)
    set_target_properties(engine-bench PROPERTIES AUTOMOC OFF)
    target_compile_options(engine-bench PRIVATE -fPIC)
else()
    # Debian describes OpenCV to CMake only in a package that brings every module, and two are enough.
    find_path(OPENCV_INCLUDE_DIR opencv2/imgproc.hpp PATH_SUFFIXES opencv4 REQUIRED)
    find_library(OPENCV_CORE opencv_core REQUIRED)
    find_library(OPENCV_IMGPROC opencv_imgproc REQUIRED)
    set(folders ${OPENCV_INCLUDE_DIR})
    set(libraries ${OPENCV_CORE} ${OPENCV_IMGPROC} Qt6::Concurrent Qt6::Gui)
endif()
target_include_directories(engine-bench SYSTEM PRIVATE ${folders})
target_link_libraries(engine-bench PRIVATE ${libraries})

find_package(Qt6 REQUIRED COMPONENTS Test)
add_executable(window-bench window/main.cpp window/watch.cpp)
turnstone_set_compiler_options(window-bench)
target_link_libraries(window-bench PRIVATE turnstone-desktop Qt6::Test)

add_executable(make-picture make_picture.cpp)
turnstone_set_compiler_options(make-picture)
target_link_libraries(make-picture PRIVATE turnstone-bench-pictures turnstone-io)

add_executable(skew-bench skew/cases.cpp skew/finders.cpp skew/main.cpp)
turnstone_set_compiler_options(skew-bench)
target_link_libraries(skew-bench PRIVATE
    turnstone-io turnstone-test-support PkgConfig::leptonica)

add_custom_target(benchmarks DEPENDS skew-bench engine-bench window-bench make-picture turnstone-cli)

cmake_minimum_required(VERSION 3.24)
project(TurnstoneEngine VERSION 1.0.0 LANGUAGES CXX)

include(cmake/CompilerOptions.cmake)
find_package(hwy 1.0 REQUIRED)

# Highway compiles each of these once for every instruction set, by including it again. So they
# cannot be joined with other files.
set(kernels
    src/analysis/ssim.cpp
    src/area/area.cpp
    src/image/rows.cpp
    src/orthogonal/transpose.cpp
    src/resample/nearest.cpp
    src/resample/planes.cpp
    src/resample/scale_kernels.cpp
    src/resample/sinc_filter.cpp
    src/resample/weighted.cpp
    src/shear/group_kernels.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(turnstone-engine STATIC ${kernels}
    src/analysis/compare.cpp
    src/analysis/marks.cpp
    src/analysis/skew.cpp
    src/geometry/canvas.cpp
    src/geometry/turn.cpp
    src/image/checks.cpp
    src/image/convert.cpp
    src/image/fill.cpp
    src/image/image.cpp
    src/image/pixel.cpp
    src/image/pixel_format.cpp
    src/image/row_converter.cpp
    src/image/row_writer.cpp
    src/layout.cpp
    src/method.cpp
    src/orthogonal/orient.cpp
    src/orthogonal/orient_mapping.cpp
    src/orthogonal/orientation.cpp
    src/resample/light.cpp
    src/resample/sample_grid.cpp
    src/resample/sampled_mapping.cpp
    src/resample/scale.cpp
    src/resample/sinc_mapping.cpp
    src/resample/tent.cpp
    src/rotate.cpp
    src/shear/column_slide.cpp
    src/shear/in_place.cpp
    src/shear/shear_mapping.cpp
    src/shear/shears.cpp
    src/spin/drift.cpp
    src/spin/embedding.cpp
    src/spin/spin.cpp
    src/tasks.cpp
)
add_library(Turnstone::Engine ALIAS turnstone-engine)
set_target_properties(turnstone-engine PROPERTIES EXPORT_NAME Engine POSITION_INDEPENDENT_CODE ON)
turnstone_set_compiler_options(turnstone-engine)
target_include_directories(turnstone-engine
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    PRIVATE src)
target_link_libraries(turnstone-engine PRIVATE hwy::hwy)

# Which instruction sets the kernels are compiled for. Tests need the same list.
set(TURNSTONE_HIGHWAY_DEFINITIONS
    # Highway 1.0.3 distrusts GCC 12.2 and would fall back to one lane, which cannot shuffle.
    HWY_BROKEN_EMU128=0
    # The kernels need vectors of a known width, up to one cache line. SSSE3 would add a fifth to the
    # build for processors that few still use; they get the portable fallback.
    "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV|HWY_SSSE3)"
    # The portable fallback is compiled everywhere, so that it can be tested everywhere.
    HWY_COMPILE_ALL_ATTAINABLE
    CACHE INTERNAL "")
target_compile_definitions(turnstone-engine PRIVATE ${TURNSTONE_HIGHWAY_DEFINITIONS})

# A fused multiply-add rounds differently, and results must not depend on the processor.
target_compile_options(turnstone-engine PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off>)

include(cmake/Install.cmake)

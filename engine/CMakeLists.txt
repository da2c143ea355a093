cmake_minimum_required(VERSION 3.24)
project(TurnstoneEngine VERSION 1.0.0 LANGUAGES CXX)

include(cmake/CompilerOptions.cmake)
find_package(hwy 1.0 REQUIRED)

# Highway compiles each of these once for every instruction set, by including it again. So they
# cannot be joined with other files.
set(kernels
    src/area/area.cpp
    src/compare/ssim.cpp
    src/image/rows.cpp
    src/orthogonal/transpose.cpp
    src/resample/cubic.cpp
    src/resample/nearest.cpp
    src/resample/planes.cpp
    src/resample/weighted.cpp
    src/reversible/all_pass.cpp
    src/scale/scale_kernels.cpp
    src/shear/group_kernels.cpp
    src/sinc/sinc_filter.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(turnstone-engine STATIC ${kernels}
    src/compare/compare.cpp
    src/geometry/canvas.cpp
    src/geometry/turn.cpp
    src/image/checks.cpp
    src/image/image.cpp
    src/image/lookahead.cpp
    src/image/pixel.cpp
    src/image/pixel_format.cpp
    src/image/result_format.cpp
    src/image/row_converter.cpp
    src/image/row_writer.cpp
    src/orthogonal/orient.cpp
    src/orthogonal/orient_mapping.cpp
    src/orthogonal/orientation.cpp
    src/resample/light.cpp
    src/resample/sample_grid.cpp
    src/resample/sampled_mapping.cpp
    src/reversible/reversible_mapping.cpp
    src/reversible/sheet.cpp
    src/rotation/layout.cpp
    src/rotation/method.cpp
    src/rotation/rotate.cpp
    src/rotation/unrotate.cpp
    src/scale/scale.cpp
    src/scale/tent_filter.cpp
    src/shear/column_runs.cpp
    src/shear/column_slide.cpp
    src/shear/in_place.cpp
    src/shear/shear_copier.cpp
    src/shear/shear_mapping.cpp
    src/shear/shears.cpp
    src/sinc/sinc_mapping.cpp
    src/skew/backdrop.cpp
    src/skew/byte_reader.cpp
    src/skew/edges.cpp
    src/skew/fill.cpp
    src/skew/grey_image.cpp
    src/skew/horizon_cue.cpp
    src/skew/join_edges.cpp
    src/skew/level_range.cpp
    src/skew/lines_cue.cpp
    src/skew/margins_cue.cpp
    src/skew/marks.cpp
    src/skew/outline_cue.cpp
    src/skew/profile.cpp
    src/skew/reduction.cpp
    src/skew/scenery.cpp
    src/skew/skew.cpp
    src/skew/step_links.cpp
    src/skew/strata.cpp
    src/skew/text_cue.cpp
    src/skew/text_direction.cpp
    src/skew/text_rows.cpp
    src/skew/verticals_cue.cpp
    src/skew/weighing.cpp
    src/spin/embedding.cpp
    src/spin/scorer.cpp
    src/spin/silhouette.cpp
    src/spin/spin.cpp
    src/sprite/patch.cpp
    src/sprite/sprite_mapping.cpp
    src/support/tasks.cpp)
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
    # Only these pay for their build time. The kernels use nothing that later kinds of AVX-512 add,
    # and they need vectors of a known width. Other processors get the portable fallback.
    "HWY_DISABLED_TARGETS=(~(HWY_AVX3|HWY_AVX2|HWY_SSE4|HWY_NEON|HWY_EMU128|HWY_SCALAR))"
    # The portable fallback is compiled everywhere, so that it can be tested everywhere.
    HWY_COMPILE_ALL_ATTAINABLE
    CACHE INTERNAL "")
target_compile_definitions(turnstone-engine PRIVATE ${TURNSTONE_HIGHWAY_DEFINITIONS})

# A fused multiply-add rounds differently, and results must not depend on the processor.
target_compile_options(turnstone-engine PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off>)

include(cmake/Install.cmake)

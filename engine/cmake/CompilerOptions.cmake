include_guard(GLOBAL)

option(TURNSTONE_WARNINGS_AS_ERRORS "Stop the build at any compiler warning" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

function(turnstone_set_compiler_options target)
    target_compile_features(${target} PUBLIC cxx_std_20)
    set_target_properties(${target} PROPERTIES
        CXX_EXTENSIONS OFF
        COMPILE_WARNING_AS_ERROR ${TURNSTONE_WARNINGS_AS_ERRORS})
    # Sizes and indices are signed throughout, so indexing a container converts the sign. Clang
    # counts that under -Wconversion; GCC does not.
    target_compile_options(${target} PRIVATE
        "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-Wall;-Wextra;-Wconversion;-Wno-sign-conversion>")
endfunction()

# Fails if a file in engine/src includes something from a layer that is not below its own.
cmake_minimum_required(VERSION 3.24)

# From the bottom up. Folders on one line know nothing of one another.
set(layers
    "support"
    "image"
    "geometry"
    "orthogonal resample"
    "area shear sinc sprite"
    "reversible"
    "rotation"
    "compare scale skew spin")
# The public headers that declare more than values, and the folders that implement them.
set(home_of_orient orthogonal)
set(home_of_rotate rotation)
foreach(name compare scale skew spin)
    set(home_of_${name} ${name})
endforeach()

set(height 0)
foreach(layer IN LISTS layers)
    separate_arguments(layer)
    foreach(folder IN LISTS layer)
        set(height_of_${folder} ${height})
    endforeach()
    math(EXPR height "${height} + 1")
endforeach()

file(GLOB_RECURSE files RELATIVE ${SOURCES}/engine/src ${SOURCES}/engine/src/*)
if(NOT files)
    message(FATAL_ERROR "There are no files in ${SOURCES}/engine/src")
endif()
foreach(file IN LISTS files)
    cmake_path(GET file PARENT_PATH own)
    if(NOT DEFINED height_of_${own})
        message(SEND_ERROR "${file} is in no layer")
    endif()
    file(STRINGS ${SOURCES}/engine/src/${file} lines REGEX "^#include")
    foreach(line IN LISTS lines)
        set(used "")
        if(line MATCHES "\"([a-z]+)/")
            set(used ${CMAKE_MATCH_1})
        elseif(line MATCHES "<turnstone/([a-z_]+)")
            set(used "${home_of_${CMAKE_MATCH_1}}")
        endif()
        if(used AND NOT used STREQUAL own AND NOT height_of_${used} LESS height_of_${own})
            message(SEND_ERROR "${file} points back up: ${line}")
        endif()
    endforeach()
endforeach()

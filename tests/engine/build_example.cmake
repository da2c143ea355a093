# Builds and runs the example in docs/engine.md, just as it stands there, with Qt out of reach.
# WAY is find-package or fetch-content.

function(run)
    execute_process(COMMAND ${ARGV} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# The block of the manual that starts with `start`.
function(block_from_manual result start)
    file(READ ${SOURCES}/docs/engine.md manual)
    if(NOT manual MATCHES "```[a-z]+\n(${start}[^`]*)```")
        message(FATAL_ERROR "docs/engine.md has no block that starts with ${start}")
    endif()
    set(${result} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

file(REMOVE_RECURSE ${WORK})
if(WAY STREQUAL "find-package")
    run(${CMAKE_COMMAND} --install ${BUILD} --component engine --prefix ${WORK}/prefix)
    block_from_manual(use "find_package")
else()
    # A repository of the files as they are now, committed or not.
    file(COPY ${SOURCES}/CMakeLists.txt ${SOURCES}/engine DESTINATION ${WORK}/repository)
    set(git git -C ${WORK}/repository -c user.name=test -c user.email=test@example.invalid
            -c commit.gpgsign=false)
    run(${git} init --quiet --initial-branch=main)
    run(${git} add --all)
    run(${git} commit --quiet --message=Snapshot)
    block_from_manual(use "include.FetchContent")
endif()

block_from_manual(program "#include")
file(WRITE ${WORK}/example/main.cpp "${program}")
file(WRITE ${WORK}/example/CMakeLists.txt
    "cmake_minimum_required(VERSION 3.24)\nproject(Example CXX)\nadd_executable(example main.cpp)\n${use}")
# This tests the packaging, so one instruction set will do, unoptimised.
run(${CMAKE_COMMAND} -S ${WORK}/example -B ${WORK}/build --no-warn-unused-cli
    -DCMAKE_PREFIX_PATH=${WORK}/prefix -DTURNSTONE_URL=file://${WORK}/repository
    -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
    -DCMAKE_CXX_FLAGS=-DHWY_COMPILE_ONLY_STATIC)
run(${CMAKE_COMMAND} --build ${WORK}/build --parallel 2)

execute_process(COMMAND ${WORK}/build/example OUTPUT_VARIABLE printed COMMAND_ERROR_IS_FATAL ANY)
block_from_manual(expected "[0-9]+ x")
if(NOT printed STREQUAL expected)
    message(FATAL_ERROR "The example printed ${printed}, but the manual says ${expected}")
endif()

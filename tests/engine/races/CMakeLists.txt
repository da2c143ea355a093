# The engine under ThreadSanitizer. It is a project of its own, because all of its code must be
# instrumented, and Qt is not.
cmake_minimum_required(VERSION 3.24)
project(TurnstoneRaces LANGUAGES CXX)

add_compile_options(-fsanitize=thread)
add_link_options(-fsanitize=thread)
add_subdirectory(../../../engine engine)

add_executable(engine-races main.cpp)
turnstone_set_compiler_options(engine-races)
target_include_directories(engine-races PRIVATE ../../..)
target_link_libraries(engine-races PRIVATE Turnstone::Engine)

enable_testing()
add_test(NAME engine.races COMMAND engine-races)

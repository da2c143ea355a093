add_executable(turnstone-cli
    arguments.cpp
    commands.cpp
    console.cpp
    guards.cpp
    help.cpp
    main.cpp
    measure_commands.cpp
    options.cpp
    save_commands.cpp
    spin_commands.cpp)
turnstone_set_compiler_options(turnstone-cli)
target_link_libraries(turnstone-cli PRIVATE turnstone-text)
install(TARGETS turnstone-cli COMPONENT programs)

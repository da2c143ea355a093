add_executable(turnstone-cli
    arguments.cpp
    batch_command.cpp
    commands.cpp
    console.cpp
    edit_commands.cpp
    file_identity.cpp
    guards.cpp
    help.cpp
    main.cpp
    measure_commands.cpp
    options.cpp
    spin_commands.cpp)
turnstone_set_compiler_options(turnstone-cli)
target_link_libraries(turnstone-cli PRIVATE turnstone-shared)
install(TARGETS turnstone-cli COMPONENT programs)

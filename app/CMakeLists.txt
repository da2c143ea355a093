add_subdirectory(io)
add_subdirectory(shared)
add_subdirectory(cli)
add_subdirectory(desktop)

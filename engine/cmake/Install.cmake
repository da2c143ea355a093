include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Turnstone)
# A program written against one release works with every later one.
write_basic_package_version_file(TurnstoneConfigVersion.cmake COMPATIBILITY AnyNewerVersion)

install(TARGETS turnstone-engine EXPORT TurnstoneTargets
    ARCHIVE COMPONENT engine
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/turnstone TYPE INCLUDE COMPONENT engine)
install(EXPORT TurnstoneTargets NAMESPACE Turnstone:: DESTINATION ${package_folder} COMPONENT engine)
install(FILES cmake/TurnstoneConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/TurnstoneConfigVersion.cmake
    DESTINATION ${package_folder} COMPONENT engine)

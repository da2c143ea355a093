# The .deb holds the two programs. The engine's headers and library come with `cmake --install`.
set(CPACK_PACKAGE_NAME turnstone)
set(CPACK_PACKAGE_CONTACT "The Turnstone project" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench and command line for image rotation")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Turnstone turns and straightens images, and keeps their depth, palette and\nmetadata. Its window compares rotation by shear with area mapping.")
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} Turnstone programs /)
set(CPACK_STRIP_FILES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these at run time, so the linker's list does not show them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, qt6-wayland, fonts-wqy-microhei")
include(CPack)

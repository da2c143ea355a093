file(GLOB icons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.svg)
qt_add_library(turnstone-icons STATIC)
qt_add_resources(turnstone-icons icons PREFIX / FILES ${icons})

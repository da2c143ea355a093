find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB sources CONFIGURE_DEPENDS *.ts)
qt_add_library(turnstone-translations STATIC)
qt_add_lrelease(turnstone-translations TS_FILES ${sources} QM_FILES_OUTPUT_VARIABLE compiled
    NO_GLOBAL_TARGET OPTIONS -silent)
qt_add_resources(turnstone-translations translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

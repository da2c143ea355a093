file(GLOB icons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.svg)
qt_add_library(turnstone-icons STATIC)
qt_add_resources(turnstone-icons icons PREFIX / FILES ${icons})

function(turnstone_install folder)
    install(FILES ${ARGN} DESTINATION ${CMAKE_INSTALL_DATADIR}/${folder} COMPONENT programs)
endfunction()

turnstone_install(applications turnstone.desktop)
turnstone_install(icons/hicolor/scalable/apps icons/turnstone.svg)
turnstone_install(metainfo org.turnstone.Turnstone.metainfo.xml)
turnstone_install(man/man1 turnstone.1 turnstone-cli.1)
turnstone_install(bash-completion/completions completion.bash RENAME turnstone)
turnstone_install(bash-completion/completions completion.bash RENAME turnstone-cli)
turnstone_install(doc/turnstone ../README.md)
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/turnstone COMPONENT programs)

include(Package.cmake)

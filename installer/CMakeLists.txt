# What `cmake --install` lays out, and the Debian package that CPack makes of it.
include(GNUInstallDirs)
set(manual "${CMAKE_INSTALL_DATADIR}/doc/earthmat")

install(TARGETS earthmat earthmat-cli)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/resources/examples" DESTINATION "${CMAKE_INSTALL_DATADIR}/earthmat")
# Laid out as in the source tree, so that the pages' links hold.
install(FILES "${PROJECT_SOURCE_DIR}/README.md" "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION "${manual}")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" DESTINATION "${manual}")

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
endif()

set(icon "${PROJECT_SOURCE_DIR}/resources/icons/earthmat.svg")
set(icons "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable")
install(FILES "${icon}" DESTINATION "${icons}/apps")
install(FILES "${icon}" DESTINATION "${icons}/mimetypes" RENAME application-x-earthmat.svg)
install(FILES earthmat.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
install(FILES earthmat.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")

# Fills in a file's @variables@, and installs it compressed as Debian wants: fully, and with no time stamp.
function(install_compressed name destination)
    set(filled "${CMAKE_CURRENT_BINARY_DIR}/${name}")
    configure_file("${name}" "${filled}" @ONLY)
    execute_process(COMMAND gzip -9 --no-name --keep --force "${filled}" COMMAND_ERROR_IS_FATAL ANY)
    install(FILES "${filled}.gz" DESTINATION "${destination}")
endfunction()

set(CPACK_PACKAGE_CONTACT "Earthmat project <earthmat@earthmat.invalid>")
string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
install_compressed(earthmat.1 "${CMAKE_INSTALL_MANDIR}/man1")
install_compressed(earthmat-cli.1 "${CMAKE_INSTALL_MANDIR}/man1")
install_compressed(changelog "${manual}")
install(FILES copyright DESTINATION "${manual}")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME earthmat)
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench for substation earthing (grounding) design")
set(CPACK_PACKAGE_DESCRIPTION "\
Earthmat fits a layered soil model to field readings, solves the earth grid
that you draw, and checks its touch and step voltages against IEEE 80,
EN 50522 or UK practice. It prints the design report for approval.

This package has the workbench, the command line, the examples and the manual.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which shlibdeps cannot see. Qt's plugins come with the libraries that it does see:
# xcb, offscreen and JPEG with libqt6gui6, SVG with libqt6svg6, and CUPS with libqt6printsupport6.
set(loaded
    fonts-dejavu-core fonts-droid-fallback # the report's face, and one for East Asian names
    libgl1 libgl1-mesa-dri # the 3D view
    proj-data # the coordinate systems
    hicolor-icon-theme shared-mime-info)
list(JOIN loaded ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
include(CPack)

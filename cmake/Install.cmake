# `cmake --install`, and the Debian package that `cpack` makes of it.
include(CMakePackageConfigHelpers)
set(share ${CMAKE_INSTALL_DATADIR})
set(docs ${share}/doc/platen)
set(generated ${PROJECT_BINARY_DIR}/generated)

install(TARGETS platen_cli platen_c platen_cxx EXPORT Platen)
install(TARGETS platen_http platen_sqlite DESTINATION ${CMAKE_INSTALL_LIBDIR}/platen)
list(TRANSFORM PLATEN_PUBLIC_FOLDERS APPEND /platen OUTPUT_VARIABLE header_folders)
install(DIRECTORY ${header_folders} TYPE INCLUDE)
install(FILES api/public/platen/platen.h TYPE INCLUDE)

write_basic_package_version_file(PlatenConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT Platen NAMESPACE Platen:: FILE PlatenTargets.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Platen)
install(FILES cmake/PlatenConfig.cmake cmake/PlatenReceipt.cmake ${PROJECT_BINARY_DIR}/PlatenConfigVersion.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Platen)
file(RELATIVE_PATH prefix_from_pkgconfig /prefix/${CMAKE_INSTALL_LIBDIR}/pkgconfig /prefix)
configure_file(cmake/platen.pc.in platen.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/platen.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

add_custom_command(
  OUTPUT ${generated}/platen.1.gz ${generated}/platen ${generated}/platen.fish ${generated}/font-licences.txt
  COMMAND platen_cli generate man -o ${generated}/platen.1
  COMMAND gzip -9nf ${generated}/platen.1
  COMMAND platen_cli generate bash -o ${generated}/platen
  COMMAND platen_cli generate fish -o ${generated}/platen.fish
  COMMAND platen_cli generate licences -o ${generated}/font-licences.txt
  DEPENDS platen_cli
  VERBATIM)
add_custom_target(platen_help_files ALL DEPENDS ${generated}/platen.1.gz)
install(FILES ${generated}/platen.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${generated}/platen DESTINATION ${share}/bash-completion/completions)
install(FILES ${generated}/platen.fish DESTINATION ${share}/fish/vendor_completions.d)
install(FILES templates/platen.xsd DESTINATION ${share}/platen)
install(FILES apps/server/openapi.json DESTINATION ${share}/platen)
# The unit needs the program's whole path, and the prefix is not known until it is installed.
install(CODE "set(program [[${CMAKE_INSTALL_BINDIR}/platen]])")
install(CODE "set(unit [[${PROJECT_SOURCE_DIR}/apps/server/platen.service.in]])")
install(CODE [[
  get_filename_component(prefix "${CMAKE_INSTALL_PREFIX}/" ABSOLUTE)
  cmake_path(ABSOLUTE_PATH program BASE_DIRECTORY "${prefix}")
  configure_file("${unit}" "$ENV{DESTDIR}${prefix}/lib/systemd/system/platen.service" @ONLY)
  list(APPEND CMAKE_INSTALL_MANIFEST_FILES "${prefix}/lib/systemd/system/platen.service")]])
install(DIRECTORY examples DESTINATION ${share}/platen PATTERN __pycache__ EXCLUDE)
install(FILES README.md LICENSE ${generated}/font-licences.txt DESTINATION ${docs})
install(DIRECTORY docs DESTINATION ${docs})
install(FILES LICENSE DESTINATION ${docs} RENAME copyright)

# The notices of the libraries whose code is inside the program.
foreach(package libicu-dev libpugixml-dev libstb-dev libmd-dev libminizip-dev libfmt-dev libcli11-dev libtomlplusplus-dev
    nlohmann-json3-dev libjs-codemirror)
  if(EXISTS /usr/share/doc/${package}/copyright)
    install(FILES /usr/share/doc/${package}/copyright DESTINATION ${docs}/licences RENAME ${package}.txt)
  endif()
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME platen)
set(CPACK_PACKAGE_CONTACT "The Platen authors")
set(CPACK_PACKAGE_DESCRIPTION "Platen typesets XML templates and their data at a thermal printer's resolution,
and writes the smallest program that is safe on the model. This package has the
program, and the C and C++ libraries with their headers.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-cjk, librsvg2-2, libwebp7")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS xdg-utils)
include(CPack)

file(GLOB cli_sources CONFIGURE_DEPENDS *.cpp)
add_library(platen_commands OBJECT ${cli_sources})
target_link_libraries(platen_commands PUBLIC platen_server platen_studio PRIVATE platen_dep::CLI11)
platen_join_sources(platen_commands)
platen_warnings(platen_commands)
platen_library_flags(platen_commands)
platen_use_precompiled_headers(platen_commands platen_library_headers)
set_source_files_properties(fmt_inside.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

add_executable(platen_cli)
add_executable(Platen::cli ALIAS platen_cli)
set_target_properties(platen_cli PROPERTIES OUTPUT_NAME platen EXPORT_NAME cli RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(platen_cli PRIVATE platen_commands platen_api)
# Where the program finds its modules.
file(RELATIVE_PATH modules /prefix/${CMAKE_INSTALL_BINDIR} /prefix/${CMAKE_INSTALL_LIBDIR}/platen)
set_target_properties(platen_cli PROPERTIES BUILD_RPATH $ORIGIN INSTALL_RPATH $ORIGIN/${modules})
if(PLATEN_FAST_START AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  # Loading and relocating shared libraries takes longer than compiling a receipt.
  set_target_properties(platen_cli PROPERTIES PLATEN_STATIC ON)
  target_link_options(platen_cli PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed LINKER:--gc-sections)
  # Were that runtime exported, a module would throw with it and unwind with the system's, which aborts.
  target_link_options(platen_cli PRIVATE LINKER:--exclude-libs,ALL)
endif()

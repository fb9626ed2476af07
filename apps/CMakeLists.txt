# The apps are compiled against the public headers alone. Which library stands behind those is chosen at the last link.
platen_library(apps_common IN common EXCLUDE ^common/http/)
target_include_directories(platen_apps_common PUBLIC ${PLATEN_PUBLIC_FOLDERS})
target_link_libraries(platen_apps_common PUBLIC platen_dep::fmt platen_dep::json platen_dep::md Threads::Threads
  ${CMAKE_DL_LIBS})
if(EMSCRIPTEN)
  return()  # bindings/js/wasm links the commands that need no link or server.
endif()

# platen_module(<name> <folder> <library>)
# platen-<name>.so, which the program loads only for the commands that need that library.
function(platen_module name folder library)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(platen_${name} MODULE ${sources})
  platen_join_sources(platen_${name})
  set_target_properties(platen_${name} PROPERTIES
    PREFIX "" OUTPUT_NAME platen-${name} LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_include_directories(platen_${name} PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(platen_${name} PRIVATE ${library})
  platen_warnings(platen_${name})
endfunction()

find_package(PkgConfig REQUIRED)
pkg_check_modules(httplib QUIET IMPORTED_TARGET GLOBAL cpp-httplib)
if(NOT httplib_FOUND)
  message(FATAL_ERROR "Platen needs cpp-httplib. On Debian, install libcpp-httplib-dev (scripts/setup installs all that "
    "is needed).")
endif()
platen_module(http common/http PkgConfig::httplib)

add_subdirectory(server)
add_subdirectory(studio)
add_subdirectory(cli)

platen_library(api EXCLUDE ^c/)
target_link_libraries(platen_api PUBLIC platen_printing PRIVATE platen_dep::json)
set_target_properties(platen_api PROPERTIES CXX_VISIBILITY_PRESET default)
set_source_files_properties(platen.cpp PROPERTIES COMPILE_DEFINITIONS PLATEN_VERSION="${PROJECT_VERSION}")
if(EMSCRIPTEN)
  return()  # bindings/js/wasm links the rest.
endif()

# platen_shared_library(<target> <name> <exported name> <export map> <source>...)
function(platen_shared_library target name export_name map)
  add_library(${target} SHARED ${ARGN})
  add_library(Platen::${export_name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${name} EXPORT_NAME ${export_name} VERSION ${PROJECT_VERSION} SOVERSION 0
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} INSTALL_RPATH $ORIGIN LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/${map})
  target_link_options(${target} PRIVATE
    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/${map} LINKER:--gc-sections)
  # <platen.h> works as well as <platen/platen.h>.
  target_include_directories(${target} PUBLIC
    "$<BUILD_INTERFACE:${PLATEN_PUBLIC_FOLDERS};${CMAKE_CURRENT_SOURCE_DIR}/public/platen>"
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  platen_warnings(${target})
endfunction()

platen_shared_library(platen_cxx platenxx cxx exports.map $<TARGET_OBJECTS:platen_api>)
target_link_libraries(platen_cxx PRIVATE platen_printing)
# Its structures are passed by value and may grow, so only its source stays compatible from one release to the next.
set_target_properties(platen_cxx PROPERTIES SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
target_compile_features(platen_cxx INTERFACE cxx_std_17)

file(GLOB c_sources CONFIGURE_DEPENDS c/*.cpp)
platen_shared_library(platen_c platen platen c/exports.map ${c_sources})
target_include_directories(platen_c PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(platen_c PUBLIC platen_cxx)

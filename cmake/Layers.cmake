# Warnings for every target of ours, tests included.
function(platen_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(${target} PRIVATE -Wno-restrict)  # GCC 12 misfires on std::string (its bug 105329).
  endif()
  if(PLATEN_WARNINGS_AS_ERRORS)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()

# Every library waits for this check, so an include that points the wrong way stops the build.
set(layers core fonts layout targets compiler printing api apps)
list(TRANSFORM layers APPEND /*.[ch]* OUTPUT_VARIABLE patterns)
file(GLOB_RECURSE layered_files CONFIGURE_DEPENDS ${patterns})
add_custom_command(OUTPUT includes.checked
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/CheckIncludes.cmake
  COMMAND ${CMAKE_COMMAND} -E touch includes.checked
  DEPENDS ${layered_files} cmake/CheckIncludes.cmake
  COMMENT "Checking the order of includes"
  VERBATIM)
add_custom_target(platen_include_order DEPENDS includes.checked)

function(platen_library_flags target)
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

include(${CMAKE_CURRENT_LIST_DIR}/JoinedSources.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/PrecompiledHeaders.cmake)
platen_precompiled_headers(platen_library_headers)
platen_library_flags(platen_library_headers)

# platen_library(<name> [IN <folder>...] [EXCLUDE <regex>])
# The static library platen_<name>, from every source in and below those folders (default: the current one). A folder
# `public` holds the layer's part of the API, which is included as "platen/NAME".
function(platen_library name)
  cmake_parse_arguments(ARG "" "EXCLUDE" "IN" ${ARGN})
  set(patterns *.cpp)
  if(ARG_IN)
    list(TRANSFORM ARG_IN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  endif()
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
  if(ARG_EXCLUDE)
    list(FILTER sources EXCLUDE REGEX ${ARG_EXCLUDE})
  endif()
  if(PLATEN_LEFT_OUT_OF_${name})  # A port says so.
    list(FILTER sources EXCLUDE REGEX ${PLATEN_LEFT_OUT_OF_${name}})
  endif()
  add_library(platen_${name} STATIC ${sources})
  platen_join_sources(platen_${name})
  platen_library_flags(platen_${name})
  platen_use_precompiled_headers(platen_${name} platen_library_headers)
  target_include_directories(platen_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  if(IS_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/public)
    target_include_directories(platen_${name} PUBLIC public)
  endif()
  add_dependencies(platen_${name} platen_include_order)
  platen_warnings(platen_${name})
endfunction()

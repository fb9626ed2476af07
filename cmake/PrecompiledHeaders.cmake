# A third of GCC's time would go on reading the same few headers again for each file, so they are read once.
# -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON turns this off.
set(PLATEN_COMMON_HEADERS algorithm array chrono cmath filesystem functional map memory mutex optional set span sstream
  string thread unordered_map variant vector fmt/format.h)
list(TRANSFORM PLATEN_COMMON_HEADERS REPLACE "(.+)" "<\\1>")

# platen_precompiled_headers(<name> [<header>...])
# The target <name>, which holds the common headers and those named. Give it the compiler flags of its users.
function(platen_precompiled_headers name)
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  target_link_libraries(${name} PRIVATE platen_dep::fmt)
  target_precompile_headers(${name} PRIVATE ${PLATEN_COMMON_HEADERS} ${ARGN})
  platen_warnings(${name})
endfunction()

# platen_use_precompiled_headers(<target> <name>)
# Clang refuses a precompiled header over small differences in flags, so only GCC uses one.
function(platen_use_precompiled_headers target name)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
    target_precompile_headers(${target} REUSE_FROM ${name})
  endif()
endfunction()

find_package(Catch2 QUIET)
if(NOT Catch2_FOUND)
  message(FATAL_ERROR "The tests need Catch2. On Debian, install catch2, or configure with -DPLATEN_BUILD_TESTS=OFF.")
endif()
include(Catch)

add_library(platen_test_main STATIC support/main.cpp)
target_link_libraries(platen_test_main PUBLIC Catch2::Catch2)
target_include_directories(platen_test_main PUBLIC ${PROJECT_SOURCE_DIR})
# Test code is not optimised: it compiles several times faster, and the code under test is what takes the time.
target_compile_options(platen_test_main PUBLIC -O0)
target_compile_definitions(platen_test_main PUBLIC
  PLATEN_SOURCE_DIR="${PROJECT_SOURCE_DIR}" PLATEN_PROGRAM_DIR="${PROJECT_BINARY_DIR}")
platen_warnings(platen_test_main)

platen_precompiled_headers(platen_test_headers support/catch.h)
target_link_libraries(platen_test_headers PRIVATE Catch2::Catch2)
target_compile_options(platen_test_headers PRIVATE -O0)

# platen_tests(<name> <library>...)
# The test program <name>_tests, from the sources in the current folder.
function(platen_tests name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_tests ${sources})
  platen_join_sources(${name}_tests)
  target_link_libraries(${name}_tests PRIVATE platen_test_main ${ARGN})
  platen_warnings(${name}_tests)
  platen_use_precompiled_headers(${name}_tests platen_test_headers)
  catch_discover_tests(${name}_tests TEST_PREFIX "${name}: ")
endfunction()

file(GLOB_RECURSE suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
list(REMOVE_ITEM suites CMakeLists.txt)
foreach(suite IN LISTS suites)
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()

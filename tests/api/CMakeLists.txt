# These tests see what a user does: the public headers and the shared libraries.
platen_tests(api Platen::platen Threads::Threads platen_dep::zlib)

# The printing examples, in the oldest standards that the headers promise.
add_executable(print_order ${PROJECT_SOURCE_DIR}/examples/cpp/print_order.cpp)
add_executable(print_ticket ${PROJECT_SOURCE_DIR}/examples/c/print_ticket.c)
set_target_properties(print_order print_ticket PROPERTIES CXX_STANDARD 17 C_STANDARD 99)

# The program once more, with nothing of Platen but the shared library.
add_executable(platen_on_shared_library)
target_link_libraries(platen_on_shared_library PRIVATE platen_commands)

foreach(program print_order print_ticket platen_on_shared_library)
  target_link_libraries(${program} PRIVATE Platen::platen)
  platen_warnings(${program})
  add_dependencies(api_tests ${program})
endforeach()
add_dependencies(api_tests platen_cli)
target_compile_definitions(api_tests PRIVATE PLATEN_USER_PROGRAMS="${CMAKE_CURRENT_BINARY_DIR}")

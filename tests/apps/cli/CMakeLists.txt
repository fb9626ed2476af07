platen_tests(cli)
add_dependencies(cli_tests platen_cli)
string(COMPARE NOTEQUAL "${PLATEN_SANITIZERS}" "" sanitized)
target_compile_definitions(cli_tests PRIVATE PLATEN_SANITIZED=${sanitized})

if(PLATEN_FAST_START)
  # One call of a function that fmt_inside.cpp lacks would add these, and a sixth to the time of a start.
  add_test(NAME "cli:the program loads no C++ library" COMMAND ldd $<TARGET_FILE:platen_cli>)
  set_tests_properties("cli:the program loads no C++ library" PROPERTIES FAIL_REGULAR_EXPRESSION "libstdc|libfmt|libicu")
endif()

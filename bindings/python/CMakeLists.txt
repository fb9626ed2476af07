# What the wheel holds: the C library, and the program on the shared library, so that the fonts and ICU are in it once.
add_executable(platen_python_command EXCLUDE_FROM_ALL)
set_target_properties(platen_python_command PROPERTIES OUTPUT_NAME platen)
target_link_libraries(platen_python_command PRIVATE platen_commands Platen::cxx)
add_custom_target(platen_python)
add_dependencies(platen_python platen_python_command platen_c platen_http platen_sqlite)

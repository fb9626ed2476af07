platen_tests(label platen_targets)
add_dependencies(label_tests platen_cli)

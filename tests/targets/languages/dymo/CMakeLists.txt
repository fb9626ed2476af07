platen_tests(dymo platen_targets)
add_dependencies(dymo_tests platen_cli)

platen_tests(star platen_targets)
add_dependencies(star_tests platen_cli)

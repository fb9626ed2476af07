platen_tests(tspl platen_targets)

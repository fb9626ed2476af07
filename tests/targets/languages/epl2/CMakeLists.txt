platen_tests(epl2 platen_targets)

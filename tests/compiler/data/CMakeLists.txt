platen_tests(data test_outline platen_dep::ICU platen_dep::zlib)

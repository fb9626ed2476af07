# Platen's interpreters must read other encoders' bytes. The npm package is installed into the build folder.
configure_file(package.json package.json COPYONLY)
configure_file(${PROJECT_SOURCE_DIR}/tests/bench/label_printer.cjs label_printer.cjs COPYONLY)
add_test(NAME label-peers
  COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/read_peers.py $<TARGET_FILE:platen_cli> ${CMAKE_CURRENT_BINARY_DIR})
set_tests_properties(label-peers PROPERTIES
  ENVIRONMENT "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/bench;npm_config_ignore_scripts=true")

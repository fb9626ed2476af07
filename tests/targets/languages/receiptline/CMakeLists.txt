# The interpreters for Star and for impact heads must find the picture that another author's encoder was given. It is
# installed into the build folder.
configure_file(package.json package.json COPYONLY)
add_test(NAME receiptline/install COMMAND npm install --silent --no-audit --no-fund --ignore-scripts --prefer-offline)
set_tests_properties(receiptline/install PROPERTIES FIXTURES_SETUP receiptline)

add_test(NAME receiptline/dots COMMAND node ${CMAKE_CURRENT_SOURCE_DIR}/compare.cjs $<TARGET_FILE:platen_cli>)
set_tests_properties(receiptline/dots PROPERTIES
  FIXTURES_REQUIRED receiptline ENVIRONMENT NODE_PATH=${CMAKE_CURRENT_BINARY_DIR}/node_modules)

# Debian's Selenium is installed for Debian's Python, which need not be the first on the path.
find_program(PLATEN_PYTHON python3 HINTS /usr/bin)
# The tests of the page run in one process, to share one browser.
add_test(NAME "studio: page" COMMAND ${PLATEN_PYTHON} -B -m unittest discover -p "page_*_test.py"
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
add_test(NAME "studio: requests" COMMAND ${PLATEN_PYTHON} -B -m unittest requests_test
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties("studio: page" "studio: requests" PROPERTIES ENVIRONMENT PLATEN=$<TARGET_FILE:platen_cli> TIMEOUT 1200)

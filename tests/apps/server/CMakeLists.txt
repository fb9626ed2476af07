find_program(PLATEN_PYTHON python3 HINTS /usr/bin)
foreach(suite test_tills.Sharing test_tills.Routing test_tills.PrintersFile
    test_server.Crowd test_server.Keys test_server.Templates test_server.Manual test_server.Guards)
  string(REGEX REPLACE ".*\\." "" name ${suite})
  add_test(NAME "tills: ${name}" COMMAND ${PLATEN_PYTHON} -B -m unittest ${suite}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties("tills: ${name}" PROPERTIES ENVIRONMENT PLATEN=$<TARGET_FILE:platen_cli> TIMEOUT 600)
endforeach()

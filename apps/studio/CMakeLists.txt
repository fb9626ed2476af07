find_path(PLATEN_codemirror_DIR lib/codemirror.js PATHS /usr/share/javascript/codemirror /usr/share/nodejs/codemirror)
if(NOT PLATEN_codemirror_DIR)
  message(FATAL_ERROR "Platen's studio needs CodeMirror 5. On Debian, install libjs-codemirror "
    "(scripts/setup installs all that is needed).")
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(platen_studio STATIC ${sources})
platen_join_sources(platen_studio)
target_link_libraries(platen_studio PUBLIC platen_apps_common ${CMAKE_DL_LIBS})
add_dependencies(platen_studio platen_http)
platen_warnings(platen_studio)

file(GLOB_RECURSE page CONFIGURE_DEPENDS page/*.html page/*.css page/*.js page/*.svg)
foreach(file lib/codemirror.js lib/codemirror.css mode/xml/xml.js mode/javascript/javascript.js addon/mode/overlay.js
    addon/hint/show-hint.js addon/hint/show-hint.css addon/hint/xml-hint.js)
  cmake_path(GET file FILENAME name)
  list(APPEND page codemirror/${name}=${PLATEN_codemirror_DIR}/${file})
endforeach()
platen_embed(platen_studio studio_page_files PUBLIC_TYPE BASE ${CMAKE_CURRENT_SOURCE_DIR}/page FILES ${page})

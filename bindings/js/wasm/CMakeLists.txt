# Two modules: `library`, which is the C API, and `command`, which is the command line.

function(platen_wasm_module name)
  add_executable(platen_${name} built_in_files.cpp icu_data.cpp ${ARGN})
  set_target_properties(platen_${name} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/imports.cjs)
  target_include_directories(platen_${name} SYSTEM PRIVATE ${PLATEN_WASM_LIBRARIES}/include/icu-internal)
  target_link_libraries(platen_${name} PRIVATE platen_api platen_dep::ICU platen_dep::zlib)
  target_link_options(platen_${name} PRIVATE --js-library=${CMAKE_CURRENT_SOURCE_DIR}/imports.cjs
    -sMODULARIZE -sEXPORT_ES6 -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=4MB -sDYNAMIC_EXECUTION=0 -sMIN_NODE_VERSION=200000
    -Wno-version-check)  # conda-forge has Binaryen 121, and Emscripten asks for 123.
  platen_join_sources(platen_${name})
  platen_warnings(platen_${name})
endfunction()

file(GLOB c_api CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/api/c/*.cpp)
platen_wasm_module(library ${c_api} disk.cpp link.cpp)
set(header ${PROJECT_SOURCE_DIR}/api/public/platen/platen.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
file(READ ${header} declarations)
string(REGEX MATCHALL "platen_[a-z_]+\\(" functions "${declarations}")
list(TRANSFORM functions REPLACE "(.+)\\(" "_\\1")
list(REMOVE_ITEM functions _platen_printer_open)
list(JOIN functions "," functions)
target_link_options(platen_library PRIVATE --no-entry -sENVIRONMENT=web,worker -sFILESYSTEM=0
  -sEXPORTED_RUNTIME_METHODS=HEAPU8,HEAPU32,ENV
  -sEXPORTED_FUNCTIONS=_malloc,_free,${functions} LINKER:--wrap=clock_gettime LINKER:--wrap=nanosleep)

file(GLOB commands CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/apps/cli/*.cpp)
list(FILTER commands EXCLUDE
  REGEX "/(calibrate|emulate|fmt_inside|link_flags|print|printer_dialogue|probe|serve|store|studio)\\.cpp$")
platen_wasm_module(command ${commands} ${PROJECT_SOURCE_DIR}/core/disk.cpp native_commands.cpp)
target_link_libraries(platen_command PRIVATE platen_apps_common platen_dep::CLI11)
target_link_options(platen_command PRIVATE -sENVIRONMENT=node -sNODERAWFS -sEXIT_RUNTIME -sEXPORTED_FUNCTIONS=_main,_malloc
  -sEXPORTED_RUNTIME_METHODS=HEAPU8,HEAPU32,ENV,FS)

get_target_property(fonts platen_fonts PLATEN_FILES)
list(JOIN fonts "\n" fonts)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/fonts.txt CONTENT "${fonts}\n")
file(COPY_FILE ${EMSCRIPTEN_ROOT_PATH}/LICENSE ${PROJECT_BINARY_DIR}/emscripten.txt)

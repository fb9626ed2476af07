# What a build with Emscripten changes in the layers below. PLATEN_WASM_LIBRARIES is what scripts/wasm-toolchain prints.
include(${CMAKE_CURRENT_LIST_DIR}/../libraries/flags.cmake)
set(CMAKE_FIND_ROOT_PATH ${PLATEN_WASM_LIBRARIES})
set(CMAKE_PREFIX_PATH /)
set(PLATEN_BUILD_TESTS OFF)
set(PLATEN_FAST_START OFF)
# fmt 9 checks formats while compiling in a way that newer Clangs refuse, and uses two things that they deprecate. The
# native build checks the same formats.
add_compile_definitions(FMT_CONSTEVAL=)
add_compile_options(-Wno-deprecated-declarations -Wno-deprecated-literal-operator)

# JavaScript supplies the files, the fonts and the links.
set(PLATEN_LEFT_OUT_OF_core "^disk\\.cpp")
set(PLATEN_LEFT_OUT_OF_fonts "^built_in_files\\.cpp")
set(PLATEN_LEFT_OUT_OF_printing "^device/|^link/(address|descriptor_link|device_link|open_link|serial_port|tcp_link)")
set(PLATEN_LEFT_OUT_OF_api "^(emulator|named_printers|printers_file)\\.cpp")
set(PLATEN_LEFT_OUT_OF_apps_common "http_server|module")

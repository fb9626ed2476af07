# The libraries that Platen needs, compiled for WebAssembly from Debian's sources. scripts/wasm-toolchain fetches those
# into SOURCES, a folder for each. The libraries' own build files would probe the system and build tools, so each
# library is named here by its files.
cmake_minimum_required(VERSION 3.25)
project(PlatenLibraries C CXX)
set(CMAKE_CXX_STANDARD 17)
include(${CMAKE_CURRENT_LIST_DIR}/flags.cmake)
add_compile_options(-w -DNDEBUG)

# library(<name> <folder> FILES <pattern>... [EXCEPT <regex>] [OPTIONS <flag>...])
function(library name folder)
  cmake_parse_arguments(ARG "" "EXCEPT" "FILES;OPTIONS" ${ARGN})
  list(TRANSFORM ARG_FILES PREPEND ${SOURCES}/${folder}/)
  file(GLOB files ${ARG_FILES})
  if(ARG_EXCEPT)
    list(FILTER files EXCLUDE REGEX "/(${ARG_EXCEPT})\\.c(pp)?$")
  endif()
  add_library(${name} STATIC ${files})
  target_include_directories(${name} PRIVATE ${SOURCES}/${folder} ${SOURCES}/zlib)
  target_compile_options(${name} PRIVATE -O2 ${ARG_OPTIONS})
  install(TARGETS ${name})
endfunction()

# headers(<destination> <pattern>...)
function(headers destination)
  list(TRANSFORM ARGN PREPEND ${SOURCES}/)
  file(GLOB files ${ARGN})
  install(FILES ${files} DESTINATION include/${destination})
endfunction()

library(z zlib FILES *.c EXCEPT "gz[a-z]+")
headers(. zlib/zlib.h zlib/zconf.h)
library(minizip minizip FILES unzip.c ioapi.c OPTIONS -DNOUNCRYPT -D_LARGEFILE64_SOURCE)
headers(minizip minizip/unzip.h minizip/ioapi.h)
library(csv libcsv FILES libcsv.c)
headers(. libcsv/csv.h)
library(pugixml pugixml/src FILES pugixml.cpp)
headers(. pugixml/src/*.hpp)
library(zint zint/backend FILES *.c EXCEPT "png|dllversion" OPTIONS -DNO_PNG -DZINT_NO_PNG)
headers(. zint/backend/zint.h)

file(WRITE ${PROJECT_BINARY_DIR}/config.h "#define HAVE_UNISTD_H 1\n")
library(md libmd/src FILES sha2.c sha256hl.c OPTIONS -I${SOURCES}/libmd/include -I${PROJECT_BINARY_DIR})
headers(. libmd/include/sha2.h)

# A glyph that overflows the rasteriser's pool is drawn in bands, which moves a few dots. The pool is an array of `long`,
# so with half the bytes it overflows just where a 64-bit system's does.
set(options ${SOURCES}/freetype/include/freetype/config/ftoption.h)
file(READ ${options} text)
string(REGEX REPLACE "(#define FT_RENDER_POOL_SIZE +)16384L" "\\18192L" text "${text}")
file(WRITE ${options} "${text}")
set(parts base/ftsystem base/ftinit base/ftdebug base/ftbase base/ftbbox base/ftbdf base/ftbitmap base/ftglyph base/ftmm
  base/ftstroke base/ftsynth autofit/autofit bdf/bdf cff/cff cid/type1cid gzip/ftgzip lzw/ftlzw pcf/pcf pfr/pfr psaux/psaux
  pshinter/pshinter psnames/psnames raster/raster sdf/sdf sfnt/sfnt smooth/smooth svg/svg truetype/truetype type1/type1
  type42/type42 winfonts/winfnt)
list(TRANSFORM parts APPEND .c)
library(freetype freetype/src FILES ${parts}
  OPTIONS -DFT2_BUILD_LIBRARY -DFT_CONFIG_OPTION_SYSTEM_ZLIB -I${SOURCES}/freetype/include)
install(DIRECTORY ${SOURCES}/freetype/include/ DESTINATION include/freetype2)

library(harfbuzz harfbuzz/src FILES harfbuzz.cc OPTIONS -fno-rtti -DHB_NO_MT -DHB_NO_GETENV -DHB_NO_SETLOCALE -DHB_NO_OPEN
  -DHB_NO_PRAGMA_GCC_DIAGNOSTIC_ERROR -DHAVE_FREETYPE -DHAVE_FT_GET_VAR_BLEND_COORDINATES -DHAVE_FT_DONE_MM_VAR
  -I${SOURCES}/freetype/include)
headers(harfbuzz harfbuzz/src/*.h)

# ICU has no data inside it, and no way to open a file: ../wasm/icu_data.cpp hands it each item that it asks for.
set(icu -Os -I${SOURCES}/icu/source/common -DU_STATIC_IMPLEMENTATION -DU_ENABLE_DYLOAD=0 -DUCONFIG_NO_SERVICE=1
  -DUCONFIG_NO_TRANSLITERATION=1 -DUCONFIG_NO_REGULAR_EXPRESSIONS=1 -DICU_NO_USER_DATA_OVERRIDE "-DICU_DATA_DIR=\"icu\"")
library(icuuc icu/source/common FILES *.cpp EXCEPT umapfile OPTIONS ${icu} -DU_COMMON_IMPLEMENTATION)
library(icui18n icu/source/i18n FILES *.cpp OPTIONS ${icu} -DU_I18N_IMPLEMENTATION)
library(icudata icu/source/stubdata FILES *.cpp OPTIONS ${icu})
headers(unicode icu/source/common/unicode/*.h icu/source/i18n/unicode/*.h)
headers(icu-internal icu/source/common/*.h)
file(GLOB icu_data ${SOURCES}/icu/source/data/in/icudt*l.dat)
install(FILES ${icu_data} DESTINATION share RENAME icu.dat)

# These are all in their headers, which are the same for every processor.
foreach(folder CLI fmt nlohmann stb toml++)
  install(DIRECTORY /usr/include/${folder} DESTINATION include)
endforeach()
file(WRITE ${PROJECT_BINARY_DIR}/stb.c "#define STB_IMAGE_IMPLEMENTATION\n#include \"/usr/include/stb/stb_image.h\"\n")
file(COPY /usr/include/fmt DESTINATION ${PROJECT_BINARY_DIR})
file(WRITE ${PROJECT_BINARY_DIR}/fmt.cpp "#include \"fmt/format-inl.h\"\n"
  "template char fmt::detail::decimal_point_impl(locale_ref);\n"
  "template fmt::detail::thousands_sep_result<char> fmt::detail::thousands_sep_impl(locale_ref);\n"
  "template fmt::detail::dragonbox::decimal_fp<float> fmt::detail::dragonbox::to_decimal(float) noexcept;\n"
  "template fmt::detail::dragonbox::decimal_fp<double> fmt::detail::dragonbox::to_decimal(double) noexcept;\n")
add_library(stb STATIC ${PROJECT_BINARY_DIR}/stb.c)
add_library(fmt STATIC ${PROJECT_BINARY_DIR}/fmt.cpp)
target_compile_options(stb PRIVATE -O2)
target_compile_options(fmt PRIVATE -O2)
install(TARGETS stb fmt)

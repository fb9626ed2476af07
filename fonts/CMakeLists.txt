platen_library(fonts)
target_link_libraries(platen_fonts PUBLIC platen_core PRIVATE platen_dep::HarfBuzz platen_dep::FreeType platen_dep::ICU)

set(PLATEN_FONT_DIRS /usr/share/fonts /usr/local/share/fonts CACHE STRING "Where the fonts to embed are looked for")
set(PLATEN_FONT_LICENCE_DIR /usr/share/doc CACHE PATH "Holds <Debian package>/copyright for the fonts to embed")

foreach(folder IN LISTS PLATEN_FONT_DIRS)
  file(GLOB_RECURSE found ${folder}/*.ttf)
  list(APPEND installed_fonts ${found})
endforeach()

# Adds the installed file `pattern` to `fonts` as <family>-<style>.ttf, the name by which default_fonts.cpp knows it.
function(platen_add_font family style pattern package)
  list(FILTER installed_fonts INCLUDE REGEX "/${pattern}\\.ttf$")
  if(NOT installed_fonts)
    message(FATAL_ERROR "Platen embeds ${family}-${style}, but it was not found in ${PLATEN_FONT_DIRS}. "
      "On Debian, install ${package} (scripts/setup installs all that is needed).")
  endif()
  list(GET installed_fonts 0 path)
  set(fonts ${fonts} ${family}-${style}.ttf=${path} PARENT_SCOPE)
endfunction()

platen_add_font(DejaVuSansMono Regular DejaVuSansMono fonts-dejavu-core)
platen_add_font(DejaVuSansMono Bold DejaVuSansMono-Bold fonts-dejavu-core)
platen_add_font(DejaVuSansMono Italic DejaVuSansMono-Oblique fonts-dejavu-extra)
platen_add_font(DejaVuSansMono BoldItalic DejaVuSansMono-BoldOblique fonts-dejavu-extra)
platen_add_font(Symbola Regular "Symbola(_hint)?" fonts-symbola)
foreach(style Regular Bold Italic BoldItalic)
  platen_add_font(NotoSans ${style} NotoSans-${style} fonts-noto-core)
endforeach()
foreach(family NotoSansSymbols NotoSansSymbols2)
  platen_add_font(${family} Regular ${family}-Regular fonts-noto-core)
endforeach()
foreach(script Arabic Armenian Bengali Devanagari Ethiopic Georgian Gujarati Gurmukhi Hebrew Kannada Khmer Lao
               Malayalam Myanmar Oriya Sinhala Tamil Telugu Thaana Thai)
  foreach(style Regular Bold)
    platen_add_font(NotoSans${script} ${style} NotoSans${script}-${style} fonts-noto-core)
  endforeach()
endforeach()

# FreeType could read it compressed, but would unpack it again for each glyph.
find_file(PLATEN_PIN_FONT 6x10.pcf.gz PATHS ${PLATEN_FONT_DIRS} PATH_SUFFIXES X11/misc misc NO_DEFAULT_PATH
  NO_CMAKE_FIND_ROOT_PATH)
if(NOT PLATEN_PIN_FONT)
  message(FATAL_ERROR "Platen embeds the X11 font 6x10.pcf.gz, but it was not found in ${PLATEN_FONT_DIRS}. "
    "On Debian, install xfonts-base (scripts/setup installs all that is needed).")
endif()
set(pin_font ${CMAKE_CURRENT_BINARY_DIR}/6x10.pcf)
if(${PLATEN_PIN_FONT} IS_NEWER_THAN ${pin_font})
  execute_process(COMMAND gzip -dc ${PLATEN_PIN_FONT} OUTPUT_FILE ${pin_font} COMMAND_ERROR_IS_FATAL ANY)
endif()
list(APPEND fonts Fixed6x10-Regular.pcf=${pin_font})
set_target_properties(platen_fonts PROPERTIES PLATEN_FILES "${fonts}")
if(NOT EMSCRIPTEN)
  platen_embed(platen_fonts embedded_fonts FILES ${fonts})
endif()

set(licensed DejaVu Fixed Noto Symbola)
set(packages fonts-dejavu-core xfonts-base fonts-noto-core fonts-symbola)
foreach(name package IN ZIP_LISTS licensed packages)
  set(licence ${PLATEN_FONT_LICENCE_DIR}/${package}/copyright)
  if(NOT EXISTS ${licence})
    message(FATAL_ERROR "Platen embeds the licence of the ${name} fonts, but ${licence} was not found. "
      "Set PLATEN_FONT_LICENCE_DIR to a folder that holds ${package}/copyright.")
  endif()
  list(APPEND licences ${name}=${licence})
endforeach()
platen_embed(platen_fonts embedded_font_licences FILES ${licences})

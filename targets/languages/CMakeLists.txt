# The registry: a line for each folder. The first is the default language.
set(languages
  escpos
  star
  zpl
  tspl
  epl2
  brother
  dymo
)

include(${PROJECT_SOURCE_DIR}/cmake/Languages.cmake)
platen_register_languages(${languages})

platen_library(layout)
target_link_libraries(platen_layout
  PUBLIC platen_fonts
  PRIVATE platen_dep::ICU platen_dep::pugixml platen_dep::stb platen_dep::zint ${CMAKE_DL_LIBS})
# A fused multiply and add rounds once where two operations round twice, so pictures would differ between processors.
set_source_files_properties(picture/resize.cpp PROPERTIES COMPILE_OPTIONS -ffp-contract=off)

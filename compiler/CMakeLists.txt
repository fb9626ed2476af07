platen_library(compiler)
target_link_libraries(platen_compiler
  PUBLIC platen_layout platen_targets
  PRIVATE platen_dep::csv platen_dep::ICU platen_dep::minizip platen_dep::pugixml platen_dep::zlib)

file(GLOB_RECURSE ready_templates CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/templates/*)
list(FILTER ready_templates INCLUDE REGEX "\\.(xml|json|csv|xlsx|ods)$")
platen_embed(platen_compiler ready_template_files BASE ${PROJECT_SOURCE_DIR}/templates FILES ${ready_templates})

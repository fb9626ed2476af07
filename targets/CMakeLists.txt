platen_library(targets_shared EXCLUDE ^languages/)
target_link_libraries(platen_targets_shared PUBLIC platen_core PRIVATE platen_dep::toml platen_dep::ICU)

add_subdirectory(languages)

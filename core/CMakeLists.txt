platen_library(core)
target_link_libraries(platen_core PUBLIC platen_dep::fmt Threads::Threads)
# It sets a macro that the system headers read.
set_source_files_properties(disk.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

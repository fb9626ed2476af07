platen_library(server EXCLUDE ^sqlite/)
target_link_libraries(platen_server PUBLIC platen_apps_common)

# The program is compiled against SQLite's header, but only the module links to the library.
platen_find_library(SQLite PACKAGE libsqlite3-dev HEADER sqlite3.h LIBRARIES sqlite3)
target_include_directories(platen_server PRIVATE ${PLATEN_SQLite_INCLUDE})
platen_module(sqlite sqlite platen_dep::SQLite)
add_dependencies(platen_server platen_http platen_sqlite)

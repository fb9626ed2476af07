#pragma once

#include <sqlite3.h>

/// The functions of SQLite that the server calls. They come from a module, so that no other command pays for loading
/// the library, and the package still depends on it by name.
extern "C" {

struct PlatenSqlite {
  decltype(&sqlite3_open_v2) open;
  decltype(&sqlite3_close_v2) close;
  decltype(&sqlite3_busy_timeout) busy_timeout;
  decltype(&sqlite3_errmsg) message;
  decltype(&sqlite3_prepare_v2) prepare;
  decltype(&sqlite3_bind_text) bind_text;
  decltype(&sqlite3_step) step;
  decltype(&sqlite3_column_count) column_count;
  decltype(&sqlite3_column_text) column_text;
  decltype(&sqlite3_finalize) finalize;
};

const PlatenSqlite* platen_sqlite();
}

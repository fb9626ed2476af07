#include "apps/server/sqlite/sqlite.h"

const PlatenSqlite* platen_sqlite() {
  static const PlatenSqlite kFunctions{
      sqlite3_open_v2,   sqlite3_close_v2, sqlite3_busy_timeout, sqlite3_errmsg,      sqlite3_prepare_v2,
      sqlite3_bind_text, sqlite3_step,     sqlite3_column_count, sqlite3_column_text, sqlite3_finalize};
  return &kFunctions;
}

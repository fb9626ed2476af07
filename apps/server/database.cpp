#include "apps/server/database.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <system_error>

#include "apps/common/failure.h"
#include "apps/common/input_file.h"
#include "apps/common/module.h"
#include "apps/server/sqlite/sqlite.h"

namespace platen::server {

Database::Lock::~Lock() {
  if (descriptor >= 0) close(descriptor);
}

Database::Database(std::string path)
    : path_(std::move(path)),
      sqlite_(*reinterpret_cast<decltype(&platen_sqlite)>(load_from_module("platen-sqlite.so", "platen_sqlite"))()),
      connection_(nullptr, sqlite_.close) {
  lock_.descriptor = open(path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (lock_.descriptor < 0) fail(std::generic_category().message(errno));
  if (!file_id(path_)) fail("it is not a plain file");
  if (flock(lock_.descriptor, LOCK_EX | LOCK_NB) != 0)
    fail(errno == EWOULDBLOCK ? "another server has it open" : std::generic_category().message(errno));
  // To SQLite, some relative names are not files: ":memory:" and those that start with "file:".
  const std::string absolute = std::filesystem::absolute(path_).string();
  sqlite3* opened = nullptr;
  const int status = sqlite_.open(absolute.c_str(), &opened, SQLITE_OPEN_READWRITE, nullptr);
  connection_.reset(opened);
  if (status != SQLITE_OK) fail(sqlite_.message(opened));
  sqlite_.busy_timeout(opened, 2000);
}

std::vector<std::string> Database::run(const std::string& statement, std::initializer_list<std::string_view> values) {
  const auto check = [&](bool is_done) {
    if (!is_done) fail(sqlite_.message(connection_.get()));
  };
  sqlite3_stmt* prepared = nullptr;
  check(sqlite_.prepare(connection_.get(), statement.c_str(), -1, &prepared, nullptr) == SQLITE_OK);
  const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> finalizer(prepared, sqlite_.finalize);
  int place = 0;
  for (const std::string_view value : values)
    check(sqlite_.bind_text(prepared, ++place, value.data(), static_cast<int>(value.size()), nullptr) == SQLITE_OK);
  const int status = sqlite_.step(prepared);
  check(status == SQLITE_ROW || status == SQLITE_DONE);
  std::vector<std::string> row;
  for (int column = 0; status == SQLITE_ROW && column < sqlite_.column_count(prepared); ++column) {
    const unsigned char* text = sqlite_.column_text(prepared, column);
    row.emplace_back(text != nullptr ? reinterpret_cast<const char*>(text) : "");
  }
  return row;
}

void Database::fail(const std::string& cause, std::vector<std::string> hints) const {
  throw Failure({.file = path_, .message = "cannot use this state file: " + cause, .hints = std::move(hints)});
}

}  // namespace platen::server

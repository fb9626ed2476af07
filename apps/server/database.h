#pragma once

#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct PlatenSqlite;
struct sqlite3;

namespace platen::server {

/// An SQLite file that no other Platen has open, for one thread at a time. It is made if it is missing, for its owner
/// alone to read. Failures are thrown as Failure.
class Database {
 public:
  explicit Database(std::string path);

  /// Runs one statement with `values` for its question marks, and gives the first row as text, if there is one.
  std::vector<std::string> run(const std::string& statement, std::initializer_list<std::string_view> values = {});

  [[noreturn]] void fail(const std::string& cause, std::vector<std::string> hints = {}) const;

 private:
  /// It is closed after the connection, since closing any descriptor of a file drops SQLite's own locks on it.
  struct Lock {
    ~Lock();
    int descriptor = -1;
  };

  std::string path_;
  const PlatenSqlite& sqlite_;
  Lock lock_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
};

}  // namespace platen::server

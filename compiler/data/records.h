#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "compiler/data/value.h"
#include "core/resolver.h"

namespace platen::front {

/// The flags --data-format, --delimiter, --decimal, --encoding, --header-line, --totals, --sheet and --hidden-rows.
/// What is empty or 0 is detected.
struct DataOptions {
  std::string format, delimiter, decimal, encoding;
  int header_line = 0;
  std::string totals;
  const NameSet* wanted_names = nullptr;  ///< Those that the template uses, which help to find a header.
  std::string sheet, hidden_rows;
};

/// Throws Error for a value that means nothing, as reading a file with it would.
void check_options(const DataOptions& options);

/// One record, cut from its file but not yet understood.
struct RawRecord {
  long number = 0;  ///< From 1.
  int line = 0;
  int column = 1;
  std::string text;
};

enum class TableKind : std::uint8_t { None, Csv, Sheet };

class RecordFormat;

/// Reads a data file of any length in bounded memory: one JSON object, several in a row, JSON Lines, a JSON array
/// or CSV. A workbook is held whole, within its limits. Faults are thrown as Error, located in the file.
class RecordReader {
 public:
  /// "-" is standard input.
  RecordReader(Resolver& resolver, const std::string& path, const DataOptions& options);
  RecordReader(const RecordReader&) = delete;
  RecordReader& operator=(const RecordReader&) = delete;
  ~RecordReader();

  /// Cuts the next record, cheaply. After it has thrown, there are no more.
  std::optional<RawRecord> next();
  /// May be called from many threads at once, and while `next` runs. A fault here spoils only this record.
  Value parse(const RawRecord& record) const;
  const std::string& name() const { return name_; }
  /// Whether the file is a list by its form, however few records it has.
  bool is_list() const;
  TableKind table_kind() const;

 private:
  std::string name_;
  std::unique_ptr<RecordFormat> format_;
  long count_ = 0;
  bool failed_ = false;
};

/// A whole file as one value. An array, a table or several objects give a list, whose objects know their Row.
Value read_whole(Resolver& resolver, const std::string& path, const DataOptions& options);

}  // namespace platen::front

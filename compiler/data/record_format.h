#pragma once

#include <memory>
#include <optional>

#include "compiler/data/records.h"
#include "compiler/data/text_input.h"

namespace platen::front {

/// One way of laying records out in a file. The contracts are those of RecordReader.
class RecordFormat {
 public:
  virtual ~RecordFormat() = default;
  virtual std::optional<RawRecord> next() = 0;
  virtual Value parse(const RawRecord& record) const = 0;
  virtual bool is_list() const = 0;
  virtual TableKind table_kind() const { return TableKind::None; }
};

/// `input` stands at the first character that is not white space. With `by_line`, each line is a record.
std::unique_ptr<RecordFormat> open_json(TextInput input, bool by_line);

std::unique_ptr<RecordFormat> open_csv(TextInput input, const DataOptions& options);

/// An .xlsx or .ods file, which is read whole.
std::unique_ptr<RecordFormat> open_workbook(Stream& stream, const std::string& name, const DataOptions& options);

/// Throws Error at the first byte of `source` that is not UTF-8.
void require_utf8(const Source& source);

}  // namespace platen::front

#include "compiler/data/columns.h"

#include <map>

#include "compiler/data/unicode.h"
#include "compiler/data/wording.h"

namespace platen::front {
namespace {

Value repeated_cell(const std::string& name, const Value& cell) {
  const Fault doubt("the file has several columns called " + quote(name), "rename all but one");
  return Value::cell({.text = std::string(cell.text()), .doubt = doubt, .damaged = true});
}

}  // namespace

Columns::Columns(std::span<const std::string> header) {
  std::map<std::string, int> counts;
  for (const std::string& cell : header) {
    columns_.push_back({composed(stripped(cell))});
    ++counts[columns_.back().name];
    if (!columns_.back().name.empty()) named_width_ = columns_.size();
  }
  for (Column& column : columns_) column.repeated = counts[column.name] > 1;
}

Value Columns::record(const std::function<Value(std::size_t column)>& cell_at) const {
  std::vector<Field> fields;
  fields.reserve(named_width_);
  for (std::size_t i = 0; i < named_width_; ++i) {
    const Column& column = columns_[i];
    if (column.name.empty()) continue;
    fields.push_back({column.name, column.repeated ? repeated_cell(column.name, cell_at(i)) : cell_at(i)});
  }
  return Value::object(std::move(fields), true);
}

}  // namespace platen::front

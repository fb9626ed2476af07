#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "compiler/data/value.h"

namespace platen::front {

/// The names that a table's header gives its columns.
class Columns {
 public:
  Columns() = default;
  explicit Columns(std::span<const std::string> header);

  std::size_t size() const { return columns_.size(); }
  /// Up to the last column that has a name.
  std::size_t named_width() const { return named_width_; }
  bool is_named(std::size_t column) const { return column < named_width_ && !columns_[column].name.empty(); }

  /// An object with the cell of each column that has a name. A name that is given twice is a fault when it is used.
  Value record(const std::function<Value(std::size_t column)>& cell_at) const;

 private:
  struct Column {
    std::string name;
    bool repeated = false;
  };

  std::vector<Column> columns_;
  std::size_t named_width_ = 0;
};

}  // namespace platen::front

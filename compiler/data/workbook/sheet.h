#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/data/workbook/sheet_cell.h"

namespace platen::front {

struct SheetRow {
  int number = 0;  ///< From 1.
  bool is_hidden = false;
  std::vector<SheetCell> cells;  ///< Those that hold something, from left to right.

  /// Null if that cell is empty.
  const SheetCell* find(int column) const;
};

/// Rows count from 1, and columns from 0. Both ends belong to it.
struct CellRange {
  int top = 0, left = 0, bottom = 0, right = 0;
};

/// One sheet of a workbook, whichever format it came from. It keeps to the limits as it grows, by throwing Fault.
class Sheet {
 public:
  static constexpr int kColumns = 16'384;
  static constexpr int kRows = 1 << 24;

  explicit Sheet(std::string name) : name_(std::move(name)) {}

  const std::string& name() const { return name_; }
  /// Those that hold something, from the top.
  const std::vector<SheetRow>& rows() const { return rows_; }

  /// Rows are added from the top, each with its cells from the left. Empty cells are passed over.
  void start_row(int number, bool is_hidden);
  void add(int column, SheetCell cell);
  /// A merged cell stands in its first column, in each of its rows that holds anything else: a category beside five
  /// articles belongs to all five, while a title across the table, or an article two rows tall, is there once.
  void merge(const CellRange& range);

  /// Lets `change` change each cell.
  template <class Change>
  void revise(Change change) {
    for (SheetRow& row : rows_) {
      for (SheetCell& cell : row.cells) change(cell);
    }
  }

 private:
  void spend(std::int64_t cells, std::size_t bytes);

  std::string name_;
  std::vector<SheetRow> rows_;
  SheetRow started_;
  std::int64_t cells_ = 0;
  std::size_t bytes_ = 0;
};

/// As a spreadsheet writes it, such as "C5".
std::string cell_address(int row, int column);

/// What a workbook says of a sheet before it is read.
struct SheetTab {
  std::string name;
  bool is_hidden = false;
};

/// The places in `tabs` of the sheets to try in turn, until one holds something: the one that `wanted` names or
/// numbers from 1, or with no `wanted` those that are not hidden. Throws Fault if there is no such sheet.
std::vector<std::size_t> sheets_to_try(const std::vector<SheetTab>& tabs, std::string_view wanted);

}  // namespace platen::front

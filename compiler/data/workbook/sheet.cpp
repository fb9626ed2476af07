#include "compiler/data/workbook/sheet.h"

#include <fmt/format.h>

#include <algorithm>

#include "compiler/data/ascii.h"
#include "compiler/data/unicode.h"
#include "compiler/data/wording.h"
#include "compiler/data/workbook/archive.h"
#include "core/limits.h"

namespace platen::front {

const SheetCell* SheetRow::find(int column) const {
  const auto found = std::ranges::lower_bound(cells, column, {}, &SheetCell::column);
  return found != cells.end() && found->column == column ? &*found : nullptr;
}

void Sheet::start_row(int number, bool is_hidden) {
  if (number <= started_.number) throw damaged_workbook(fmt::format("its row {} is out of order", number));
  if (number > kRows) throw oversized_workbook(fmt::format("has a row past the limit of {}", kRows));
  started_ = {number, is_hidden};
}

void Sheet::add(int column, SheetCell cell) {
  if (cell.is_empty()) return;
  if (column >= kColumns) throw oversized_workbook(fmt::format("has a column past the limit of {}", kColumns));
  if (rows_.empty() || rows_.back().number != started_.number) rows_.push_back(started_);
  std::vector<SheetCell>& cells = rows_.back().cells;
  if (!cells.empty() && cells.back().column >= column) {
    throw damaged_workbook(fmt::format("its cell {} is out of order", cell_address(started_.number, column)));
  }
  spend(1, cell.text.size());
  cell.column = column;
  cells.push_back(std::move(cell));
}

void Sheet::merge(const CellRange& range) {
  constexpr int kMovesToCell = 64;  // Shifting a row's cells is cheap, but must not be free.
  if (range.right < range.left) return;
  SheetCell merged;
  for (auto row = std::ranges::lower_bound(rows_, range.top, {}, &SheetRow::number);
       row != rows_.end() && row->number <= range.bottom; ++row) {
    const SheetCell* corner = row->number == range.top ? row->find(range.left) : nullptr;
    if (corner != nullptr) merged = *corner;
    spend(1 + std::ssize(row->cells) / kMovesToCell, merged.text.size());
    // What was in the other cells before they were merged may have been kept, but nobody sees it.
    const auto place = row->cells.erase(std::ranges::lower_bound(row->cells, range.left, {}, &SheetCell::column),
                                        std::ranges::upper_bound(row->cells, range.right, {}, &SheetCell::column));
    if (!merged.is_empty() && (corner != nullptr || !row->cells.empty())) row->cells.insert(place, merged);
  }
}

void Sheet::spend(std::int64_t cells, std::size_t bytes) {
  if ((cells_ += cells) > limits::kWorkbookCells) {
    throw oversized_workbook(fmt::format("has a sheet of more cells than the limit of {}", limits::kWorkbookCells));
  }
  if ((bytes_ += bytes) > limits::kWorkbookUnpackedBytes) {
    throw oversized_workbook(fmt::format("has a sheet of more text than the limit of {} MB",
                                         limits::kWorkbookUnpackedBytes / limits::kMegabyte));
  }
}

std::string cell_address(int row, int column) {
  std::string letters;
  for (++column; column > 0; column = (column - 1) / 26)
    letters.insert(0, 1, static_cast<char>('A' + (column - 1) % 26));
  return letters + std::to_string(row);
}

std::vector<std::size_t> sheets_to_try(const std::vector<SheetTab>& tabs, std::string_view wanted) {
  if (tabs.empty()) throw damaged_workbook("it has no sheets");
  if (wanted.empty()) {
    std::vector<std::size_t> shown;
    for (std::size_t i = 0; i < tabs.size(); ++i) {
      if (!tabs[i].is_hidden) shown.push_back(i);
    }
    return shown.empty() ? std::vector<std::size_t>{0} : shown;
  }
  auto named = std::ranges::find(tabs, wanted, &SheetTab::name);
  if (named == tabs.end()) {
    named = std::ranges::find(tabs, folded(stripped(wanted)), [](auto& tab) { return folded(stripped(tab.name)); });
  }
  if (named != tabs.end()) return {static_cast<std::size_t>(named - tabs.begin())};
  const int number = wanted.size() < 9 && std::ranges::all_of(wanted, is_digit) ? to_int(wanted) : 0;
  if (number >= 1 && number <= std::ssize(tabs)) return {static_cast<std::size_t>(number - 1)};
  std::vector<std::string> names;
  names.reserve(tabs.size());
  for (const SheetTab& tab : tabs) names.push_back(quote(tab.name));
  throw Fault("this workbook has no sheet " + quote(wanted), "it has " + listed({names.begin(), names.end()}, "and"));
}

}  // namespace platen::front

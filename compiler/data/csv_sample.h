#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/data/value.h"

/// What the first rows of a CSV file or a sheet tell about all of it.
namespace platen::front {

/// The delimiter and the header show in the first rows; the decimal mark may take many more.
inline constexpr std::size_t kShapeRows = 50;
inline constexpr std::size_t kSampleRows = 5000;
inline constexpr std::size_t kSampleBytes = 1 << 20;

struct SampleRow {
  std::size_t start = 0;  ///< In the window of the file's TextInput.
  std::size_t size = 0;
  std::vector<std::string> cells;
  std::size_t filled = 0;
  bool well_quoted = true;
  bool after_empty_row = false;
};

/// The place of the row that names the columns. `wanted_names`, which may be null, are those that the template uses.
std::size_t find_header(std::span<const SampleRow> rows, const NameSet* wanted_names);

/// The decimal mark of each column. `rows` are those below the header.
std::vector<ColumnMark> detect_marks(std::span<const SampleRow> rows, char delimiter, std::size_t columns);

/// The places in `rows` of those that seem to add up the others. `is_whole_file`: no row follows them.
std::vector<std::size_t> find_totals(std::span<const SampleRow> rows, std::span<const ColumnMark> marks,
                                     bool is_whole_file);

/// Whether the first of `cells` that holds words says "Total" and no more, in one of some thirty languages.
bool is_labelled_total(std::span<const std::string> cells);

}  // namespace platen::front

#include "compiler/data/csv_dialect.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "compiler/data/ascii.h"
#include "compiler/data/csv_row.h"
#include "compiler/data/csv_sample.h"
#include "compiler/data/quantity.h"
#include "compiler/data/unicode.h"
#include "compiler/data/wording.h"

namespace platen::front {
namespace {

/// The first rows that hold anything.
std::vector<SampleRow> sample(TextInput& input, char delimiter, std::size_t most_rows) {
  std::vector<SampleRow> rows;
  bool after_empty_row = false;
  for (std::size_t start = 0; rows.size() < most_rows && start < kSampleBytes && input.reaches(start);) {
    SampleRow row{start, row_size(input, start, delimiter)};
    const std::string_view text = input.window().substr(start, row.size);
    row.cells = split_row(text, delimiter);
    row.filled = row.cells.size() - std::ranges::count(row.cells, "");
    row.well_quoted = find_unclosed_quote(text, delimiter) == std::string_view::npos;
    row.after_empty_row = std::exchange(after_empty_row, row.filled == 0);
    start += row.size + 1;
    if (row.filled > 0) rows.push_back(std::move(row));
  }
  return rows;
}

struct Commonest {
  std::size_t count = 0;
  std::size_t value = 0;
  bool operator<(const Commonest& other) const { return std::pair(count, value) < std::pair(other.count, other.value); }
};

template <typename Measure>
Commonest commonest(std::span<const SampleRow> rows, Measure measure) {
  std::map<std::size_t, std::size_t> counts;
  Commonest best;
  for (const SampleRow& row : rows) {
    if (row.well_quoted) best = std::max(best, Commonest{++counts[measure(row)], measure(row)});
  }
  return best;
}

std::size_t width_of(const SampleRow& row) { return row.cells.size(); }
std::size_t filled_of(const SampleRow& row) { return row.filled; }

/// The delimiter that cuts the most rows into the same number of cells. The comma comes last and so loses a tie,
/// since it stands in names and numbers too.
char detect_delimiter(TextInput& input) {
  char best = ',';
  std::size_t best_count = 0;
  for (const char delimiter : {'\t', ';', ',', '|'}) {
    std::vector<SampleRow> rows = sample(input, delimiter, kShapeRows);
    const std::size_t all = rows.size();
    std::erase_if(rows, [](const SampleRow& row) { return width_of(row) < 2; });
    // A stray sign in one cell of a single column is no delimiter.
    const std::size_t count = rows.size() > 1 || all == 1 ? commonest(rows, width_of).count + rows.size() : 0;
    if (count <= best_count) continue;
    best = delimiter;
    best_count = count;
  }
  return best;
}

/// Takes a first line such as "sep=;", which tells Excel the delimiter.
std::optional<char> take_separator_line(TextInput& input) {
  const std::size_t end = input.find("\n", 0);
  std::string_view line = input.window().substr(0, end);
  take(line, '"');
  if (line.size() < 5 || !equal_in_any_case(line.substr(0, 4), "sep=") || !is_ascii(line[4])) return std::nullopt;
  const char delimiter = line[4];
  input.skip(end + 1);
  return delimiter;
}

std::size_t count_numbers(const SampleRow& row) {
  return std::ranges::count_if(row.cells, [](const std::string& cell) {
    return read_number(stripped(cell), DecimalMark::Point) || read_number(stripped(cell), DecimalMark::Comma);
  });
}

/// Numbers, and also amounts such as "$4" and "4.50 CHF". A column may well be called "500 g" or "Size 2".
std::size_t count_figures(const SampleRow& row) {
  return std::ranges::count_if(row.cells, [](const std::string& cell) {
    const std::optional<Quantity> quantity = quantity_in(cell);
    return quantity && (quantity->unit.empty() || !find_currency_sign(quantity->unit).empty() ||
                        quantity->preferring(DecimalMark::Point).scale() > 0);
  });
}

/// Data frames are saved with a first column of row names, which the header leaves unnamed.
bool names_all_but_first_column(const SampleRow& row) {
  return row.filled >= 2 && row.filled + 1 == row.cells.size() && row.cells.front().empty();
}

/// Titles and notes fill few cells, so the header is the first of the fullest rows above the first row of numbers.
/// A title that is as full is known by the empty row that parts it from the table.
std::size_t header_by_shape(std::span<const SampleRow> rows) {
  const std::size_t usual = commonest(rows, filled_of).value;
  const auto data =
      std::ranges::find_if(rows, [&](auto& row) { return row.filled >= usual && count_figures(row) > 0; });
  std::size_t fullest = std::min<std::size_t>(usual, 2);
  for (auto row = rows.begin(); row != data; ++row) fullest = std::max(fullest, row->filled);
  const std::size_t wanted = std::min(fullest, commonest(rows, width_of).value);
  const auto is_full = [&](const SampleRow& row) {
    return row.filled + (names_all_but_first_column(row) ? 1 : 0) >= wanted;
  };
  auto header = std::ranges::find_if(rows, is_full);
  if (data != rows.end() && header < data && data[-1].after_empty_row && is_full(data[-1])) header = data - 1;
  if (header == rows.end() || count_numbers(*header) == header->filled) return 0;
  return header - rows.begin();
}

/// A row that holds names which the template uses is the header, if the likelier one by its shape holds none.
std::size_t check_header(std::span<const SampleRow> rows, std::size_t likely, const NameSet* wanted) {
  if (wanted == nullptr) return likely;
  const auto count_wanted = [&](const SampleRow& row) {
    return std::ranges::count_if(row.cells,
                                 [&](const std::string& cell) { return wanted->contains(loose_form(cell)); });
  };
  if (count_wanted(rows[likely]) > 0) return likely;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const bool has_figures = count_figures(rows[i]) > 0;
    if (has_figures && i > likely) break;
    const bool is_as_wide = width_of(rows[i]) == width_of(rows[likely]) && rows[i].filled > 1;
    if (!has_figures && is_as_wide && count_wanted(rows[i]) > (i < likely ? 0 : 1)) return i;
  }
  return likely;
}

/// Notes the rows that look like totals by their lines. `rows` are those below the header.
void note_totals(const TextInput& input, std::span<const SampleRow> rows, bool is_whole_file, CsvDialect& dialect) {
  if (rows.empty()) return;
  std::size_t counted = 0;
  int line = input.line();
  const auto line_of = [&](const SampleRow& row) {
    const std::size_t from = std::exchange(counted, row.start);
    return line += static_cast<int>(std::ranges::count(input.window().substr(from, row.start - from), '\n'));
  };
  for (const std::size_t i : find_totals(rows, dialect.marks, is_whole_file)) {
    dialect.total_lines.push_back(line_of(rows[i]));
  }
  dialect.last_sampled_line = line_of(rows.back());
}

void skip_to_line(TextInput& input, int line) {
  while (input.line() < line && input.reaches(0)) input.skip(input.find("\n", 0) + 1);
  if (!input.reaches(0) || input.find("\n", 0) == 0) {
    throw input.error(fmt::format("there is nothing on line {} to take as the header", line));
  }
}

DoubtfulRows treatment_called(const std::string& option, std::string_view flag, std::string_view rows) {
  if (option.empty()) return DoubtfulRows::Warn;
  if (option == "keep") return DoubtfulRows::Keep;
  if (option == "skip") return DoubtfulRows::Skip;
  throw Error({}, fmt::format("{} does not say what to do with {}", quote(option), rows),
              {fmt::format("{} takes keep or skip", flag)});
}

}  // namespace

std::size_t find_header(std::span<const SampleRow> rows, const NameSet* wanted_names) {
  const std::span<const SampleRow> top = rows.first(std::min(rows.size(), kShapeRows));
  return check_header(top, header_by_shape(top), wanted_names);
}

char delimiter_called(const std::string& option) {
  const std::string name = lowered(option);
  if (name == "tab" || name == "\\t") return '\t';
  if (name == "comma") return ',';
  if (name == "semicolon") return ';';
  if (name.size() == 1 && is_ascii(name.front()) && !has("\"\r\n", name.front())) return option.front();
  throw Error({}, quote(option) + " cannot be a delimiter", {"--delimiter takes one character, or tab"});
}

DecimalMark mark_called(const std::string& option) {
  const std::string name = lowered(option);
  if (name == "." || name == "point" || name == "dot") return DecimalMark::Point;
  if (name == "," || name == "comma") return DecimalMark::Comma;
  throw Error({}, quote(option) + " is not a decimal mark", {"--decimal takes point or comma"});
}

DoubtfulRows totals_called(const std::string& option) {
  return treatment_called(option, "--totals", "a row of totals");
}

DoubtfulRows hidden_rows_called(const std::string& option) {
  return treatment_called(option, "--hidden-rows", "a hidden row");
}

CsvDialect read_dialect(TextInput& input, const DataOptions& options) {
  CsvDialect dialect;
  const std::optional<char> declared = take_separator_line(input);
  if (options.header_line > 0) skip_to_line(input, options.header_line);
  dialect.delimiter = !options.delimiter.empty() ? delimiter_called(options.delimiter)
                      : declared                 ? *declared
                                                 : detect_delimiter(input);
  const std::vector<SampleRow> sampled = sample(input, dialect.delimiter, kSampleRows);
  const std::span<const SampleRow> rows = sampled;
  if (rows.empty()) throw input.error("the data file is empty", {"a CSV file starts with a row of column names"});
  const std::size_t header = options.header_line > 0 ? 0 : find_header(rows, options.wanted_names);
  const std::size_t columns = width_of(rows[header]);
  dialect.marks = options.decimal.empty()
                      ? detect_marks(rows.subspan(header + 1), dialect.delimiter, columns)
                      : std::vector(columns, ColumnMark{mark_called(options.decimal), MarkBasis::Stated});
  if (totals_called(options.totals) != DoubtfulRows::Keep) {
    const bool is_whole_file = rows.size() < kSampleRows && rows.back().start + rows.back().size + 1 < kSampleBytes;
    note_totals(input, rows.subspan(header + 1), is_whole_file, dialect);
  }
  input.skip(rows[header].start);
  dialect.header = input.take(rows[header].size);
  input.skip(1);
  return dialect;
}

}  // namespace platen::front

#include <fmt/format.h>

#include "compiler/data/ascii.h"
#include "compiler/data/columns.h"
#include "compiler/data/csv_dialect.h"
#include "compiler/data/csv_row.h"
#include "compiler/data/csv_sample.h"
#include "compiler/data/record_format.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

class CsvRecords : public RecordFormat {
 public:
  CsvRecords(TextInput input, const DataOptions& options)
      : name_(input.name()),
        encoding_is_known_(input.encoding_is_known()),
        has_yen_for_backslash_(shows_yen_for_backslash(options.encoding)),
        totals_(totals_called(options.totals)),
        input_(std::move(input)),
        dialect_(read_dialect(input_, options)),
        header_(source_of(dialect_.header)),
        columns_(cells_of(*header_)) {}

  std::optional<RawRecord> next() override {
    const auto is_padding = [&](char c) { return is_space(c) || c == '"' || c == '\x1A' || c == dialect_.delimiter; };
    while (input_.reaches(0)) {
      RawRecord row = input_.take(row_size(input_, 0, dialect_.delimiter));
      input_.skip(1);
      if (std::ranges::all_of(row.text, is_padding) || repeats_header(row)) continue;
      if (totals_ != DoubtfulRows::Skip || !looks_like_total(row, split_row(row.text, dialect_.delimiter))) return row;
    }
    return std::nullopt;
  }

  Value parse(const RawRecord& record) const override {
    const SourcePtr source = source_of(record);
    std::vector<std::string> cells = cells_of(*source);
    check_width(*source, cells);
    const bool is_total = totals_ == DoubtfulRows::Warn && looks_like_total(record, cells);
    const Value value =
        columns_.record([&](std::size_t i) { return read_cell(std::move(cells[i]), dialect_.marks.at(i)); });
    return is_total ? value.from_row({name_, record.number, record.line, true}) : value;
  }

  bool is_list() const override { return true; }
  TableKind table_kind() const override { return TableKind::Csv; }

 private:
  /// As where exports were joined. In a single column, the same word may be a value.
  bool repeats_header(const RawRecord& row) const {
    std::string_view text = row.text;
    take(text, "\xEF\xBB\xBF");
    return columns_.named_width() > 1 && text == dialect_.header.text;
  }

  /// Past the sample there is no sum to compare with, so the label decides.
  bool looks_like_total(const RawRecord& row, std::span<const std::string> cells) const {
    if (row.line > dialect_.last_sampled_line) return is_labelled_total(cells);
    return std::ranges::binary_search(dialect_.total_lines, row.line);
  }

  /// Each row is judged by itself, since the first accent may come after a million plain rows.
  SourcePtr source_of(const RawRecord& row) const {
    const bool western =
        !encoding_is_known_ && utf8::find_invalid(row.text) != std::string_view::npos && looks_western(row.text);
    std::string text = western ? decoded(row.text, "windows-1252") : row.text;
    SourcePtr source = make_source(name_, has_yen_for_backslash_ ? with_yen_signs(text) : std::move(text), row.line);
    require_utf8(*source);
    return source;
  }

  std::vector<std::string> cells_of(const Source& row) const {
    const std::size_t quote = find_unclosed_quote(row.bytes, dialect_.delimiter);
    if (quote != std::string_view::npos) {
      throw Error({&row, static_cast<std::uint32_t>(quote), 1}, "this quote is not closed at the end of its cell",
                  {R"(a quote inside a quoted cell is written twice, as in "12"" pizza")"});
    }
    return split_row(row.bytes, dialect_.delimiter);
  }

  /// A cell too many or too few moves the others into the wrong columns, so neither is let through.
  void check_width(const Source& row, const std::vector<std::string>& cells) const {
    const std::size_t width = cells.size();
    const std::size_t named_width = columns_.named_width();
    // Digits just past the last named column may be the cents of a price with a decimal comma.
    const bool spilt = dialect_.delimiter == ',' && width > named_width && !cells[named_width].empty() &&
                       std::ranges::all_of(cells[named_width], is_digit);
    const std::size_t room = spilt ? named_width : columns_.size();
    if (width >= named_width && width <= room) return;
    const std::string sign = dialect_.delimiter == '\t' ? "a tab" : fmt::format("'{}'", dialect_.delimiter);
    throw Error({&row, 0, static_cast<std::uint32_t>(row.bytes.size())},
                fmt::format("this row has {} cell{}, but the header on line {} has {}", width, width == 1 ? "" : "s",
                            header_->first_line, room),
                {width > room ? fmt::format("a cell that holds {} needs double quotes around it", sign)
                              : fmt::format("an empty cell needs {} too, even at the end of a row", sign),
                 "if the cells are parted by another sign, name it with --delimiter"});
  }

  const std::string name_;
  const bool encoding_is_known_;
  const bool has_yen_for_backslash_;
  const DoubtfulRows totals_;
  TextInput input_;
  const CsvDialect dialect_;
  const SourcePtr header_;
  const Columns columns_;
};

}  // namespace

std::unique_ptr<RecordFormat> open_csv(TextInput input, const DataOptions& options) {
  return std::make_unique<CsvRecords>(std::move(input), options);
}

}  // namespace platen::front

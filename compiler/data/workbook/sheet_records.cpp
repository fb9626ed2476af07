// The rows of a workbook's sheet as records. The header and the totals are found as in a CSV file, by the same code.

#include <fmt/format.h>

#include <algorithm>

#include "compiler/data/columns.h"
#include "compiler/data/csv_dialect.h"
#include "compiler/data/csv_sample.h"
#include "compiler/data/record_format.h"
#include "compiler/data/wording.h"
#include "compiler/data/workbook/readers.h"
#include "core/limits.h"

namespace platen::front {
namespace {

/// The first `width` cells as they print.
std::vector<std::string> texts_of(const SheetRow& row, std::size_t width) {
  std::vector<std::string> texts(width);
  for (const SheetCell& cell : row.cells) {
    if (static_cast<std::size_t>(cell.column) < width) texts[cell.column] = cell.text;
  }
  return texts;
}

/// Each has its row's place in `rows` as its `start`.
std::vector<SampleRow> sample_of(std::span<const SheetRow> rows) {
  std::size_t width = 0;
  for (const SheetRow& row : rows.first(std::min(rows.size(), kShapeRows))) {
    if (!row.cells.empty()) width = std::max<std::size_t>(width, row.cells.back().column + 1);
  }
  std::vector<SampleRow> sample;
  std::size_t bytes = 0;
  for (std::size_t i = 0; i < std::min(rows.size(), kSampleRows) && bytes < kSampleBytes; ++i) {
    sample.push_back({.start = i,
                      .cells = texts_of(rows[i], width),
                      .filled = rows[i].cells.size(),
                      .after_empty_row = rows[i].number > (i == 0 ? 0 : rows[i - 1].number) + 1});
    bytes += width;
    for (const SheetCell& cell : rows[i].cells) bytes += cell.text.size();
  }
  return sample;
}

class SheetRecords : public RecordFormat {
 public:
  SheetRecords(std::string name, Sheet sheet, const DataOptions& options)
      : name_(std::move(name)),
        sheet_(std::move(sheet)),
        totals_(totals_called(options.totals)),
        hidden_rows_(hidden_rows_called(options.hidden_rows)),
        rest_(rows_from(options.header_line)) {
    const std::vector<SampleRow> sample = sample_of(rest_);
    const std::size_t header = options.header_line > 0 ? 0 : find_header(sample, options.wanted_names);
    header_ = sample[header].cells;
    columns_ = Columns(header_);
    header_.resize(columns_.named_width());
    const std::span<const SampleRow> body = std::span(sample).subspan(header + 1);
    marks_ = options.decimal.empty()
                 ? marks_of_texts(body)
                 : std::vector(header_.size(), ColumnMark{mark_called(options.decimal), MarkBasis::Stated});
    if (totals_ != DoubtfulRows::Keep) {
      const std::vector<ColumnMark> points(header_.size(), {DecimalMark::Point});
      for (const std::size_t i : find_totals(body, points, sample.size() == rest_.size())) {
        total_rows_.push_back(rest_[body[i].start].number);
      }
    }
    last_sampled_row_ = rest_[sample.size() - 1].number;
    rest_ = rest_.subspan(header + 1);
  }

  std::optional<RawRecord> next() override {
    while (!rest_.empty()) {
      const SheetRow& row = rest_.front();
      rest_ = rest_.subspan(1);
      if (!is_record(row)) continue;
      // Only its size is of use: it tells how much memory the record takes.
      RawRecord record{.line = row.number};
      for (const SheetCell& cell : row.cells) record.text.append(cell.text).push_back('\t');
      return record;
    }
    return std::nullopt;
  }

  Value parse(const RawRecord& record) const override {
    const SheetRow& row = *std::ranges::lower_bound(sheet_.rows(), record.line, {}, &SheetRow::number);
    const Value value = columns_.record([&](std::size_t column) {
      const SheetCell* cell = row.find(static_cast<int>(column));
      if (cell == nullptr) return Value();
      return value_of(*cell, marks_[column], [&] {
        return fmt::format("cell {} of the sheet {}", cell_address(row.number, cell->column), quote(sheet_.name()));
      });
    });
    const bool is_total = totals_ == DoubtfulRows::Warn && looks_like_total(row);
    const bool is_hidden = hidden_rows_ == DoubtfulRows::Warn && row.is_hidden;
    return is_total || is_hidden ? value.from_row({name_, record.number, record.line, is_total, is_hidden}) : value;
  }

  bool is_list() const override { return true; }
  TableKind table_kind() const override { return TableKind::Sheet; }

 private:
  std::span<const SheetRow> rows_from(int header_row) const {
    const std::vector<SheetRow>& rows = sheet_.rows();
    if (rows.empty()) {
      throw Fault(fmt::format("the sheet {} is empty", quote(sheet_.name())),
                  "a sheet starts with a row of column names");
    }
    const auto first = std::ranges::lower_bound(rows, header_row, {}, &SheetRow::number);
    if (header_row > 0 && (first == rows.end() || first->number != header_row)) {
      throw Fault(fmt::format("there is nothing in row {} of the sheet {} to take as the header", header_row,
                              quote(sheet_.name())));
    }
    return std::span(rows).subspan(first - rows.begin());
  }

  /// For numbers that were typed or pasted as text. The true ones say nothing of how those are written.
  std::vector<ColumnMark> marks_of_texts(std::span<const SampleRow> body) const {
    std::vector<SampleRow> texts(body.begin(), body.end());
    for (SampleRow& row : texts) {
      for (const SheetCell& cell : rest_[row.start].cells) {
        if (cell.kind != SheetCell::Kind::Text && cell.column < std::ssize(row.cells)) row.cells[cell.column].clear();
      }
    }
    return detect_marks(texts, '\t', header_.size());
  }

  bool is_record(const SheetRow& row) const {
    const bool has_field = std::ranges::any_of(row.cells, [&](auto& cell) { return columns_.is_named(cell.column); });
    if (!has_field || repeats_header(row) || (row.is_hidden && hidden_rows_ == DoubtfulRows::Skip)) return false;
    return totals_ != DoubtfulRows::Skip || !looks_like_total(row);
  }

  bool repeats_header(const SheetRow& row) const {
    const SheetCell& first = row.cells.front();
    return row.cells.size() > 1 && first.column < std::ssize(header_) && first.text == header_[first.column] &&
           texts_of(row, header_.size()) == header_;
  }

  bool looks_like_total(const SheetRow& row) const {
    if (row.number > last_sampled_row_) return is_labelled_total(texts_of(row, header_.size()));
    return std::ranges::binary_search(total_rows_, row.number);
  }

  const std::string name_;
  const Sheet sheet_;
  const DoubtfulRows totals_;
  const DoubtfulRows hidden_rows_;
  std::span<const SheetRow> rest_;
  std::vector<std::string> header_;
  Columns columns_;
  std::vector<ColumnMark> marks_;
  std::vector<int> total_rows_;
  int last_sampled_row_ = 0;
};

/// The list of a zip file's contents is at its end.
std::string read_all(Stream& stream) {
  std::string bytes;
  for (std::size_t used = 0;;) {
    bytes.resize(used + limits::kMegabyte / 16);
    const std::size_t count = stream.read(bytes.data() + used, bytes.size() - used);
    bytes.resize(used += count);
    if (count == 0) return bytes;
    if (used > limits::kWorkbookBytes) {
      throw oversized_workbook(
          fmt::format("is larger than the limit of {} MB", limits::kWorkbookBytes / limits::kMegabyte));
    }
  }
}

}  // namespace

std::unique_ptr<RecordFormat> open_workbook(Stream& stream, const std::string& name, const DataOptions& options) {
  try {
    const std::string bytes = read_all(stream);
    Archive archive(bytes);
    const auto read = archive.holds("content.xml") || archive.holds("encrypted-package") ? read_ods : read_xlsx;
    return std::make_unique<SheetRecords>(name, read(archive, options.sheet), options);
  } catch (const Fault& fault) {
    Diagnostic diagnostic = located(fault, {}).diagnostic();
    diagnostic.file = name;
    throw Error(std::move(diagnostic));
  }
}

}  // namespace platen::front

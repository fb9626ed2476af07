#include "compiler/data/records.h"

#include <fmt/format.h>

#include <array>
#include <cstdint>

#include "compiler/data/ascii.h"
#include "compiler/data/csv_dialect.h"
#include "compiler/data/record_format.h"
#include "compiler/data/wording.h"
#include "core/limits.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

enum class Format : std::uint8_t { Unknown, Json, JsonLines, Csv, Workbook };

Format format_called(std::string_view name) {
  if (name == "json") return Format::Json;
  if (name == "jsonl" || name == "ndjson") return Format::JsonLines;
  if (name == "xlsx" || name == "ods") return Format::Workbook;
  return name == "csv" || name == "tsv" ? Format::Csv : Format::Unknown;
}

std::string extension_of(std::string_view path) {
  const std::size_t dot = path.rfind('.');
  return dot == std::string_view::npos ? "" : lowered(path.substr(dot + 1));
}

Error file_error(const std::string& name, std::string message, std::string hint) {
  return Error({.file = name, .message = std::move(message), .hints = {std::move(hint)}});
}

/// A stream whose first four bytes or more can be seen before they are read.
class PeekedStream : public Stream {
 public:
  explicit PeekedStream(std::unique_ptr<Stream> stream) : stream_(std::move(stream)) {
    while (start_.size() < 4 && !ended_) {
      const std::size_t count = stream_->read(bytes_.data() + start_.size(), bytes_.size() - start_.size());
      start_ = {bytes_.data(), start_.size() + count};
      ended_ = count == 0;
    }
  }

  std::string_view start() const { return start_; }

  std::size_t read(char* into, std::size_t size) override {
    if (start_.empty()) return ended_ ? 0 : stream_->read(into, size);
    const std::size_t count = start_.copy(into, size);
    start_.remove_prefix(count);
    return count;
  }

 private:
  std::unique_ptr<Stream> stream_;
  std::array<char, 4096> bytes_{};
  std::string_view start_;
  bool ended_ = false;
};

/// Names the kinds of file that people hand in by mistake.
void refuse_other_formats(std::string_view start, const std::string& name) {
  if (start.starts_with("\xD0\xCF\x11\xE0")) {
    throw file_error(name, "this workbook is in the old format .xls, or is locked with a password",
                     "save it as .xlsx or .ods, without a password");
  }
  if (start.starts_with("\x1F\x8B")) throw file_error(name, "this file is compressed", "unpack it first");
}

Format guess_format(TextInput& input, const std::string& extension) {
  if (extension == "yaml" || extension == "yml" || extension == "toml" || input.window().starts_with('<')) {
    throw file_error(input.name(), "this data is neither JSON nor CSV",
                     "convert it; if it is one of them after all, say which with --data-format");
  }
  std::size_t first = 0;
  while (input.reaches(first + 1) && is_space(input.window()[first])) ++first;
  if (has("{[/", input.window()[first])) return Format::Json;
  if (!input.reaches(input.find("\n", first) + 1)) {
    throw input.error("this data is neither JSON nor CSV with a header and rows", {"--data-format says which it is"});
  }
  return Format::Csv;
}

std::unique_ptr<RecordFormat> open_text(TextInput input, const DataOptions& options) {
  const std::string extension = extension_of(input.name());
  Format format = format_called(options.format.empty() ? extension : lowered(options.format));
  if (format == Format::Unknown && !options.format.empty()) {
    throw Error({}, "unknown data format " + quote(options.format),
                {"--data-format takes json, jsonl, csv, xlsx or ods"});
  }
  if (format == Format::Workbook && !options.format.empty() && input.reaches(0)) {
    throw file_error(input.name(), "this is no .xlsx or .ods workbook", "leave out --data-format to have it detected");
  }
  // Some exports are named .xlsx and hold CSV.
  if ((format == Format::Unknown || format == Format::Workbook) && input.reaches(0))
    format = guess_format(input, extension);
  if (format == Format::Csv ? !input.reaches(0) : !input.skip_white_space()) {
    throw file_error(input.name(), "the data file is empty", "an export may have failed; a record with no data is {}");
  }
  if (format == Format::Csv) return open_csv(std::move(input), options);
  // A file of indented objects is often named .jsonl all the same.
  const bool by_line = format == Format::JsonLines && input.reaches(1) && !input.window().starts_with("{\n");
  return open_json(std::move(input), by_line);
}

/// A workbook is known by its first bytes, whatever its name.
std::unique_ptr<RecordFormat> open_format(std::unique_ptr<Stream> stream, const std::string& name,
                                          const DataOptions& options) {
  auto file = std::make_unique<PeekedStream>(std::move(stream));
  if (file->start().starts_with("PK\x03\x04")) return open_workbook(*file, name, options);
  refuse_other_formats(file->start(), name);
  return open_text(TextInput(std::move(file), name, options.encoding), options);
}

}  // namespace

void check_options(const DataOptions& options) {
  if (!options.delimiter.empty()) delimiter_called(options.delimiter);
  if (!options.decimal.empty()) mark_called(options.decimal);
  totals_called(options.totals);
  hidden_rows_called(options.hidden_rows);
  try {
    if (!options.encoding.empty() && !names_utf8(options.encoding)) decoded("", options.encoding);
  } catch (const Fault& fault) {
    throw located(fault, {});
  }
}

void require_utf8(const Source& source) {
  if (is_all_ascii(source.bytes)) return;
  const std::size_t fault = utf8::find_invalid(source.bytes);
  if (fault == std::string_view::npos) return;
  throw Error({&source, static_cast<std::uint32_t>(fault), 1}, "this text is not in UTF-8 or the encoding given",
              {"save the file as UTF-8, or name its encoding, as in --encoding windows-1252, macintosh or shift_jis"});
}

RecordReader::RecordReader(Resolver& resolver, const std::string& path, const DataOptions& options)
    : name_(path == "-" ? "<stdin>" : path),
      format_(open_format(resolver.open(path, FileKind::Data), name_, options)) {}

RecordReader::~RecordReader() = default;

std::optional<RawRecord> RecordReader::next() {
  if (failed_) return std::nullopt;
  failed_ = true;
  std::optional<RawRecord> record = format_->next();
  failed_ = false;
  if (record) record->number = ++count_;
  return record;
}

Value RecordReader::parse(const RawRecord& record) const { return format_->parse(record); }

bool RecordReader::is_list() const { return format_->is_list(); }

TableKind RecordReader::table_kind() const { return format_->table_kind(); }

Value read_whole(Resolver& resolver, const std::string& path, const DataOptions& options) {
  RecordReader reader(resolver, path, options);
  std::vector<Value> records;
  std::size_t bytes = 0;
  while (const std::optional<RawRecord> record = reader.next()) {
    // Held as values, a record takes room even when its text is short.
    bytes += std::max<std::size_t>(record->text.size(), 32);
    if (bytes > limits::kRecordBytes) {
      throw file_error(reader.name(), "this file is too large to be one value",
                       fmt::format("the limit is {} MB", limits::kRecordBytes / limits::kMegabyte));
    }
    const Value value = reader.parse(*record);
    records.push_back(value.row() != nullptr ? value : value.from_row({reader.name(), record->number, record->line}));
  }
  return records.size() == 1 && !reader.is_list() ? records.front() : Value::list(std::move(records));
}

}  // namespace platen::front

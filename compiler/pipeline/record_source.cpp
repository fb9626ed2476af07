#include "compiler/pipeline/record_source.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "core/diagnostics.h"
#include "core/utf8.h"

namespace platen::pipeline {
namespace {

constexpr long kNoEnd = std::numeric_limits<long>::max();

/// What the main file has no use for is meant for the others.
front::DataOptions unused_by(const front::RecordReader& reader, front::DataOptions options) {
  const front::TableKind kind = reader.table_kind();
  options.format.clear();
  if (kind != front::TableKind::None) {
    options.decimal.clear();
    options.header_line = 0;
  }
  if (kind == front::TableKind::Csv) options.delimiter.clear();
  (kind == front::TableKind::Sheet ? options.sheet : options.encoding).clear();
  return options;
}

}  // namespace

front::DataOptions reading_options(const Data& data) {
  return {.format = data.format,
          .delimiter = data.delimiter,
          .decimal = data.decimal,
          .encoding = data.encoding,
          .header_line = data.header_line,
          .totals = data.totals,
          .sheet = data.sheet,
          .hidden_rows = data.hidden_rows};
}

RecordSource::RecordSource(Resolver& resolver, const Data& data, const front::NameSet* wanted_names)
    : data_(data), last_wanted_(data.records.empty() ? kNoEnd : 0) {
  front::DataOptions options = reading_options(data);
  options.wanted_names = wanted_names;
  if (data.text) {
    const std::string name = data.path.empty() ? "<data>" : data.path;
    memory_.provide(name, *data.text);
    reader_.emplace(memory_, name, options);
  } else if (!data.path.empty()) {
    reader_.emplace(resolver, data.path, options);
  }
  if (!data.serial.empty()) serial_.emplace(data.serial, !reader_);
  const front::DataOptions left_over = reader_ ? unused_by(*reader_, options) : options;
  for (const auto& [name, path] : data.with) overrides_.push_back({name, front::read_whole(resolver, path, left_over)});
  for (const auto& [name, text] : data.set) {
    if (utf8::find_invalid(text) != std::string::npos)
      throw Error({}, fmt::format("the text set for '{}' is not UTF-8", name));
    overrides_.push_back({name, front::Value::text(text)});
  }
  for (const auto& range : data.records) last_wanted_ = std::max(last_wanted_, range.second);
}

std::optional<front::RawRecord> RecordSource::next() {
  while (!ended_ && count_ < last_wanted_) {
    std::optional<front::RawRecord> record;
    if (reader_) {
      record = reader_->next();
    } else if (count_ < (serial_ ? serial_->count() : 1)) {
      record = {.number = count_ + 1};
    }
    if (!record) {
      ended_ = true;
      check_end();
      break;
    }
    count_ = record->number;
    bytes_read_ += record->text.size() + 1;
    const auto holds = [&](const auto& range) { return range.first <= count_ && count_ <= range.second; };
    if (data_.records.empty() || std::ranges::any_of(data_.records, holds)) return record;
  }
  return std::nullopt;
}

/// A range may run past the end, but one that starts there is a mistake.
void RecordSource::check_end() const {
  for (const auto& range : data_.records) {
    if (range.first <= count_) continue;
    throw Error({.file = reader_ ? reader_->name() : "",
                 .message = fmt::format("there is no record {}: the data has {}", range.first, count_)});
  }
}

front::Value RecordSource::parse(const front::RawRecord& record) const {
  front::Value value = reader_ ? reader_->parse(record) : front::Value::object({});
  for (const front::Field& field : overrides_) value = front::with_field(value, field.name, field.value);
  return serial_ ? front::with_field(value, serial_->name(), serial_->of_record(record.number)) : value;
}

std::string RecordSource::describe(const front::RawRecord& record) const {
  if (serial_ && !reader_) {
    return fmt::format("record {} ({}={})", record.number, serial_->name(),
                       serial_->of_record(record.number).to_string());
  }
  return fmt::format("record {} ({}:{})", record.number, reader_ ? reader_->name() : "", record.line);
}

}  // namespace platen::pipeline

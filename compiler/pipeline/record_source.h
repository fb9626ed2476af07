#pragma once

#include <optional>
#include <string>
#include <vector>

#include "compiler/data/records.h"
#include "compiler/data/serial_numbers.h"
#include "platen/compiling.hpp"

namespace platen::pipeline {

/// The members of `data` that say how it is written.
front::DataOptions reading_options(const Data& data);

/// The records that a Data asks for, with its `with` and `set` applied. Faults are thrown as Error.
class RecordSource {
 public:
  /// `wanted_names` are those that the template uses.
  RecordSource(Resolver& resolver, const Data& data, const front::NameSet* wanted_names = nullptr);

  /// One thread at a time.
  std::optional<front::RawRecord> next();
  /// Any threads at once.
  front::Value parse(const front::RawRecord& record) const;
  /// Such as "record 3 (orders.csv:4)".
  std::string describe(const front::RawRecord& record) const;

  /// Leaving out what lies between the records.
  std::uint64_t bytes_read() const { return bytes_read_; }
  bool is_empty() const { return ended_ && count_ == 0; }
  bool is_list() const { return count_ > 1 || (reader_ ? reader_->is_list() : serial_.has_value()); }

 private:
  void check_end() const;

  const Data& data_;
  Resolver memory_;
  std::optional<front::RecordReader> reader_;
  std::optional<front::SerialNumbers> serial_;
  std::vector<front::Field> overrides_;
  long count_ = 0;
  std::uint64_t bytes_read_ = 0;
  long last_wanted_ = 0;
  bool ended_ = false;
};

}  // namespace platen::pipeline

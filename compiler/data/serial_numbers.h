#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>

#include "compiler/data/value.h"

namespace platen::front {

/// Numbers such as A0001, A0002, … for the records of a job. They go by a record's number in the data, so a job that
/// is taken up again in the middle goes on where it stopped. Everything throws Error.
class SerialNumbers {
 public:
  /// From "NAME=FIRST..LAST". Unless `needs_last`, from "NAME=FIRST" too. The last digits of FIRST are what counts.
  SerialNumbers(std::string_view text, bool needs_last);

  const std::string& name() const { return name_; }
  /// How many there are, if the last was given.
  std::int64_t count() const { return count_; }
  /// `record` counts from 1.
  Value of_record(std::int64_t record) const;

 private:
  std::string name_, before_, after_;
  std::int64_t first_ = 0;
  std::int64_t count_ = std::numeric_limits<std::int64_t>::max();
  std::size_t digits_ = 0;
};

}  // namespace platen::front

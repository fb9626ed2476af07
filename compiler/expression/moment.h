#pragma once

#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>

#include "compiler/data/value.h"

namespace platen::front {

/// A date, a time of day or both, as they were written. What is not known stays at 1 January 2000, 00:00.
struct Moment {
  int year = 2000;
  int month = 1;
  int day = 1;
  int hour = 0;
  int minute = 0;
  int second = 0;
  int millisecond = 0;
  std::optional<int> offset_minutes;  ///< East of UTC. Without it, this is what some clock on a wall showed.
  bool has_year = true;
  bool has_day = true;
  std::optional<int> named_weekday;  ///< What stood beside the date, from 0 for Sunday. It may be wrong.

  /// Since the start of 1970 on the same clock.
  std::int64_t milliseconds() const;
  /// The same in UTC, if it has an offset.
  std::int64_t instant() const { return milliseconds() - std::int64_t{offset_minutes.value_or(0)} * 60'000; }
  /// As the Buddhist year 2569 is beside 2026. Dates such as 9999-12-31, which stands for never, are not.
  bool is_of_another_calendar_than(const Moment& other) const {
    const int years = std::abs(year - other.year);
    return years > 500 && years < 700;
  }
  bool is_comparable_with(const Moment& other) const {
    return has_year == other.has_year && has_day == other.has_day && !is_of_another_calendar_than(other) &&
           offset_minutes.has_value() == other.offset_minutes.has_value();
  }
  static Moment at(std::int64_t milliseconds, std::optional<int> offset_minutes);
};

/// A moment, and why it may not be the one that was meant.
struct Reading {
  Moment moment;
  std::optional<Fault> doubt;
};

/// From ISO 8601 text or Unix seconds. Throws Fault, with advice, for anything else.
Reading moment_of(const Value& value);

/// From a text in ISO 8601 that has separators, and so is no number.
std::optional<Moment> written_moment(const Value& value);

/// Throws Fault beyond the years 1653 to 5138.
Moment from_unix_seconds(const Decimal& seconds);

/// Says so if the weekday that was named is not that of the date.
std::optional<Fault> doubt_about_weekday(const Moment& moment);

std::string to_iso(const Moment& moment);

}  // namespace platen::front

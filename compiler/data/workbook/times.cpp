#include "compiler/data/workbook/times.h"

#include <fmt/format.h>

#include <chrono>
#include <cstdlib>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "compiler/data/workbook/archive.h"

namespace platen::front {
namespace {

namespace chrono = std::chrono;
using Kind = SheetCell::Kind;

constexpr std::int64_t kDay = 86'400'000;
/// Day 0 of most spreadsheets, which is what an empty cell is when it is taken for a date.
constexpr chrono::year_month_day kNoDay = chrono::year(1899) / 12 / 30;

std::string clock_text(std::int64_t milliseconds) {
  const std::int64_t size = std::abs(milliseconds);
  const std::string text = fmt::format("{}{:02}:{:02}:{:02}", milliseconds < 0 ? "-" : "", size / 3'600'000,
                                       size / 60'000 % 60, size / 1000 % 60);
  return size % 1000 == 0 ? text : fmt::format("{}.{:03}", text, size % 1000);
}

/// With `milliseconds` from the start of `day`.
SheetCell date_cell(chrono::sys_days day, std::int64_t milliseconds) {
  const chrono::year_month_day date(day + chrono::days(milliseconds / kDay));
  const std::string text = fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()),
                                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
  return {Kind::Time, milliseconds % kDay == 0 ? text : text + 'T' + clock_text(milliseconds % kDay)};
}

/// Of so many units, each of `milliseconds`. Empty past the year 9999, where spreadsheets end.
std::optional<std::int64_t> milliseconds_in(const Decimal& count, std::int64_t milliseconds) {
  constexpr std::int64_t kLongest = 2'958'466 * kDay;
  const std::optional<std::int64_t> whole = (count * Decimal(milliseconds)).rounded(0).to_integer();
  return whole && *whole > -kLongest && *whole < kLongest ? whole : std::nullopt;
}

/// Adds up "17H42M00.5S" or "17:42:00.5": numbers that are each followed by their sign, but for the last.
std::optional<std::int64_t> take_clock(std::string_view& text, std::string_view signs) {
  std::int64_t sum = 0;
  std::int64_t unit = 3'600'000;
  for (const char sign : signs) {
    std::string_view rest = text;
    const auto count = Decimal::parse(take_while(rest, [](char c) { return is_digit(c) || c == '.'; }));
    if (count && (take(rest, sign) || sign == ':')) {
      const std::optional<std::int64_t> part = milliseconds_in(*count, unit);
      if (!part) return std::nullopt;
      sum += *part;
      text = rest;
    }
    unit /= 60;
  }
  return sum;
}

Fault not_a_time(std::string_view stored) {
  return damaged_workbook(quote(stored) + " stands where a date or a time should");
}

}  // namespace

SheetCell serial_time_cell(const Decimal& days, TimeLook look, bool from_1904) {
  const std::optional<std::int64_t> time = milliseconds_in(days, kDay);
  if (time && (look == TimeLook::Span || (look == TimeLook::Clock && *time < kDay))) {
    return {Kind::Time, clock_text(*time)};
  }
  // The count from 1900 has a 29 February in that year, which the calendar has not.
  constexpr std::int64_t kFalseLeapDay = 60;
  const std::int64_t day = time.value_or(0) / kDay;
  if (day < 1 || (!from_1904 && day == kFalseLeapDay)) return {Kind::FalseDate, days.to_string()};
  if (from_1904) return date_cell(chrono::year(1904) / 1 / 1, *time);
  return date_cell(kNoDay, *time + (day < kFalseLeapDay ? kDay : 0));
}

SheetCell iso_time_cell(std::string_view stored) {
  std::string_view text = trimmed(stored);
  if (text.starts_with('P') || text.starts_with("-P")) return duration_cell(text);
  std::optional<chrono::year_month_day> date;
  if (text.size() >= 10 && text[4] == '-' && text[7] == '-') {
    const auto field = [&](std::size_t start, std::size_t size) {
      const std::string_view digits = text.substr(start, size);
      if (!std::ranges::all_of(digits, is_digit)) throw not_a_time(stored);
      return to_int(digits);
    };
    date = chrono::year(field(0, 4)) / field(5, 2) / field(8, 2);
    text.remove_prefix(10);
  } else if (!has(text.substr(0, 4), ':')) {
    return {Kind::FalseDate, text_cell(std::string(stored)).text};
  }
  take(text, 'T');
  const std::optional<std::int64_t> time = take_clock(text, ":::");
  // A spreadsheet has no time zones, and shows a time as it is written.
  if (!time || *time > kDay || (date && !date->ok()) || (!text.empty() && !has("Z+-", text.front()))) {
    throw not_a_time(stored);
  }
  if (date == kNoDay && *time == 0) return {Kind::FalseDate, "0"};
  return !date || date == kNoDay ? SheetCell{Kind::Time, clock_text(*time)} : date_cell(*date, *time);
}

SheetCell duration_cell(std::string_view stored) {
  std::string_view text = trimmed(stored);
  const bool is_negative = take(text, '-');
  if (!take(text, 'P')) throw not_a_time(stored);
  std::optional<std::int64_t> days = 0;
  if (const std::optional<Decimal> count = Decimal::parse(take_digits(text))) {
    if (!take(text, 'D')) throw not_a_time(stored);
    days = milliseconds_in(*count, kDay);
  }
  take(text, 'T');
  const std::optional<std::int64_t> time = take_clock(text, "HMS");
  if (!days || !time || !text.empty()) throw not_a_time(stored);
  return {Kind::Time, clock_text((*days + *time) * (is_negative ? -1 : 1))};
}

}  // namespace platen::front

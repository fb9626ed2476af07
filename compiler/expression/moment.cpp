#include "compiler/expression/moment.h"

#include <fmt/format.h>

#include <chrono>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"

namespace platen::front {
namespace {

namespace chrono = std::chrono;

chrono::year_month_day date_of(const Moment& moment) { return chrono::year(moment.year) / moment.month / moment.day; }

bool take_field(std::string_view& text, std::size_t fewest, std::size_t most, int& field) {
  std::string_view start = text.substr(0, most);
  const std::string_view digits = take_digits(start);
  text.remove_prefix(digits.size());
  field = to_int(digits);
  return digits.size() >= fewest;
}

/// 2026-03-14, 2026/3/14, 20260314, or --03-14 for a day of no year.
bool take_date(std::string_view& text, Moment& moment) {
  moment.has_year = !take(text, '-');
  if (moment.has_year && !take_field(text, 4, 4, moment.year)) return false;
  if (text.empty() || is_digit(text.front())) {
    return take_field(text, 2, 2, moment.month) && take_field(text, 2, 2, moment.day);
  }
  const char sign = text.front();
  return has("-/.", sign) && take(text, sign) && take_field(text, 1, 2, moment.month) && take(text, sign) &&
         take_field(text, 1, 2, moment.day);
}

bool take_offset(std::string_view& text, Moment& moment) {
  take(text, ' ');
  if (take(text, 'Z') || take(text, 'z') || take(text, "UTC") || take(text, "GMT")) moment.offset_minutes = 0;
  const bool west = take(text, '-');
  if (!west && !take(text, '+')) return true;
  int hours = 0;
  int minutes = 0;
  if (!take_field(text, 2, 2, hours)) return false;
  take(text, ':');
  if (!text.empty() && !take_field(text, 2, 2, minutes)) return false;
  moment.offset_minutes = (hours * 60 + minutes) * (west ? -1 : 1);
  return hours < 24 && minutes < 60;
}

bool take_time(std::string_view& text, Moment& moment) {
  if (!take_field(text, 1, 2, moment.hour)) return false;
  const bool colons = take(text, ':');
  if (!take_field(text, 2, 2, moment.minute)) return false;
  if (colons ? take(text, ':') : !text.empty() && is_digit(text.front())) {
    if (!take_field(text, 2, 2, moment.second)) return false;
    if (take(text, '.') || take(text, ',')) {
      moment.millisecond = to_int(std::string(take_digits(text)).append("000").substr(0, 3));
    }
  }
  return take_offset(text, moment);
}

std::optional<Moment> read_iso(std::string_view text) {
  Moment moment;
  if (has(text.substr(0, 3), ':')) {
    moment.has_year = moment.has_day = false;
  } else {
    if (!take_date(text, moment)) return std::nullopt;
    if (text.empty()) return moment;
    if (!take(text, 'T') && !take(text, 't') && !take(text, ' ')) return std::nullopt;
  }
  return take_time(text, moment) && text.empty() ? std::optional(moment) : std::nullopt;
}

bool exists(const Moment& moment) {
  return moment.year > 0 && date_of(moment).ok() && moment.hour < 24 && moment.minute < 60 && moment.second < 60;
}

/// The pattern by which `digits` are a day and a time of this century or the last; else empty.
std::string_view compact_pattern(const std::string& digits) {
  for (const std::string_view pattern : {"yyyyMMddHHmmssSSS", "yyyyMMddHHmmss", "yyyyMMddHHmm", "yyyyMMddHH",
                                         "ddMMyyyyHHmmss", "MMddyyyyHHmmss", "yyMMddHHmmss", "yyMMddHHmm"}) {
    if (pattern.size() != digits.size() || !std::ranges::all_of(digits, is_digit)) continue;
    const auto field = [&](char letter) {
      const std::size_t start = pattern.find(letter);
      return start == std::string_view::npos ? 0 : to_int(digits.substr(start, pattern.rfind(letter) + 1 - start));
    };
    const int year = field('y') + (has(pattern, "yyyy") ? 0 : 2000);
    const Moment moment{year, field('M'), field('d'), field('H'), field('m'), field('s')};
    if (year >= 1900 && year < 2100 && exists(moment)) return pattern;
  }
  return {};
}

Fault too_large(const Decimal& seconds) {
  const std::string digits = seconds.rounded(0, Rounding::Floor).to_string();
  const std::string_view pattern = compact_pattern(digits);
  const std::string message = quote(seconds.to_string()) + " is too large for a time in Unix seconds";
  if (!pattern.empty())
    return Fault(message, fmt::format("if it is a date and a time, read it with parse_date('{}')", pattern));
  switch (digits.size()) {
    case 12:
    case 13: return Fault(message, "if it counts milliseconds, divide it by 1000");
    case 16: return Fault(message, "if it counts microseconds, divide it by 1000000");
    case 19: return Fault(message, "if it counts nanoseconds, divide it by 1000000000");
    default: return Fault(message, "say how it is written, before date(), as in parse_date('ddMMyyyyHHmmss')");
  }
}

/// Why a number may be something else than Unix seconds.
std::optional<Fault> doubt_about_seconds(const Decimal& seconds) {
  constexpr std::string_view kIfMeant = "; if it is Unix seconds, parse_date('unix') says so";
  const Decimal size = seconds.sign() < 0 ? -seconds : seconds;
  const std::string digits = seconds.to_string();
  if (size < Decimal(100'000) && size >= Decimal(10'000)) {
    return Fault(quote(digits) + " looks like a spreadsheet's count of days, not a date",
                 fmt::format("format the column as YYYY-MM-DD and save the file anew{}", kIfMeant));
  }
  if (size < Decimal(100'000'000)) {
    return Fault(quote(digits) + " is no ISO 8601 date, and as Unix seconds it would be before 1974",
                 fmt::format("say how it is written, before date(), as in parse_date('{}'){}",
                             digits.size() == 6 ? "yyMMdd" : "ddMMyyyy", kIfMeant));
  }
  // Up to 2033, Unix times are common and some spell a date by chance. Later ones are rarer than such dates.
  const std::string_view pattern = seconds >= Decimal(2'000'000'000) ? compact_pattern(digits) : std::string_view();
  if (pattern.empty() && size < Decimal(4'200'000'000)) return std::nullopt;
  return Fault(
      fmt::format("{} is taken for Unix seconds, which puts it in {}", quote(digits), from_unix_seconds(seconds).year),
      fmt::format("if it is a date and a time, read it as in parse_date('{}'){}",
                  pattern.empty() ? "yyMMddHHmm" : pattern, kIfMeant));
}

/// Programs do hand over times in 1970, such as 0 or a duration, so for them it is a doubt. Sheets do not, and nobody
/// writes the first days of 1970 as a text of six digits.
Reading read_seconds(const Decimal& seconds, const Value& value) {
  const Reading reading{from_unix_seconds(seconds), doubt_about_seconds(seconds)};
  const bool is_compact_date =
      trimmed(value.text()).size() == 6 && std::ranges::all_of(trimmed(value.text()), is_digit);
  if (reading.doubt && reading.moment.year < 1974 && (value.cell() != nullptr || is_compact_date)) {
    throw Fault(*reading.doubt);
  }
  return reading;
}

Fault not_a_date(const Value& value) {
  std::string_view rest = trimmed(value.text());
  const std::size_t first_size = take_digits(rest).size();
  if (first_size == 0 || first_size > 2 || rest.empty() || !has("/.-", rest.front())) {
    return Fault(fmt::format("expected a date, but this is {}", value.describe()),
                 value.is_null() ? "if it may be empty, test it with 'if'"
                                 : "write it as 2026-03-14T17:42:00, or read it first with parse_date('ICU pattern')");
  }
  return Fault(fmt::format("{} is not an ISO 8601 date, and day and month could be either way", quote(value.text())),
               fmt::format("say which, before date(): parse_date('dd{0}MM{0}yyyy') or parse_date('MM{0}dd{0}yyyy')",
                           rest.front()));
}

}  // namespace

std::int64_t Moment::milliseconds() const {
  const std::int64_t days = chrono::sys_days(date_of(*this)).time_since_epoch().count();
  return (((days * 24 + hour) * 60 + minute) * 60 + second) * 1000 + millisecond;
}

Moment Moment::at(std::int64_t milliseconds, std::optional<int> offset_minutes) {
  const chrono::milliseconds since(milliseconds);
  const auto days = chrono::floor<chrono::days>(since);
  const chrono::year_month_day date{chrono::sys_days(days)};
  const auto rest = static_cast<int>((since - days).count());
  return {static_cast<int>(date.year()),
          static_cast<int>(static_cast<unsigned>(date.month())),
          static_cast<int>(static_cast<unsigned>(date.day())),
          rest / 3'600'000,
          rest / 60'000 % 60,
          rest / 1000 % 60,
          rest % 1000,
          offset_minutes};
}

Moment from_unix_seconds(const Decimal& seconds) {
  if (seconds <= Decimal(-10'000'000'000) || seconds >= Decimal(100'000'000'000)) throw too_large(seconds);
  return Moment::at((seconds * Decimal(1000)).rounded(0, Rounding::Floor).to_integer().value_or(0), 0);
}

std::optional<Moment> written_moment(const Value& value) {
  const std::string_view text = trimmed(value.text());
  if (value.is_only_text() || std::ranges::all_of(text, is_digit)) return std::nullopt;
  const std::optional<Moment> moment = read_iso(text);
  return moment && exists(*moment) ? moment : std::nullopt;
}

Reading moment_of(const Value& value) {
  const std::string text = value.number() != nullptr ? value.to_string() : std::string(trimmed(value.text()));
  const std::optional<Moment> written = read_iso(text);
  // Eight digits that spell a day are that day: as seconds they would all fall in 1970.
  if (written && exists(*written)) return {*written};
  const std::optional<Decimal> seconds = value.to_number();
  if (written && (!seconds || written->year / 100 == 20))
    throw Fault("there is no such date or time as " + quote(text));
  if (seconds) return read_seconds(*seconds, value);
  throw not_a_date(value);
}

std::optional<Fault> doubt_about_weekday(const Moment& moment) {
  constexpr std::string_view kDays[] = {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"};
  if (!moment.named_weekday) return std::nullopt;
  const auto real = static_cast<int>(chrono::weekday(date_of(moment)).c_encoding());
  if (real == *moment.named_weekday) return std::nullopt;
  return Fault(fmt::format("this says {}, but {:04}-{:02}-{:02} is a {}", kDays[*moment.named_weekday], moment.year,
                           moment.month, moment.day, kDays[real]),
               "the date is used; check the data, and the order of day and month in the pattern");
}

std::string to_iso(const Moment& moment) {
  std::string text;
  if (moment.has_day) {
    text = fmt::format("{}-{:02}-{:02}", moment.has_year ? fmt::format("{:04}", moment.year) : "-", moment.month,
                       moment.day);
    if (moment.hour + moment.minute + moment.second + moment.millisecond == 0 && !moment.offset_minutes) return text;
    text += 'T';
  }
  text += fmt::format("{:02}:{:02}:{:02}", moment.hour, moment.minute, moment.second);
  if (moment.millisecond != 0) text += fmt::format(".{:03}", moment.millisecond);
  if (const std::optional<int> offset = moment.offset_minutes) {
    text += fmt::format("{}{:02}:{:02}", *offset < 0 ? '-' : '+', std::abs(*offset) / 60, std::abs(*offset) % 60);
  }
  return text;
}

}  // namespace platen::front

#include "compiler/expression/date_parser.h"

#include <fmt/format.h>

#include <cstdlib>
#include <utility>

#include "compiler/data/ascii.h"
#include "compiler/data/icu_status.h"
#include "compiler/data/wording.h"
#include "compiler/expression/zone.h"

namespace platen::front {
namespace {

using CalendarPtr = std::unique_ptr<icu::Calendar>;

int years_from_present(const Moment& moment) { return std::abs(moment.year - kPresentYear); }

Formatter make_parser(const std::string& pattern, icu::Locale locale, const std::string& calendar) {
  IcuStatus status;
  locale.setKeywordValue("calendar", calendar.c_str(), status.code);
  Formatter parser = make_formatter(pattern, locale);
  parser->setCalendarLenient(0);
  // In a young era, a year of two digits is whole. ICU leaves it so if its century starts with the era.
  const bool cuts_year = has(pattern, "yy") && !has(pattern, "yyy");
  if (calendar == "japanese" || (calendar == "roc" && !cuts_year)) {
    const Moment first_day = calendar == "roc" ? Moment{1912, 1, 1} : Moment{2019, 5, 1};
    parser->set2DigitYearStart(static_cast<UDate>(first_day.milliseconds()), status.code);
  }
  status.check();
  return parser;
}

/// A field of the day that lies in the middle of a Gregorian year.
int field_in(const icu::Calendar& like, int year, UCalendarDateFields field) {
  const CalendarPtr calendar(like.clone());
  set_to_year(*calendar, year);
  IcuStatus status;
  return calendar->get(field, status.code);
}

/// Given both an hour of 24 and AM or PM, ICU forgets the one that came first. False if they contradict each other.
bool join_hour_and_half_day(icu::Calendar& calendar) {
  if (calendar.isSet(UCAL_AM_PM) == 0 || calendar.isSet(UCAL_HOUR_OF_DAY) == 0) return true;
  IcuStatus status;
  const CalendarPtr half_day(calendar.clone());
  half_day->clear(UCAL_HOUR_OF_DAY);
  const bool is_pm = half_day->get(UCAL_AM_PM, status.code) == UCAL_PM;
  calendar.clear(UCAL_AM_PM);
  const int hour = CalendarPtr(calendar.clone())->get(UCAL_HOUR_OF_DAY, status.code);
  calendar.set(UCAL_HOUR_OF_DAY, hour % 12 + (is_pm ? 12 : 0));
  return !status.failed() && (is_pm || hour <= 12);
}

/// ICU reads a weekday, and then lets the day of the month overrule it. Naming a week makes the weekday count.
std::optional<int> weekday_read_into(const icu::Calendar& calendar) {
  IcuStatus status;
  const CalendarPtr week(calendar.clone());
  week->setLenient(1);
  week->clear(UCAL_DATE);
  week->set(UCAL_WEEK_OF_YEAR, 2);
  const int day = week->get(UCAL_DAY_OF_WEEK, status.code);
  return status.failed() ? std::nullopt : std::optional(day - UCAL_SUNDAY);
}

/// A pattern with no era is read in the present one. One with no year is read in the calendar's year that holds the
/// middle of the Gregorian year `year`.
std::optional<Moment> parse_with(const icu::SimpleDateFormat& parser, const icu::UnicodeString& text,
                                 const DatePattern& pattern, int year) {
  const CalendarPtr calendar(parser.getCalendar()->clone());
  const bool is_gregorian = calendar->getType() == kGregorian;
  calendar->clear();
  if (!pattern.has_year()) {
    calendar->set(UCAL_EXTENDED_YEAR, is_gregorian ? year : field_in(*calendar, year, UCAL_EXTENDED_YEAR));
  } else if (!is_gregorian && !pattern.has_any("Gur")) {
    calendar->set(UCAL_ERA, field_in(*calendar, kPresentYear, UCAL_ERA));
  }
  icu::ParsePosition position;
  parser.parse(text, *calendar, position);
  if (position.getIndex() != text.length() || text.isEmpty() != 0) return std::nullopt;
  // In the Chinese "2026丙午" the name of the year, which comes round every 60 years, would override the number.
  if (pattern.has_any("r")) calendar->clear(UCAL_YEAR);
  if (pattern.has_any("Hk") && !join_hour_and_half_day(*calendar)) return std::nullopt;
  const bool names_weekday =
      pattern.has_any("Eec") && pattern.has_any("d") && pattern.has_any("ML") && pattern.has_year();
  const std::optional<int> weekday = names_weekday ? weekday_read_into(*calendar) : std::nullopt;
  IcuStatus status;
  const UDate instant = calendar->getTime(status.code);
  const int offset = calendar->get(UCAL_ZONE_OFFSET, status.code) + calendar->get(UCAL_DST_OFFSET, status.code);
  const auto start_of = [](int first) { return static_cast<UDate>(Moment{.year = first}.milliseconds()); };
  if (status.failed() || instant + offset < start_of(1000) || instant + offset >= start_of(10'000)) return std::nullopt;
  Moment moment = Moment::at(static_cast<std::int64_t>(instant) + offset, std::nullopt);
  if (pattern.has_zone()) moment.offset_minutes = offset / kMillisecondsPerMinute;
  moment.named_weekday = weekday;
  moment.has_year = pattern.has_year();
  moment.has_day = pattern.has_year() || pattern.has_day();
  return moment;
}

/// A day of no year has to fall in the year that Moment gives it, which other calendars share among two of theirs.
std::optional<Moment> parse_with(const icu::SimpleDateFormat& parser, const icu::UnicodeString& text,
                                 const DatePattern& pattern) {
  const int year = Moment().year;
  if (pattern.has_year()) return parse_with(parser, text, pattern, year);
  for (const int tried : {year, year - 1, year + 1}) {
    const std::optional<Moment> moment = parse_with(parser, text, pattern, tried);
    if (moment && moment->year == year) return moment;
  }
  return std::nullopt;
}

}  // namespace

DateParser::DateParser(std::string locale, std::string pattern)
    : locale_(std::move(locale)), calendar_(calendar_of(locale_)), text_(std::move(pattern)), pattern_(text_) {
  if (pattern_.has_any("hK") && !pattern_.has_any("abB")) {
    throw Fault("'h' is an hour of 12, so without 'a' noon would be read as midnight", "write 'H' for an hour of 24");
  }
}

Reading DateParser::parse(std::string_view text) {
  const icu::UnicodeString source = to_icu(trimmed(text));
  const std::optional<Moment> gregorian = read(source, std::string(kGregorian), gregorian_);
  const bool has_two_calendars = calendar_ != kGregorian && (pattern_.has_year() || pattern_.has_day());
  const std::optional<Moment> own = has_two_calendars ? read(source, calendar_, own_) : std::nullopt;
  if (own && gregorian) return choose(text, *own, *gregorian);
  if (own) return {*own};
  if (gregorian) return {*gregorian};
  throw Fault(fmt::format("{} is not a date of the pattern {}", quote(text), quote(text_)),
              "d is the day, M the month, yyyy or yy the year, H the hour and m the minute");
}

std::optional<Moment> DateParser::read(const icu::UnicodeString& text, const std::string& calendar,
                                       Parsers& parsers) const {
  for (Formatter& parser : parsers) {
    if (!parser) {
      const icu::Locale locale = &parser == parsers.data() ? icu::Locale(locale_.c_str()) : icu::Locale::getUS();
      parser = make_parser(text_, locale, calendar);
    }
    if (const std::optional<Moment> moment = parse_with(*parser, text, pattern_)) return moment;
  }
  return std::nullopt;
}

/// A calendar that the locale names outright wins wherever it gives a believable day.
Reading DateParser::choose(std::string_view text, const Moment& own, const Moment& gregorian) const {
  constexpr int kBelievableYears = 150;
  constexpr int kFirstLikelyYear = 1970;
  constexpr int kLastLikelyYear = 2060;
  if (own.milliseconds() == gregorian.milliseconds()) return {own};
  const bool is_own = years_from_present(own) <= years_from_present(gregorian) ||
                      (has(locale_, "calendar=") && years_from_present(own) <= kBelievableYears);
  const Moment& chosen = is_own ? own : gregorian;
  const Moment& other = is_own ? gregorian : own;
  if (other.year < kFirstLikelyYear || other.year > kLastLikelyYear) return {chosen};
  IcuStatus status;
  icu::Locale named(locale_.c_str());
  const auto tag_with = [&](const std::string& calendar) {
    named.setKeywordValue("calendar", calendar.c_str(), status.code);
    return named.toLanguageTag<std::string>(status.code);
  };
  const std::string own_tag = tag_with(calendar_);
  return {chosen,
          Fault(fmt::format("{} is read as {}, but may be {}: it is a date in both the {} and the Gregorian calendar",
                            quote(text), to_iso(chosen), to_iso(other), calendar_),
                fmt::format("name the calendar in parse_date's second argument: '{}' or '{}'", own_tag,
                            tag_with(std::string(kGregorian))))};
}

}  // namespace platen::front

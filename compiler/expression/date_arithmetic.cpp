#include "compiler/expression/date_arithmetic.h"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>

#include "compiler/data/wording.h"
#include "compiler/expression/zone.h"

namespace platen::front {
namespace {

constexpr std::int64_t kMinute = 60'000;
constexpr std::int64_t kDay = kMinute * 60 * 24;
constexpr int kLastYear = 9999;

constexpr TimeUnit kUnits[] = {
    {.name = "seconds", .milliseconds = 1000},
    {.name = "minutes", .milliseconds = kMinute},
    {.name = "hours", .milliseconds = 60 * kMinute},
    {.name = "days", .days = 1},
    {.name = "weeks", .days = 7},
    {.name = "months", .months = 1},
    {.name = "years", .months = 12},
};

Fault out_of_range() { return Fault(fmt::format("this date would lie outside the years 1 to {}", kLastYear)); }

bool is_plain_date(const Moment& moment) {
  return moment.has_day && !moment.offset_minutes && moment.milliseconds() % kDay == 0;
}

void check_has_enough(const Moment& moment, const TimeUnit& unit) {
  if (moment.has_year || (!moment.has_day && unit.milliseconds != 0)) return;
  throw Fault(fmt::format("counting {} needs a {}, but {} has none", unit.name, moment.has_day ? "year" : "date",
                          quote(to_iso(moment))));
}

/// `count` units on, by the calendar alone.
Moment on_the_calendar(Moment moment, std::int64_t count, const TimeUnit& unit) {
  if (unit.days != 0) return Moment::at(moment.milliseconds() + count * unit.days * kDay, moment.offset_minutes);
  const std::int64_t months = std::int64_t{moment.year} * 12 + moment.month - 1 + count * unit.months;
  if (months < 0) throw out_of_range();
  moment.year = static_cast<int>(months / 12);
  moment.month = static_cast<int>(months % 12) + 1;
  const auto last = (std::chrono::year(moment.year) / moment.month / std::chrono::last).day();
  moment.day = std::min(moment.day, static_cast<int>(static_cast<unsigned>(last)));
  return moment;
}

/// What `zone` makes of a time on the wall. It keeps its offset if that is still right; a time that is skipped moves
/// on.
Moment settled_in_zone(Moment wall, const Zone& zone) {
  if (zone.shown(wall).offset_minutes == wall.offset_minutes) return wall;
  wall.offset_minutes.reset();
  return zone.shown(zone.shown(wall));
}

/// In milliseconds, days or months, whichever `unit` is made of.
std::int64_t whole_steps(const Decimal& count, const TimeUnit& unit) {
  const bool is_elapsed = unit.milliseconds != 0;
  const std::int64_t longest = is_elapsed ? unit.milliseconds : (unit.days + unit.months * 31) * kDay;
  if ((count.sign() < 0 ? -count : count) * Decimal(longest) > Decimal(kDay * 372 * kLastYear)) throw out_of_range();
  if (is_elapsed) return (count * Decimal(unit.milliseconds)).rounded(0).to_integer().value_or(0);
  if (const std::optional<std::int64_t> whole = count.to_integer()) return *whole;
  throw Fault(fmt::format("{} are added whole, and {} is no whole number", unit.name, quote(count.to_string())),
              "count in a smaller unit");
}

}  // namespace

const TimeUnit& time_unit(std::string_view name) {
  std::vector<std::string_view> names;
  for (const TimeUnit& unit : kUnits) {
    if (name == unit.name || name == unit.name.substr(0, unit.name.size() - 1)) return unit;
    names.push_back(unit.name);
  }
  throw Fault(quote(name) + " is not a unit of time", "the units are " + listed(names, "and"));
}

Moment added(const Moment& moment, const Decimal& count, const TimeUnit& unit, const Zone* zone) {
  check_has_enough(moment, unit);
  const std::int64_t steps = whole_steps(count, unit);
  // In some zones midnight is skipped, which must not give a plain date a time.
  if (!moment.has_day || (unit.milliseconds == 0 && is_plain_date(moment))) zone = nullptr;
  Moment result = zone != nullptr ? zone->shown(moment) : moment;
  if (unit.milliseconds != 0) {
    result = Moment::at(result.milliseconds() + steps, result.offset_minutes);
    if (zone != nullptr) result = zone->shown(result);
  } else {
    result = on_the_calendar(result, steps, unit);
    if (zone != nullptr) result = settled_in_zone(result, *zone);
  }
  if (moment.has_day && (result.year < 1 || result.year > kLastYear)) throw out_of_range();
  result.has_year = result.has_day = moment.has_day;
  if (zone == nullptr || moment.offset_minutes) return result;
  Moment bare = result;
  bare.offset_minutes.reset();
  return zone->shown(bare).offset_minutes == result.offset_minutes ? bare : result;
}

std::int64_t units_between(Moment start, Moment end, const TimeUnit& unit, const Zone* zone) {
  check_has_enough(start, unit);
  check_has_enough(end, unit);
  const auto refuse = [&](std::string_view what, const std::string& hint) {
    throw Fault(fmt::format("only one of {} and {} has {}", quote(to_iso(end)), quote(to_iso(start)), what), hint);
  };
  if (start.has_day != end.has_day) refuse("a date", "give both a date, or neither");
  const bool is_elapsed = unit.milliseconds != 0;
  if (zone != nullptr && start.has_day) {
    start = zone->shown(start);
    end = zone->shown(end);
  } else if (start.offset_minutes && end.offset_minutes) {
    end = Moment::at(end.instant() + *start.offset_minutes * kMinute, start.offset_minutes);
  } else if (start.offset_minutes || end.offset_minutes) {
    if (is_elapsed || !is_plain_date(start.offset_minutes ? end : start)) {
      refuse("an offset from UTC", "set timezone on the root, to say where the other one is");
    }
  }
  if (is_elapsed) return (end.instant() - start.instant()) / unit.milliseconds;
  const std::int64_t span = end.milliseconds() - start.milliseconds();
  if (unit.days != 0) return span / (unit.days * kDay);
  const std::int64_t count = ((end.year - start.year) * 12 + end.month - start.month) / unit.months;
  const std::int64_t rest = end.milliseconds() - on_the_calendar(start, count, unit).milliseconds();
  return count > 0 && rest < 0 ? count - 1 : count < 0 && rest > 0 ? count + 1 : count;
}

}  // namespace platen::front

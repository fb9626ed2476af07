#pragma once

#include <cstdint>
#include <string_view>

#include "compiler/expression/moment.h"

/// Sums and differences of times, in the Gregorian calendar.
///
/// People mean two things by them. A parking ticket for 24 hours runs out after that much time has passed, whatever
/// the clocks did meanwhile. Food that keeps for a day is good until the same time tomorrow, though that be 23 hours
/// away. So units up to hours count elapsed time, and longer ones count on the calendar and the clock on the wall.
/// Everything throws Fault. `zone` may be null: the clocks then never change.
namespace platen::front {

class Zone;

/// Exactly one of its sizes is not 0.
struct TimeUnit {
  std::string_view name;
  std::int64_t milliseconds = 0;
  int days = 0;
  int months = 0;
};

/// From "seconds" to "years", with or without the s.
const TimeUnit& time_unit(std::string_view name);

/// A day that the month lacks becomes its last. The result has an offset if `moment` has, or if it needs one.
Moment added(const Moment& moment, const Decimal& count, const TimeUnit& unit, const Zone* zone);

/// The most whole units that can be added to `start` without passing `end`; negative if that is earlier.
std::int64_t units_between(Moment start, Moment end, const TimeUnit& unit, const Zone* zone);

}  // namespace platen::front

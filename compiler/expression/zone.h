#pragma once

#include <unicode/timezone.h>

#include <memory>
#include <string_view>

#include "compiler/expression/moment.h"

namespace platen::front {

inline constexpr int kMillisecondsPerMinute = 60'000;

/// The clocks of a time zone.
class Zone {
 public:
  /// A name such as "Europe/Paris", or an offset. Throws Fault.
  explicit Zone(std::string_view name);

  /// `moment` as they show it, with their offset. One with no offset is taken to be theirs already. If they show it
  /// twice, it is the second time; if they skip it, it has the offset from before.
  Moment shown(const Moment& moment) const;
  const icu::TimeZone& rules() const { return *rules_; }

 private:
  std::unique_ptr<icu::TimeZone> rules_;
};

}  // namespace platen::front

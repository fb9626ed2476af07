#include "compiler/expression/zone.h"

#include "compiler/data/icu_status.h"
#include "compiler/expression/locales.h"

namespace platen::front {

Zone::Zone(std::string_view name) : rules_(icu::TimeZone::createTimeZone(icu_timezone(name).c_str())) {}

Moment Zone::shown(const Moment& moment) const {
  const std::int64_t time = moment.instant();
  std::int32_t standard = 0;
  std::int32_t daylight = 0;
  IcuStatus status;
  rules_->getOffset(static_cast<UDate>(time), moment.offset_minutes ? 0 : 1, standard, daylight, status.code);
  const int offset = standard + daylight;
  return Moment::at(moment.offset_minutes ? time + offset : time, offset / kMillisecondsPerMinute);
}

}  // namespace platen::front

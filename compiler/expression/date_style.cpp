#include "compiler/expression/date_style.h"

#include <fmt/format.h>
#include <unicode/simpletz.h>
#include <unicode/smpdtfmt.h>

#include <array>

#include "compiler/data/ascii.h"
#include "compiler/data/icu_status.h"
#include "compiler/data/wording.h"
#include "compiler/expression/calendars.h"
#include "compiler/expression/date_parser.h"
#include "compiler/expression/date_pattern.h"
#include "compiler/expression/locales.h"
#include "compiler/expression/zone.h"

namespace platen::front {
namespace {

/// The locale's own pattern, if `pattern` is the name of one.
std::string expanded(std::string_view pattern, const std::string& locale) {
  constexpr std::array<std::string_view, 4> kNames{"full", "long", "medium", "short"};  // As in DateFormat::EStyle.
  const auto name = std::ranges::find(kNames, pattern);
  if (name == kNames.end()) return std::string(pattern);
  const std::unique_ptr<icu::DateFormat> format(icu::DateFormat::createDateInstance(
      static_cast<icu::DateFormat::EStyle>(name - kNames.begin()), icu::Locale(locale.c_str())));
  const auto* simple = dynamic_cast<const icu::SimpleDateFormat*>(format.get());
  if (simple == nullptr) throw Fault("this locale has no date pattern called " + quote(pattern));
  icu::UnicodeString own;
  std::string text;
  return simple->toPattern(own).toUTF8String(text);
}

}  // namespace

struct DateStyle::State {
  std::string locale;
  std::string text;
  DatePattern pattern{text};
  std::optional<Digits> digits;  ///< Set when the pattern is written without ICU.
  Formatter formatter;
  std::optional<DateParser> parser;
  std::string zone_name;
  std::optional<Zone> zone;

  Moment in_zone(const Moment& moment, std::string_view name) {
    if (!zone || name != zone_name) {
      zone = Zone(name);
      zone_name = name;
    }
    return zone->shown(moment);
  }

  std::string format_with_icu(const Moment& shown, bool in_named_zone) {
    if (!formatter) formatter = make_formatter(text, icu::Locale(locale.c_str()));
    std::int64_t time = shown.milliseconds();
    if (pattern.has_zone()) {
      if (!shown.offset_minutes) throw Fault("this time has no zone to print", "set timezone on the root");
      const int offset = *shown.offset_minutes * kMillisecondsPerMinute;
      const icu::SimpleTimeZone fixed(offset, offset == 0 ? u"UTC" : u"");
      formatter->setTimeZone(in_named_zone && zone ? zone->rules() : static_cast<const icu::TimeZone&>(fixed));
      time -= offset;
    }
    icu::UnicodeString written;
    std::string result;
    return formatter->format(static_cast<UDate>(time), written).toUTF8String(result);
  }
};

DateStyle::DateStyle(std::string_view locale, std::string_view pattern) {
  const std::string id = icu_locale(locale);
  state_ = std::make_unique<State>(State{id, expanded(pattern, id)});
  const bool needs_calendar = state_->pattern.has_year() || state_->pattern.has_day();
  if (state_->pattern.is_numeric() && (!needs_calendar || calendar_of(id) == kGregorian))
    state_->digits = digits_of(id);
}

DateStyle::DateStyle(DateStyle&&) noexcept = default;
DateStyle& DateStyle::operator=(DateStyle&&) noexcept = default;
DateStyle::~DateStyle() = default;

std::string DateStyle::format(const Moment& moment, std::string_view timezone) {
  const DatePattern& pattern = state_->pattern;
  const bool lacks_year = !moment.has_year && (pattern.has_year() || pattern.has_any("GwWDEec"));
  if (lacks_year || (!moment.has_day && pattern.has_day())) {
    throw Fault(fmt::format("the pattern {} needs a {}, but {} has none", quote(state_->text),
                            moment.has_day ? "year" : "date", quote(to_iso(moment))));
  }
  const bool in_named_zone = !timezone.empty() && moment.has_year;
  const Moment shown = in_named_zone ? state_->in_zone(moment, timezone) : moment;
  return state_->digits ? pattern.format(shown, *state_->digits) : state_->format_with_icu(shown, in_named_zone);
}

std::optional<Fault> DateStyle::doubt_about(const Moment& moment) const {
  constexpr int kFirstUsualYear = 1800;
  constexpr int kLastUsualYear = 2300;
  const bool is_usual = moment.year >= kFirstUsualYear && moment.year <= kLastUsualYear;
  if (is_usual || state_->digits || calendar_of(state_->locale) == kGregorian) return std::nullopt;
  if (std::abs(moment.year - present_year_in(icu::Locale(state_->locale.c_str()))) > 100) return std::nullopt;
  return Fault(fmt::format("{} is read as a Gregorian date, but its year looks like one of the {} calendar",
                           quote(to_iso(moment)), calendar_of(state_->locale)),
               "if it is, read it first, as in parse_date('yyyy-MM-dd')");
}

Reading DateStyle::parse(std::string_view text) {
  if (!state_->parser) state_->parser.emplace(state_->locale, state_->text);
  return state_->parser->parse(text);
}

}  // namespace platen::front

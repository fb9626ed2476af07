#include "compiler/data/ascii.h"
#include "compiler/expression/date_arithmetic.h"
#include "compiler/expression/filters.h"
#include "compiler/expression/moment.h"

namespace platen::front {
namespace {

/// Against the budget: ICU takes microseconds for a date, where an operator takes nanoseconds.
constexpr std::size_t kDateWork = 100;

void report(const FilterCall& call, const std::optional<Fault>& doubt) {
  if (doubt) call.doubt_input(Doubt::Date, *doubt);
}

Value date(const FilterCall& call) {
  Evaluator& evaluator = call.evaluator();
  evaluator.budget.spend_work(kDateWork);
  const Reading reading = moment_of(call.input());
  const std::string pattern = call.text_argument(0, "medium");
  DateStyle& style = evaluator.formats.date(call.locale_argument(1), pattern);
  Value written = Value::text(style.format(reading.moment, evaluator.conventions.timezone));
  report(call, reading.doubt ? reading.doubt : style.doubt_about(reading.moment));
  return written;
}

Value parse_date(const FilterCall& call) {
  Evaluator& evaluator = call.evaluator();
  evaluator.budget.spend_work(kDateWork);
  const std::string pattern = call.text_argument(0);
  if (pattern == "unix") return Value::text(to_iso(from_unix_seconds(call.input_number())));
  const std::string locale = call.text_argument(1, evaluator.conventions.locale);
  const Reading reading = evaluator.formats.date(locale, pattern).parse(call.input().to_string());
  const bool names_calendar = call.arguments().size() > 1 && has(locale, "-ca-");
  if (!names_calendar) report(call, reading.doubt);
  if (const std::optional<Fault> doubt = doubt_about_weekday(reading.moment)) call.doubt_input(Doubt::Weekday, *doubt);
  return Value::text(to_iso(reading.moment));
}

Moment read_moment(const FilterCall& call, const Value& value, const Expression& source) {
  call.evaluator().budget.spend_work(kDateWork);
  try {
    const Reading reading = moment_of(value);
    if (const std::optional<Fault>& doubt = reading.doubt) {
      call.evaluator().warn(source.where, Doubt::Date, [&] { return located(*doubt, source.where).diagnostic(); });
    }
    return reading.moment;
  } catch (const Fault& fault) {
    throw located(fault, source.where);
  }
}

const Zone* zone_of(Evaluator& evaluator) {
  const std::string_view name = evaluator.conventions.timezone;
  return name.empty() ? nullptr : &evaluator.formats.zone(name);
}

Value date_add(const FilterCall& call) {
  const Moment start = read_moment(call, call.input(), call.input_expression());
  const Decimal count = call.number_argument(0);
  const TimeUnit& unit = time_unit(call.text_argument(1));
  return Value::text(to_iso(added(start, count, unit, zone_of(call.evaluator()))));
}

Value date_diff(const FilterCall& call) {
  const Moment end = read_moment(call, call.input(), call.input_expression());
  const Moment start = read_moment(call, call.argument(0), call.arguments()[0]);
  const TimeUnit& unit = time_unit(call.text_argument(1, "days"));
  return Value::integer(units_between(start, end, unit, zone_of(call.evaluator())));
}

constexpr Filter kDateFilters[] = {
    {"date", "pattern?, locale?",
     "Writes an ISO 8601 time or Unix seconds by an ICU pattern, or as 'short', 'medium', 'long' or 'full'.", date},
    {"parse_date", "pattern, locale?",
     "Reads a date by an ICU pattern, or 'unix', and gives it in ISO 8601; two-digit years are 1970 to 2069.",
     parse_date, Filter::Input::Text},
    {"date_add", "count, unit",
     "Gives the time so many 'minutes', 'hours', 'days', 'weeks', 'months' or 'years' later.", date_add},
    {"date_diff", "start, unit?", "Counts the whole 'days', or other units, from the start to this time.", date_diff},
};

}  // namespace

std::span<const Filter> date_filters() { return kDateFilters; }

}  // namespace platen::front

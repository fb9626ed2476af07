#include "compiler/expression/scanner_forms.h"

#include <unicode/locid.h>

#include "compiler/data/ascii.h"
#include "compiler/data/icu_status.h"
#include "compiler/expression/calendars.h"
#include "compiler/expression/locales.h"

namespace platen::front {
namespace {

using Kind = Value::Kind;

}  // namespace

Value without_direction_marks(const Value& value) {
  if (value.kind() == Kind::Object) {
    std::vector<Field> fields(value.fields().begin(), value.fields().end());
    for (Field& field : fields) field.value = without_direction_marks(field.value);
    return Value::object(std::move(fields));
  }
  std::string text;
  for (std::string_view rest = value.text(); !rest.empty();) {
    if (take(rest, "\u200E") || take(rest, "\u200F") || take(rest, "\u061C")) continue;
    text += rest.front();
    rest.remove_prefix(1);
  }
  return Value::text(text);
}

std::string locale_for_scanners(std::string_view tag, bool keeps_stated) {
  const std::string id = icu_locale(tag);
  icu::Locale locale(id.c_str());
  const bool keeps_calendar = calendar_of(id) == kGregorian || (keeps_stated && has(id, "calendar="));
  const bool keeps_digits = digits_of(id).signs[0] == "0" || (keeps_stated && has(id, "numbers="));
  if (keeps_calendar && keeps_digits && locale.isRightToLeft() == 0) return {};
  IcuStatus status;
  if (!keeps_calendar) locale.setKeywordValue("calendar", "gregorian", status.code);
  if (!keeps_digits) locale.setKeywordValue("numbers", "latn", status.code);
  auto result = locale.toLanguageTag<std::string>(status.code);
  status.check();
  return result;
}

Value with_scanner_forms(Value output, const FilterCall& call) {
  const Filter& filter = call.filter();
  // The first two hand their values on as they are, and parse_date reads what was written for people.
  if (filter.input == Filter::Input::Elements || filter.input == Filter::Input::Anything ||
      filter.name == "parse_date") {
    return output;
  }
  const std::span<const Value> items = filter.name == "join" ? call.input().items() : std::span<const Value>();
  if (!call.met_local_forms() && !call.input().has_scanner_form() &&
      std::ranges::none_of(items, &Value::has_scanner_form)) {
    return output;
  }
  std::vector<Value> plain_items(items.size());
  std::ranges::transform(items, plain_items.begin(), &Value::for_scanners);
  const Value input = items.empty() ? call.input().for_scanners() : Value::list(std::move(plain_items));
  const Value other = filter.apply(call.for_scanners(input));
  check_text_size(other.text().size());
  call.evaluator().budget.spend_text(other.text().size());
  return paired(output, has(filter.parameters, "locale?") ? without_direction_marks(other) : other);
}

Value paired(const Value& people, const Value& scanners) {
  if (people.kind() == Kind::List) {
    std::vector<Value> items(people.items().begin(), people.items().end());
    for (std::size_t i = 0; i < std::min(items.size(), scanners.items().size()); ++i) {
      items[i] = paired(items[i], scanners.items()[i]);
    }
    return Value::list(std::move(items));
  }
  if (people.kind() == Kind::Object) {
    std::vector<Field> fields(people.fields().begin(), people.fields().end());
    for (Field& field : fields) {
      if (const Value* other = scanners.find(field.name)) field.value = paired(field.value, *other);
    }
    return Value::object(std::move(fields));
  }
  if (people.kind() != Kind::Text && people.kind() != Kind::Number) return people;
  const std::string text = scanners.to_string();
  return text == people.to_string() ? people : people.with_scanner_form(text);
}

}  // namespace platen::front

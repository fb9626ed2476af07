#include "compiler/expression/filters.h"

#include <fmt/format.h>

#include <array>

#include "compiler/data/wording.h"
#include "compiler/expression/operators.h"
#include "core/suggest.h"

namespace platen::front {
namespace {

/// What other template languages call our filters.
constexpr std::pair<std::string_view, std::string_view> kOtherNames[] = {
    {"currency", "money"},       {"count", "length"},    {"len", "length"},       {"size", "length"},
    {"filter", "where"},         {"select", "where"},    {"selectattr", "where"}, {"groupby", "group"},
    {"strftime", "date"},        {"time", "date"},       {"format", "number"},    {"int", "floor"},
    {"strip", "trim"},           {"uppercase", "upper"}, {"upcase", "upper"},     {"lowercase", "lower"},
    {"downcase", "lower"},       {"rjust", "pad"},       {"ljust", "pad"},        {"zfill", "pad"},
    {"url_encode", "urlencode"}, {"safe", "verbatim"},   {"raw", "verbatim"},     {"b64encode", "base64"},
    {"date_modify", "date_add"}, {"spellout", "words"},  {"translate", "t"},      {"trans", "t"},
};

void check_argument_count(const Filter& filter, std::size_t count, Location where) {
  const std::size_t most = filter.parameters.empty() ? 0 : std::ranges::count(filter.parameters, ',') + 1;
  const std::size_t least = most - std::ranges::count(filter.parameters, '?');
  if (count >= least && (count <= most || filter.parameters.ends_with("..."))) return;
  throw Error(where, fmt::format("too {} arguments for {}", count < least ? "few" : "many", filter.name),
              {fmt::format("{}({}): {}", filter.name, filter.parameters, filter.description)});
}

}  // namespace

Decimal FilterCall::input_number() const {
  Decimal number = use_as_number(evaluator_, input_, input_expression());
  evaluator_.budget.spend_work(number.weight());
  return number;
}

std::span<const Value> FilterCall::input_items() const {
  if (!input_.is_null() && input_.kind() != Value::Kind::List) {
    throw Fault(fmt::format("{} needs a list, but {} is {}", call_.filter->name, input_expression().quoted(),
                            input_.describe()));
  }
  evaluator_.budget.spend_steps(input_.items().size());
  return input_.items();
}

Value FilterCall::argument(std::size_t index) const {
  const Value value = index < arguments().size() ? evaluator_.require(arguments()[index]) : Value();
  met_local_forms_ = met_local_forms_ || value.has_scanner_form();
  return for_scanners_ ? value.for_scanners() : value;
}

Decimal FilterCall::number_argument(std::size_t index) const {
  Decimal number = use_as_number(evaluator_, argument(index), arguments()[index]);
  evaluator_.budget.spend_work(number.weight());
  return number;
}

void FilterCall::doubt_input(Doubt kind, const Fault& doubt) const {
  const Location place = input_expression().where;
  evaluator_.warn(place, kind, [&] { return located(doubt, place).diagnostic(); });
}

std::string FilterCall::locale_argument(std::size_t index) const {
  std::string locale = text_argument(index, evaluator_.conventions.locale);
  if (!evaluator_.has_symbols) return locale;
  const bool is_stated = index < arguments().size() && !arguments()[index].literal.is_null();
  const std::string& other = evaluator_.formats.scanner_locale(locale, is_stated);
  met_local_forms_ = met_local_forms_ || !other.empty();
  return for_scanners_ && !other.empty() ? other : locale;
}

FilterCall FilterCall::for_scanners(const Value& input) const {
  FilterCall other(evaluator_, call_, input);
  other.for_scanners_ = true;
  return other;
}

std::string FilterCall::text_argument(std::size_t index, std::string_view otherwise) const {
  const Value value = argument(index);
  evaluator_.budget.spend_text(value.text().size());
  return value.is_null() ? std::string(otherwise) : value.to_string();
}

int FilterCall::integer_argument(std::size_t index, int otherwise, int least, int most) const {
  const Value value = argument(index);
  if (value.is_null()) return otherwise;
  const std::int64_t number = integer_of(value, arguments()[index]);
  if (number >= least && number <= most) return static_cast<int>(number);
  throw Error(arguments()[index].where,
              fmt::format("{} takes a number from {} to {} here, not {}", call_.filter->name, least, most, number));
}

std::vector<const Filter*> all_filters() {
  std::vector<const Filter*> filters;
  for (const std::span<const Filter> family : {number_filters(), reading_filters(), date_filters(), text_filters(),
                                               list_filters(), symbol_filters(), message_filters()}) {
    for (const Filter& filter : family) filters.push_back(&filter);
  }
  return filters;
}

const Filter& find_filter(std::string_view name, Location where) {
  std::vector<std::string_view> names;
  for (const Filter* filter : all_filters()) {
    if (filter->name == name) return *filter;
    names.push_back(filter->name);
  }
  const auto* other = std::ranges::find_if(kOtherNames, [&](const auto& pair) { return pair.first == name; });
  std::vector<std::string> hints = did_you_mean(other != std::end(kOtherNames) ? other->second : name, names);
  if (hints.empty()) hints.push_back("the filters are " + listed(names, "and"));
  throw Error(where, "unknown filter " + quote(name), std::move(hints));
}

/// The last two are habits from Jinja that would give a wrong result here without a word.
void check_use(const Filter& filter, std::span<const Expression> operands, Location where) {
  check_argument_count(filter, operands.size() - 1, where);
  if (filter.input == Filter::Input::Anything && operands[0].is_bare_operator()) {
    throw Error(where, fmt::format("{} would stand in for all of {}", filter.name, operands[0].quoted()),
                {"for a part of it, write '?\?', as in total - discount ?\? 0; for all of it, use parentheses"});
  }
  for (const Expression& argument : operands.subspan(1)) {
    if (filter.input != Filter::Input::Elements || argument.literal.kind() != Value::Kind::Text) continue;
    const std::string_view name = argument.literal.text();
    throw Error(argument.where,
                fmt::format("text in quotes is the same for every element, so {} cannot use it", filter.name),
                {is_name(name) ? fmt::format("for the field, write {}({})", filter.name, name)
                               : fmt::format("for the field, write {}(it[{}])", filter.name, quote(name))});
  }
}

}  // namespace platen::front

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "compiler/data/csv_cell.h"
#include "compiler/data/unicode.h"
#include "compiler/expression/filters.h"
#include "compiler/expression/keys.h"
#include "compiler/expression/operators.h"

namespace platen::front {
namespace {

constexpr int kMostItems = 1'000'000'000;

bool takes_text(const FilterCall& call) {
  return call.input().kind() == Value::Kind::Text || call.input().kind() == Value::Kind::Number;
}

/// The first argument for `element`; with no argument, the element.
Value value_for(const FilterCall& call, const Value& element) {
  if (call.arguments().empty()) return element;
  return call.evaluator().present(call.evaluator().evaluate_on(element, call.arguments()[0]));
}

/// The input's items, for a filter that works its arguments out on each.
std::span<const Value> elements_of(const FilterCall& call, bool is_condition = false) {
  const std::span<const Value> items = call.input_items();
  if (items.empty()) return items;
  for (const Expression& argument : call.arguments()) doubt_scope(call.evaluator(), argument, items[0], is_condition);
  return items;
}

/// What gave the values that a filter works on.
const Expression& source_of(const FilterCall& call) {
  return call.arguments().empty() ? call.input_expression() : call.arguments()[0];
}

void doubt_rows(const FilterCall& call) {
  for (const Value& item : call.input().items()) doubt_row(call.evaluator(), item, call.input_expression().where);
}

/// The first argument for each element.
std::vector<Value> values_of(const FilterCall& call) {
  std::vector<Value> values;
  call.for_each(elements_of(call), [&](const Value& item) { values.push_back(value_for(call, item)); });
  doubt_rows(call);
  return values;
}

/// `key` for each item, or without it the items. A key that some lack is null; one that all lack is an error.
std::vector<Value> keys_of(const FilterCall& call, std::span<const Value> items, const Expression* key) {
  if (key == nullptr) return {items.begin(), items.end()};
  std::vector<Value> keys;
  keys.reserve(items.size());
  bool any_present = false;
  Result result;
  call.for_each(items, [&](const Value& item) {
    result = call.evaluator().evaluate_on(item, *key);
    any_present = any_present || result.missing == nullptr;
    keys.push_back(result.missing == nullptr ? result.value : Value());
  });
  if (!any_present && !items.empty()) throw call.evaluator().missing_error(result);
  return keys;
}

Value sort(const FilterCall& call) {
  const std::span<const Value> items = elements_of(call);
  std::vector<std::size_t> order(items.size());
  std::iota(order.begin(), order.end(), 0);
  // Stable passes, the weakest key first.
  for (std::size_t pass = std::max<std::size_t>(call.arguments().size(), 1); pass-- > 0;) {
    const Expression* key = call.arguments().empty() ? nullptr : &call.arguments()[pass];
    const bool descending = key != nullptr && key->operation == Operation::Negate;
    const std::vector<Value> values = keys_of(call, items, descending ? key->operands.data() : key);
    const std::vector<Key> keys =
        ordering_keys(call.evaluator(), values, key != nullptr ? *key : call.input_expression());
    std::ranges::stable_sort(order, [&](auto a, auto b) { return descending ? keys[b] < keys[a] : keys[a] < keys[b]; });
  }
  std::vector<Value> sorted;
  sorted.reserve(items.size());
  for (const std::size_t index : order) sorted.push_back(items[index]);
  return Value::list(std::move(sorted));
}

struct Group {
  Value key;
  std::vector<Value> items;
};

std::vector<Group> groups_of(const FilterCall& call) {
  const std::span<const Value> items = elements_of(call);
  const std::vector<Value> values = keys_of(call, items, call.arguments().empty() ? nullptr : call.arguments().data());
  std::vector<Key> keys = grouping_keys(call.evaluator(), values, source_of(call));
  doubt_rows(call);
  std::vector<Group> groups;
  std::map<Key, std::size_t> places;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const std::size_t place = places.emplace(std::move(keys[i]), groups.size()).first->second;
    if (place == groups.size()) groups.push_back({values[i]});
    groups[place].items.push_back(items[i]);
  }
  return groups;
}

Value group(const FilterCall& call) {
  std::vector<Value> result;
  for (Group& each : groups_of(call)) {
    result.push_back(Value::object({{"key", each.key}, {"items", Value::list(std::move(each.items))}}));
  }
  return Value::list(std::move(result));
}

Value unique(const FilterCall& call) {
  std::vector<Value> result;
  for (const Group& each : groups_of(call)) result.push_back(each.items.front());
  return Value::list(std::move(result));
}

Value sum(const FilterCall& call) {
  Evaluator& evaluator = call.evaluator();
  const std::span<const Value> items = elements_of(call);
  if (call.arguments().empty() && !items.empty() && items[0].kind() == Value::Kind::Object) {
    throw Fault("these items are objects, so sum must be told what to add", "name it, as in sum(qty * price)");
  }
  Decimal total;
  call.for_each(items, [&](const Value& item) {
    const Decimal part = use_as_number(evaluator, value_for(call, item), source_of(call));
    if (part.sign() != 0) doubt_row(evaluator, item, call.input_expression().where);
    total = total + part;
    evaluator.budget.spend_work(total.weight());
  });
  return Value(total);
}

Value map(const FilterCall& call) { return Value::list(values_of(call)); }

/// A field that no element has is only suspect: it may be one that is left out unless it is true.
Value where(const FilterCall& call) {
  std::vector<Value> kept;
  Result condition;
  bool all_lack_it = true;
  call.for_each(elements_of(call, true), [&](const Value& item) {
    condition = call.evaluator().evaluate_on(item, call.arguments()[0]);
    all_lack_it = all_lack_it && condition.missing != nullptr;
    if (call.evaluator().is_true(condition, call.arguments()[0])) kept.push_back(item);
  });
  if (all_lack_it && condition.missing != nullptr) call.evaluator().warn_if_misspelt(condition);
  return Value::list(std::move(kept));
}

template <bool greatest>
Value extreme(const FilterCall& call) {
  std::vector<Value> values = values_of(call);
  std::erase_if(values, [](const Value& value) { return value.is_null(); });
  if (values.empty()) return {};
  const std::vector<Key> keys = ordering_keys(call.evaluator(), values, source_of(call));
  return values[(greatest ? std::max_element(keys.begin(), keys.end()) : std::min_element(keys.begin(), keys.end())) -
                keys.begin()];
}

Value length(const FilterCall& call) {
  if (takes_text(call)) return Value::integer(std::ssize(characters_of(call.input().to_string())));
  if (call.input().kind() == Value::Kind::Boolean) throw Fault(call.input().describe() + " has no length");
  // Only a list with a Row in it can hold a total, and looking through it is work.
  if (!call.input().items().empty() && call.input().items()[0].row() != nullptr) {
    call.evaluator().budget.spend_work(call.input().items().size() / 64);
    doubt_rows(call);
  }
  return Value::integer(std::ssize(call.input().items()) + std::ssize(call.input().fields()));
}

Value join(const FilterCall& call) {
  const std::string separator = call.text_argument(0);
  std::string text;
  bool first = true;
  for (const Value& item : call.input_items()) {
    if (item.is_null()) continue;
    if (!std::exchange(first, false)) text += separator;
    item.append_to(text);
    check_text_size(text.size());
  }
  return Value::text(text);
}

/// Applies `change` to the items of a list, or to the characters of a text.
template <typename Change>
Value rearranged(const FilterCall& call, Change change) {
  if (!takes_text(call)) {
    const std::span<const Value> input = call.input_items();
    std::vector<Value> items(input.begin(), input.end());
    change(items);
    return Value::list(std::move(items));
  }
  const std::string text = call.input().to_string();
  std::vector<std::string_view> characters = characters_of(text);
  change(characters);
  std::string result;
  for (const std::string_view character : characters) result += character;
  return text_made_from(call.input(), result);
}

Value reverse(const FilterCall& call) {
  return rearranged(call, [](auto& parts) { std::reverse(parts.begin(), parts.end()); });
}

Value part_of(const FilterCall& call, std::ptrdiff_t from, std::ptrdiff_t to) {
  return rearranged(call, [&](auto& parts) {
    const std::ptrdiff_t size = std::ssize(parts);
    const auto place = [&](std::ptrdiff_t i) { return std::clamp<std::ptrdiff_t>(i < 0 ? i + size : i, 0, size); };
    parts.resize(place(to));
    parts.erase(parts.begin(), parts.begin() + std::min(place(from), place(to)));
  });
}

Value slice(const FilterCall& call) {
  const int from = call.integer_argument(0, 0, -kMostItems, kMostItems);
  return part_of(call, from, call.integer_argument(1, kMostItems, -kMostItems, kMostItems));
}

Value first(const FilterCall& call) {
  if (takes_text(call)) return part_of(call, 0, 1);
  return call.input().items().empty() ? Value() : call.input().items().front();
}

Value last(const FilterCall& call) {
  if (takes_text(call)) return part_of(call, -1, kMostItems);
  return call.input().items().empty() ? Value() : call.input().items().back();
}

Value batch(const FilterCall& call) {
  const std::size_t size = call.integer_argument(0, 1, 1, kMostItems);
  std::vector<Value> batches;
  for (std::span<const Value> rest = call.input_items(); !rest.empty();) {
    const std::span<const Value> part = rest.first(std::min(size, rest.size()));
    batches.push_back(Value::list({part.begin(), part.end()}));
    rest = rest.subspan(part.size());
  }
  return Value::list(std::move(batches));
}

using enum Filter::Input;

constexpr Filter kListFilters[] = {
    {"length", "", "Counts the items of a list or the characters of a text.", length},
    {"join", "separator?", "Joins the items into one text, leaving out those that are null.", join},
    {"reverse", "", "Turns a list or a text round.", reverse},
    {"first", "", "Gives the first item or character; null if there is none.", first},
    {"last", "", "Gives the last item or character; null if there is none.", last},
    {"slice", "from, to?", "Gives the part from one place, counted from 0, up to another; -4 is 4 from the end.",
     slice},
    {"batch", "size", "Cuts a list into lists of that size.", batch},
    {"sum", "each?", "Adds up the argument for each element; 0 for none.", sum, Elements},
    {"min", "each?", "Gives the least value of the argument over the elements.", extreme<false>, Elements},
    {"max", "each?", "Gives the greatest value of the argument over the elements.", extreme<true>, Elements},
    {"map", "each", "Gives the list of the argument for each element.", map, Elements},
    {"where", "condition", "Keeps the elements for which the condition is true.", where, Elements},
    {"sort", "key?...", "Orders stably by each key in turn, text as the locale does; -key is descending.", sort,
     Elements},
    {"group", "key", "Gives a key and its items for each value of the key, in first-seen order.", group, Elements},
    {"unique", "key?", "Keeps the first element for each value of the key.", unique, Elements},
};

}  // namespace

std::span<const Filter> list_filters() { return kListFilters; }

}  // namespace platen::front

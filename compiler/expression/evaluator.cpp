#include "compiler/expression/evaluator.h"

#include <fmt/format.h>

#include <array>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "compiler/expression/filters.h"
#include "compiler/expression/operators.h"
#include "compiler/expression/scanner_forms.h"
#include "core/suggest.h"

namespace platen::front {
namespace {

Result found_or_missing(const Value* found, const Value& holder, const Expression& asked) {
  return found != nullptr ? Result{*found} : Result{holder, &asked};
}

Result item_at(const Value& holder, const Value& key, const Expression& asked) {
  if (key.is_null()) return {holder, &asked};
  if (holder.kind() != Value::Kind::List) return found_or_missing(holder.find(key.to_string()), holder, asked);
  const std::int64_t index = integer_of(key, asked.operands[1]);
  const std::int64_t place = index < 0 ? index + std::ssize(holder.items()) : index;
  return found_or_missing(place >= 0 && place < std::ssize(holder.items()) ? &holder.items()[place] : nullptr, holder,
                          asked);
}

std::string_view name_sought(const Expression& missing) {
  return missing.operation == Operation::Index ? missing.operands[1].literal.text() : missing.name;
}

std::string hint_on_holder(const Expression& missing, const Value& holder) {
  const std::string name = missing.operands[0].quoted();
  if (holder.kind() != Value::Kind::List) return fmt::format("{} is {}", name, holder.describe());
  if (missing.operation == Operation::Index) {
    return fmt::format("{} has {} items, counted from 0", name, holder.items().size());
  }
  return name + " is a list: loop over it with 'for', or apply a filter such as '| length'";
}

}  // namespace

void Evaluator::start(const Value& record, const Value& printer, RecordReporter& reporter) {
  reporter_ = &reporter;
  record_ = record;
  printer_ = printer;
  budget = {};
  marks.take();
}

void Evaluator::finish() {
  for (Diagnostic& warning : marks.take()) reporter_->warn(std::move(warning));
}

bool Evaluator::is_true(const Result& result, const Expression& source) {
  if (!result.is_true()) return false;
  if (result.value.kind() == Value::Kind::Text) doubt_truth(*this, result.value, source);
  return true;
}

bool Evaluator::is_field_of_record(const Expression& name) const {
  const auto has_it = [&](const Value* element) { return element->find(name.name) != nullptr; };
  return name.binding == nullptr && std::ranges::none_of(elements_, has_it);
}

Result Evaluator::evaluate(const Expression& expression) {
  try {
    budget.spend_work(1);
    return compute(expression);
  } catch (const Fault& fault) {
    throw located(fault, expression.where);
  }
}

Result Evaluator::evaluate_on(const Value& element, const Expression& expression) {
  return with_element(element, [&] { return evaluate(expression); });
}

Value Evaluator::present(Result result) const {
  if (result.missing != nullptr) throw missing_error(result);
  return std::move(result.value);
}

void Evaluator::print(const Expression& expression, std::string& text) { print(require(expression), expression, text); }

void Evaluator::print(const Value& value, const Expression& expression, std::string& text) {
  try {
    const std::size_t old_size = text.size();
    value.append_to(text);
    check_text_size(text.size());
    budget.spend_text(text.size() - old_size);
  } catch (const Fault& fault) {
    throw located(fault, expression.where);
  }
}

std::string Evaluator::print(const Interpolation& interpolation) {
  std::string text;
  for (const Interpolation::Piece& piece : interpolation.pieces) print(piece.expression, text);
  return text;
}

Value Evaluator::interpolate(const Interpolation& interpolation) {
  if (!has_symbols) return Value::text(print(interpolation));
  std::string text;
  std::string for_scanners;
  for (const Interpolation::Piece& piece : interpolation.pieces) {
    const Value value = require(piece.expression);
    print(value, piece.expression, text);
    value.for_scanners().append_to(for_scanners);
  }
  return text == for_scanners ? Value::text(text) : Value::text(text).with_scanner_form(for_scanners);
}

Result Evaluator::compute(const Expression& expression) {
  const std::vector<Expression>& operands = expression.operands;
  switch (expression.operation) {
    case Operation::Literal: return {expression.literal};
    case Operation::Name: return look_up(expression);
    case Operation::Filter: return apply_filter(expression);
    case Operation::Range: return make_range(expression);
    case Operation::Object: return make_object(expression);
    case Operation::List: {
      std::vector<Value> items;
      budget.spend_work(operands.size() * 8);
      items.reserve(operands.size());
      for (const Expression& operand : operands) items.push_back(require(operand));
      return {Value::list(std::move(items))};
    }
    case Operation::Not: return {Value::boolean(!test(operands[0]))};
    case Operation::Choice:
      if (test(operands[1])) return evaluate(operands[0]);
      return operands.size() > 2 ? evaluate(operands[2]) : Result{};
    default: return combine(expression);
  }
}

/// The operations that start by evaluating their first operand.
Result Evaluator::combine(const Expression& expression) {
  const Operation operation = expression.operation;
  const std::vector<Expression>& operands = expression.operands;
  Result left = evaluate(operands[0]);
  if (operation == Operation::Fallback) return left.is_absent() ? evaluate(operands[1]) : left;
  if (operation == Operation::And) return is_true(left, operands[0]) ? evaluate(operands[1]) : left;
  if (operation == Operation::Or) return is_true(left, operands[0]) ? left : evaluate(operands[1]);
  if (operation == Operation::Equal || operation == Operation::NotEqual) {
    const Result right = evaluate(operands[1]);
    const bool same = left.is_absent() || right.is_absent() ? left.is_absent() == right.is_absent()
                                                            : test_equality(*this, expression, left.value, right.value);
    return {Value::boolean(same == (operation == Operation::Equal))};
  }
  if (left.missing != nullptr) return left;
  if (operation == Operation::Member) return found_or_missing(left.value.find(expression.name), left.value, expression);
  if (operation == Operation::Negate) return {Value(-use_as_number(*this, left.value, operands[0]))};
  Result right = evaluate(operands[1]);
  if (right.missing != nullptr) return right;
  if (operation == Operation::Index) return item_at(left.value, right.value, expression);
  Value result = apply_operator(*this, expression, left.value, right.value);
  if (result.kind() == Value::Kind::Boolean || (!left.value.has_scanner_form() && !right.value.has_scanner_form())) {
    return {std::move(result)};
  }
  return {paired(result, apply_operator(*this, expression, left.value.for_scanners(), right.value.for_scanners()))};
}

Result Evaluator::look_up(const Expression& name) {
  if (elements_.empty()) return look_up_outer(name, 0);
  const Value& element = *elements_.back();
  if (name.name == "it") return {element};
  Result outer = look_up_outer(name, elements_.size() - 1);
  const Value* field = element.find(name.name);
  if (field == nullptr) return outer.missing == &name ? Result{element, &name} : outer;
  if (outer.missing == &name) return {*field};
  throw Fault(fmt::format("{} is both a field of the element and a name outside the filter", quote(name.name)),
              fmt::format("write it.{0} for the element's{1}", name.name,
                          record_.find(name.name) != nullptr ? ", or data." + name.name + " for the record's" : ""));
}

/// Searches the first `element_count` elements, the template's names and then the record.
Result Evaluator::look_up_outer(const Expression& name, std::size_t element_count) const {
  if (element_count > 0) {
    if (const Value* field = elements_[element_count - 1]->find(name.name)) return {*field};
    return look_up_outer(name, element_count - 1);
  }
  if (name.binding != nullptr) {
    const Slot& slot = slots_[name.binding->slot];
    if (slot.failure) throw Error(*slot.failure);
    return slot.result;
  }
  if (name.name == "data") return {record_};
  if (name.name == "printer") {
    if (!printer_.is_null()) return {printer_};
    throw Error(name.where, "a document's name chooses its printer, so 'printer' is not known yet here",
                {"use it inside the root, rather than in the root's for, if, copies or name"});
  }
  const Value* field = record_.find(name.name);
  return field != nullptr ? Result{*field} : Result{{}, &name};
}

Result Evaluator::apply_filter(const Expression& call) {
  Result input = evaluate(call.operands[0]);
  if (input.missing != nullptr) {
    if (call.filter->input != Filter::Input::Anything) return input;
    input = {};
  }
  if (call.filter->input == Filter::Input::Text && input.value.is_null()) return {};
  budget.spend_work(is_all_ascii(input.value.text()) ? 8 : 80);  // Other text goes through ICU.
  budget.spend_text(input.value.text().size());
  const FilterCall use(*this, call, input.value);
  Value output = call.filter->apply(use);
  check_text_size(output.text().size());
  budget.spend_text(output.text().size());
  return {has_symbols ? with_scanner_forms(std::move(output), use) : std::move(output)};
}

Result Evaluator::make_range(const Expression& range) {
  std::array<std::int64_t, 3> bounds{0, 0, 1};
  for (std::size_t i = 0; i < range.operands.size(); ++i) {
    bounds[range.operands.size() == 1 ? 1 : i] = integer_of(require(range.operands[i]), range.operands[i]);
  }
  const auto [from, to, step] = bounds;
  if (step == 0) throw Fault("the step of a range cannot be 0");
  const std::int64_t count = std::max<std::int64_t>((to - from + step - (step > 0 ? 1 : -1)) / step, 0);
  budget.spend_steps(count);
  std::vector<Value> items;
  items.reserve(count);
  for (std::int64_t i = 0; i < count; ++i) items.push_back(Value::integer(from + i * step));
  return {Value::list(std::move(items))};
}

Result Evaluator::make_object(const Expression& object) {
  std::vector<Field> fields;
  budget.spend_work(object.operands.size() * 8);
  for (std::size_t i = 0; i < object.operands.size(); i += 2) {
    fields.emplace_back();
    print(object.operands[i], fields.back().name);
    fields.back().value = require(object.operands[i + 1]);
  }
  return {Value::object(std::move(fields))};
}

std::vector<std::string_view> Evaluator::names_beside(const Result& result) const {
  constexpr std::size_t kMostNames = 500;
  std::vector<std::string_view> names;
  const auto add_fields = [&](const Value& holder) {
    for (const Field& field : holder.fields().first(std::min(holder.fields().size(), kMostNames))) {
      names.emplace_back(field.name);
    }
  };
  add_fields(result.value);
  if (result.missing->operation != Operation::Name) return names;
  for (const Binding* each = result.missing->scope; each != nullptr; each = each->outer) names.emplace_back(each->name);
  add_fields(record_);
  return names;
}

bool Evaluator::looks_misspelt(const Result& result) const {
  const std::string_view name = name_sought(*result.missing);
  const std::optional<std::string> match = nearest(name, names_beside(result));
  return match && match->size() <= name.size() + 2;
}

void Evaluator::warn_if_misspelt(const Result& result) const {
  if (reporter_->is_first_time(result.missing->where) && looks_misspelt(result)) {
    reporter_->warn(missing_error(result).diagnostic());
  }
}

Error Evaluator::missing_error(const Result& result) const {
  const Expression& missing = *result.missing;
  const bool is_bare = missing.operation == Operation::Name;
  const std::vector<std::string_view> names = names_beside(result);
  const std::string_view sought = name_sought(missing);
  std::vector<std::string> hints;
  if (const std::optional<std::string> match = sought.empty() ? std::nullopt : nearest(sought, names)) {
    const std::string_view holder = !is_bare ? "" : result.value.find(*match) != nullptr ? "it" : "data";
    hints.push_back(is_name(*match) ? fmt::format("did you mean '{}'?", *match)
                                    : fmt::format("did you mean {}['{}']?", holder, *match));
  } else {
    if (!names.empty()) hints.push_back("the names here are " + listed(names, "and"));
    if (is_bare && record_.has_loose_names())
      hints.emplace_back("if those are no column names, --header-line says where they are");
    if (names.empty()) hints.push_back(is_bare ? "the data has no fields" : hint_on_holder(missing, result.value));
    if (is_bare && !sought.empty() && sought.front() >= 'A' && sought.front() <= 'Z') {
      hints.push_back(fmt::format("for the word itself, put it in quotes: '{}'", sought));
    }
    hints.emplace_back("if it may be absent, give a fallback with '?\?' or test it with 'if'");
  }
  return {missing.where, missing.quoted() + " is missing", std::move(hints)};
}

}  // namespace platen::front

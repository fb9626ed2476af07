#include "compiler/template/symbol_content.h"

#include <span>
#include <utility>

#include "compiler/data/ascii.h"
#include "compiler/expression/filters.h"
#include "core/limits.h"
#include "layout/symbol/gs1.h"

namespace platen::front {
namespace {

/// Whether it is a filter that as a rule leaves each byte of its input where it is.
bool keeps_places(const Expression& expression) {
  return is_filter(expression, "upper") || is_filter(expression, "lower") || is_filter(expression, "trim");
}

/// As in `[tracking, route] | join('|')`.
bool is_joined_list(const Expression& expression) {
  return is_filter(expression, "join") && expression.operands[0].operation == Operation::List;
}

}  // namespace

void SymbolContentBuilder::define(const Binding& name, const Interpolation& value) {
  if (name.slot >= std::ssize(definitions_)) definitions_.resize(name.slot + 1);
  definitions_[name.slot] = {&name, &value};
}

std::size_t SymbolContentBuilder::add(const Interpolation::Piece& piece) {
  std::string& bytes = content_.bytes;
  piece_start_ = bytes.size();
  if (piece.is_written) {
    std::string_view text = piece.expression.literal.text();
    if (bytes.empty()) take_while(text, is_space);
    if (const std::size_t solid = text.find_last_not_of(kWhiteSpace) + 1; solid > 0) kept_ = bytes.size() + solid;
    bytes += text;
  } else {
    add_expression(piece.expression, false, 0);
    if (bytes.size() > piece_start_) kept_ = bytes.size();
  }
  return bytes.size() - piece_start_;
}

SymbolContent SymbolContentBuilder::take() {
  content_.bytes.resize(std::exchange(kept_, 0));
  return std::exchange(content_, {});
}

void SymbolContentBuilder::add_expression(const Expression& expression, bool in_join, int depth) {
  evaluator_.budget.spend_work(1);
  if (depth > 2 * limits::kExpressionDepth) return add_leaf(expression, in_join);
  if (expression.operation == Operation::Join) {
    for (const Expression& operand : expression.operands) add_expression(operand, true, depth + 1);
  } else if (const Expression* operand = chosen_operand(expression)) {
    add_expression(*operand, in_join, depth + 1);
  } else if (const Interpolation* definition = definition_of(expression)) {
    evaluator_.require(expression);  // A <let> that failed is reported once.
    for (const Interpolation::Piece& piece : definition->pieces) {
      add_expression(piece.expression, in_join || definition->pieces.size() > 1, depth + 1);
    }
  } else if (keeps_places(expression)) {
    add_respelled(expression, in_join, depth);
  } else if (is_joined_list(expression)) {
    add_joined_list(expression, depth);
  } else {
    const Expression* assembler = assembler_of(expression);
    if (assembler == nullptr || !add_assembled_fields(expression, *assembler, depth)) add_leaf(expression, in_join);
  }
}

/// The parts of the filter's input, with the bytes of its output. If those are more or fewer, it is one value.
void SymbolContentBuilder::add_respelled(const Expression& call, bool in_join, int depth) {
  std::string& bytes = content_.bytes;
  const std::size_t first = bytes.size();
  const std::size_t earlier_values = content_.values.size();
  std::string output;
  evaluator_.print(evaluator_.require(call).for_scanners(), call, output);
  add_expression(call.operands[0], in_join, depth + 1);
  const bool kept_places = bytes.size() == first + output.size();
  bytes.resize(first);
  if (kept_places) {
    bytes += output;
  } else {
    content_.values.resize(earlier_values);
    add_leaf(call, in_join);
  }
}

void SymbolContentBuilder::add_joined_list(const Expression& call, int depth) {
  bool is_first = true;
  for (const Expression& item : call.operands[0].operands) {
    if (evaluator_.require(item).is_null()) continue;
    if (!std::exchange(is_first, false) && call.operands.size() > 1) add_expression(call.operands[1], true, depth + 1);
    add_expression(item, true, depth + 1);
  }
}

/// The `replace` that `expression` is, or the `map` that it joins; null for any other.
const Expression* SymbolContentBuilder::assembler_of(const Expression& expression) const {
  if (is_filter(expression, "replace")) return &expression;
  if (!is_filter(expression, "join")) return nullptr;
  const Expression* list = expression.operands.data();
  if (const Interpolation* value = value_of_let(*list); value != nullptr && value->pieces.size() == 1) {
    list = &value->pieces.front().expression;
  }
  return is_filter(*list, "map") ? list : nullptr;
}

/// Adds nothing, and says so, unless `call` gives GS1 fields of which the template wrote some part.
bool SymbolContentBuilder::add_assembled_fields(const Expression& call, const Expression& assembler, int depth) {
  constexpr std::size_t kLongestData = 8192;  // No symbol holds more.
  std::string& bytes = content_.bytes;
  const std::size_t first = bytes.size();
  const std::size_t earlier_values = content_.values.size();
  if (first > kLongestData || (first > 0 && bytes.front() != '(')) return false;
  std::string output;
  evaluator_.print(evaluator_.require(call).for_scanners(), call, output);
  if (output.size() > kLongestData || !layout::brings_gs1_fields(bytes, output)) return false;
  &assembler == &call ? add_replaced(call, depth) : add_mapped(call, assembler, depth);
  std::size_t from_values = 0;
  for (const SymbolContent::Part& value : std::span(content_.values).subspan(earlier_values)) {
    from_values += value.bytes.end - value.bytes.first;
  }
  if (from_values < output.size() && std::string_view(bytes).substr(first) == output) return true;
  bytes.resize(first);
  content_.values.resize(earlier_values);
  return false;
}

void SymbolContentBuilder::add_mapped(const Expression& join, const Expression& map, int depth) {
  const Value list = evaluator_.require(map.operands[0]);
  const Expression& each = map.operands[1];
  bool is_first = true;
  for (const Value& item : list.items()) {
    if (evaluator_.evaluate_on(item, each).is_absent()) continue;
    if (!std::exchange(is_first, false) && join.operands.size() > 1) add_expression(join.operands[1], true, depth + 1);
    evaluator_.with_element(item, [&] { add_expression(each, true, depth + 1); });
  }
}

/// What replaces some of a value belongs to that value. But a value that starts the input and is filled in with others,
/// as in `pattern | replace('LOT', lot)`, is a form, and counts as written.
void SymbolContentBuilder::add_replaced(const Expression& call, int depth) {
  std::string& bytes = content_.bytes;
  std::vector<SymbolContent::Part>& values = content_.values;
  const std::size_t first = bytes.size();
  const std::size_t earlier_values = values.size();
  add_expression(call.operands[0], true, depth + 1);
  const std::string input = bytes.substr(first);
  std::vector<SymbolContent::Part> parts(values.begin() + earlier_values, values.end());
  bytes.resize(first);
  values.resize(earlier_values);
  const Expression& filling = call.operands[2];
  if (filling.operation != Operation::Literal && !parts.empty() && parts.front().bytes.first == first) {
    parts.erase(parts.begin());
  }

  const std::string old = evaluator_.require(call.operands[1]).for_scanners().to_string();
  const std::string replacement = evaluator_.require(filling).for_scanners().to_string();
  auto part = parts.begin();
  const SymbolContent::Part* growing = nullptr;
  for (std::size_t at = 0; at < input.size();) {
    const bool matches = !old.empty() && input.compare(at, old.size(), old) == 0;
    while (part != parts.end() && part->bytes.end <= first + at) ++part;
    const bool is_in_value = part != parts.end() && part->bytes.first <= first + at;
    const std::size_t start = bytes.size();
    if (matches && !is_in_value) {
      add_expression(filling, true, depth + 1);
    } else {
      bytes += matches ? replacement : input.substr(at, 1);
    }
    if (is_in_value && bytes.size() > start) {
      if (std::exchange(growing, &*part) != &*part) values.push_back({{start, start, true}, part->source});
      values.back().bytes.end = bytes.size();
    }
    at += matches ? old.size() : 1;
  }
}

/// The operand that a choice, `??` or `or` comes to; null for any other expression.
const Expression* SymbolContentBuilder::chosen_operand(const Expression& expression) {
  const std::vector<Expression>& operands = expression.operands;
  switch (expression.operation) {
    case Operation::Fallback: return &operands[evaluator_.evaluate(operands[0]).is_absent() ? 1 : 0];
    case Operation::Or: return &operands[evaluator_.test(operands[0]) ? 0 : 1];
    case Operation::Choice:
      if (evaluator_.test(operands[1])) return &operands.front();
      return operands.size() > 2 ? &operands[2] : nullptr;
    default: return nullptr;
  }
}

/// Null unless `expression` names a <let>. The names in it still mean what they did, since they are in scope wherever
/// the <let> is; except inside a list filter, whose element could hide them.
const Interpolation* SymbolContentBuilder::value_of_let(const Expression& expression) const {
  const Binding* name = expression.operation == Operation::Name ? expression.binding : nullptr;
  if (name == nullptr || name->slot >= std::ssize(definitions_) || evaluator_.has_element()) return nullptr;
  return definitions_[name->slot].name == name ? definitions_[name->slot].value : nullptr;
}

/// Null unless `expression` names a <let> that can be taken apart.
const Interpolation* SymbolContentBuilder::definition_of(const Expression& expression) const {
  const Interpolation* value = value_of_let(expression);
  if (value == nullptr || value->pieces.size() != 1) return value;
  const Expression& only = value->pieces.front().expression;
  switch (only.operation) {
    case Operation::Literal:
    case Operation::Name:
    case Operation::Join:
    case Operation::Fallback:
    case Operation::Or:
    case Operation::Choice: return value;
    default: break;
  }
  const bool is_followed = is_filter(only, "verbatim") || is_escaped(only) || keeps_places(only) ||
                           is_joined_list(only) || assembler_of(only) != nullptr;
  return is_followed ? value : nullptr;
}

void SymbolContentBuilder::add_leaf(const Expression& expression, bool in_join) {
  std::string& bytes = content_.bytes;
  const std::size_t first = bytes.size();
  evaluator_.print(evaluator_.require(expression).for_scanners(), expression, bytes);
  // A quoted text on its own fills a field as any value does, unless it starts as an identifier would.
  const bool is_written = expression.operation == Operation::Literal
                              ? in_join || expression.literal.text().starts_with('(')
                              : is_filter(expression, "verbatim");
  if (is_written || bytes.size() == first) return;
  content_.values.push_back({{first, bytes.size(), first > piece_start_}, &expression});
}

}  // namespace platen::front

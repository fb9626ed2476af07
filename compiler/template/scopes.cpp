#include "compiler/template/scopes.h"

#include <fmt/format.h>

#include <utility>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "compiler/expression/lexer.h"
#include "compiler/expression/messages.h"
#include "core/limits.h"

namespace platen::front {
namespace {

bool is_reserved(std::string_view name) {
  return has(" and or not if else in true True false False null none None data printer loop it ",
             fmt::format(" {} ", name));
}

void check_name(std::string_view name, Location where) {
  if (!is_name(name)) throw Error(where, quote(name) + " cannot be a name", {"use letters, digits and underscores"});
  if (is_reserved(name)) throw Error(where, quote(name) + " has a meaning of its own", {"choose another name"});
}

const Expression* find_unbound_loop(const Expression& expression) {
  if (expression.operation == Operation::Name && expression.name == "loop" && expression.binding == nullptr) {
    return &expression;
  }
  for (const Expression& operand : expression.operands) {
    if (const Expression* found = find_unbound_loop(operand)) return found;
  }
  return nullptr;
}

/// Jinja's `for item in items if item.qty` would be a choice here, made before there is an item.
void check_has_no_condition(const Expression& over) {
  if (over.operation != Operation::Choice || over.operands.size() > 2 || over.in_parentheses) return;
  throw Error(over.operands[1].where, "a loop's condition is an attribute of its own",
              {R"(write it as in for="item in items" if="item.qty > 1")"});
}

std::string_view take_loop_name(std::string_view& text) {
  take_while(text, is_space);
  const std::string_view name = take_name(text);
  take_while(text, is_space);
  return name;
}

/// value="Table {{ n }}" is text, as in any other attribute, but value="'{{' ~ n" is an expression.
bool is_interpolated(std::string_view value) { return value.find("{{") < value.find_first_of("'\""); }

void add_names(const Expression& expression, NameSet& names) {
  const bool is_index = expression.operation == Operation::Index;
  std::string name = loose_form(is_index ? expression.operands[1].literal.text() : expression.name);
  if (expression.binding == nullptr && !name.empty()) names.insert(std::move(name));
  for (const Expression& operand : expression.operands) add_names(operand, names);
}

}  // namespace

const Binding* NameParser::define(std::string_view name, Location where, Scope& scope) {
  const int slot = scope.names != nullptr ? scope.names->slot + 1 : 0;
  if (slot >= limits::kNames) {
    throw Error(where, fmt::format("more names are defined here than the limit of {}", limits::kNames));
  }
  result_.slot_count = std::max(result_.slot_count, slot + 1);
  result_.bindings.push_back({std::string(name), scope.names, slot});
  return scope.names = &result_.bindings.back();
}

void NameParser::parse_control(const XmlAttribute* loop, const XmlAttribute* condition, Node& node, Scope& scope) {
  if (loop != nullptr) {
    const Passage& passage = loop->value;
    std::string_view rest = passage.text();
    std::string_view key;
    std::string_view item = take_loop_name(rest);
    if (take(rest, ',')) key = std::exchange(item, take_loop_name(rest));
    if (item.empty() || take_name(rest) != "in") {
      throw Error(passage.location(), "this is not a loop", {"write for=\"item in items\" or for=\"n in range(3)\""});
    }
    const auto define_checked = [&](std::string_view name) {
      check_name(name, passage.locate(name));
      return define(name, passage.locate(name), scope);
    };
    node.loop = std::make_unique<Loop>(Loop{parse_code(passage, rest, scope.names)});
    check_has_no_condition(node.loop->over);
    if (!key.empty()) node.loop->key = define_checked(key);
    node.loop->item = define_checked(item);
    ++scope.loop_depth;
  }
  if (condition != nullptr) {
    node.condition = std::make_unique<Expression>(parse_code(condition->value, condition->value.text(), scope.names));
  }
  if (loop == nullptr) return;
  node.loop->state = define("loop", loop->where, scope);
  if (const Expression* early = node.condition ? find_unbound_loop(*node.condition) : nullptr) {
    throw Error(early->where, "'loop' counts the items that pass this 'if', so the 'if' cannot use it",
                {"put the 'for' on a <group> around this element"});
  }
}

void NameParser::parse_let(const Passage& name, const Passage& value, Node& node, Scope& scope) {
  const Scope outside = scope;
  const std::string_view word = trimmed(name.text());
  check_name(word, name.location());
  node.binding = define(word, name.location(), scope);
  check_redefinition(find_binding(outside.names, word), name.location(), outside);
  lets_[node.binding] = {outside, name.location(), node.condition != nullptr};
  if (is_interpolated(value.text())) {
    node.text = parse_text(value, outside);
  } else {
    node.text.pieces.push_back({parse_code(value, value.text(), outside.names)});
  }
  // When the condition is false, the name goes on meaning what it did.
  if (node.condition) {
    node.children.emplace_back().text.pieces.push_back({name_expression(word, name.location(), outside.names)});
  }
}

void NameParser::check_redefinition(const Binding* earlier, Location where, const Scope& scope) const {
  const auto found = lets_.find(earlier);
  if (found == lets_.end() || found->second.scope.include_depth != scope.include_depth) return;
  const Let& let = found->second;
  const bool in_loop = let.scope.loop_depth < scope.loop_depth;
  if (!in_loop && (let.scope.parent != scope.parent || let.conditional)) return;
  throw Error(where,
              fmt::format("{} is already defined on line {}, and a <let> never changes", quote(earlier->name),
                          diagnose(let.where, "").line),
              {in_loop ? "to add up a list, use sum before the loop: value=\"items | sum(qty * price)\""
                       : "choose another name, or write one <let> with value=\"a if condition else b\""});
}

Interpolation NameParser::parse_text(const Passage& text, const Scope& scope) {
  if (has(text.text(), "{{")) charge(text.location(), text.text().size());
  Interpolation parsed = parse_interpolation(text, scope.names);
  for (const Interpolation::Piece& piece : parsed.pieces) {
    add_names(piece.expression, result_.data_names);
    check_message_names(piece.expression, result_.messages.get());
  }
  return parsed;
}

Expression NameParser::parse_code(const Passage& passage, std::string_view text, const Binding* names) {
  charge(passage.location(), text.size());
  Expression parsed = parse_expression(passage, text, names);
  add_names(parsed, result_.data_names);
  check_message_names(parsed, result_.messages.get());
  return parsed;
}

/// A parsed expression takes a hundred times the room of its text.
void NameParser::charge(Location where, std::size_t bytes) {
  if ((code_bytes_ += bytes) <= limits::kTextBytes) return;
  throw Error(where, fmt::format("the template has more text with expressions than the limit of {} MB",
                                 limits::kTextBytes / limits::kMegabyte));
}

}  // namespace platen::front

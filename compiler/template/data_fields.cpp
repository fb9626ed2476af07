#include "compiler/template/data_fields.h"

#include <algorithm>
#include <deque>
#include <map>
#include <optional>
#include <span>

#include "compiler/data/ascii.h"
#include "compiler/expression/filters.h"
#include "compiler/template/tree.h"
#include "core/utf8.h"

// The walk follows values as evaluating would, but with shapes for values: `item` in a loop is the shape of the list's
// items, so `item.price | money` adds a number to that. The surest use of a name decides its kind.
namespace platen::front {
namespace {

constexpr int kDeepestShape = 32;

struct Shape {
  int depth = 0;
  std::optional<DataField::Kind> kind;
  bool is_needed = false;
  std::string use, example;
  std::vector<std::pair<std::string, Shape*>> fields;
  bool is_guarded = false;  ///< Somewhere it is a whole condition or has a fallback, so it may be absent.

  Shape* find(std::string_view name) const {
    const auto found = std::ranges::find_if(fields, [&](const auto& field) { return field.first == name; });
    return found != fields.end() ? found->second : nullptr;
  }
};

/// What the place of an expression asks of its value.
struct Demand {
  std::optional<DataField::Kind> kind;
  bool is_needed = true;
  std::string_view use, example;

  Demand of(std::optional<DataField::Kind> other) const { return {other, is_needed}; }
};

constexpr Demand kCondition{DataField::Kind::Flag, false};

bool is_among(const Filter& filter, std::span<const Filter> filters) {
  return std::ranges::find(filters, filter.name, &Filter::name) != filters.end();
}

std::string_view written(Location where) {
  return where.source != nullptr ? where.source->bytes.substr(where.offset, where.length) : "";
}

Demand demand_of(const AttributeSpec& spec, Tag tag) {
  switch (spec.kind) {
    case ValueKind::Flag: return {DataField::Kind::Flag};
    case ValueKind::Keyword:
      return {DataField::Kind::Text, true, spec.name, spec.choices.substr(0, spec.choices.find(' '))};
    case ValueKind::Path:
      return {tag == Tag::Image || tag == Tag::Qr ? DataField::Kind::Picture : DataField::Kind::Text, true, spec.name};
    case ValueKind::Integer:
    case ValueKind::Length:
    case ValueKind::Offset:
    case ValueKind::Extent:
    case ValueKind::PaperLength:
    case ValueKind::Size: return {DataField::Kind::Number, true, spec.name};
    default: return {DataField::Kind::Text, true, spec.name};
  }
}

std::string_view symbol_type(const Node& node) {
  if (node.tag == Tag::Qr) return "qr";
  for (const Attribute& attribute : node.attributes) {
    if (attribute.fixed.property == Property::Symbology && attribute.is_fixed()) return written(attribute.where);
  }
  return "code128";
}

DataField field_of(const std::string& name, const Shape& shape) {
  DataField field{name, shape.kind.value_or(DataField::Kind::Text), !shape.is_needed || shape.is_guarded, shape.use,
                  shape.example};
  for (const auto& [inner_name, inner] : shape.fields) {
    if (inner_name.empty() == (field.kind == DataField::Kind::List))
      field.fields.push_back(field_of(inner_name, *inner));
  }
  if (field.kind == DataField::Kind::List && field.fields.empty()) field.fields.emplace_back();
  return field;
}

class Walk {
 public:
  /// In `items | sum(price * rate)`, `rate` is the record's if the template uses it elsewhere, and otherwise the
  /// item's. So the first pass learns the names outside such arguments, and the second places those inside.
  std::vector<DataField> fields_for(const Node& root) {
    visit(root, {DataField::Kind::Text});
    places_bare_names_ = true;
    visit(root, {DataField::Kind::Text});
    record_.kind = DataField::Kind::Object;
    return field_of("", record_).fields;
  }

 private:
  void visit(const Node& node, Demand of_text) {
    if (node.loop) {
      Shape* over =
          visit(node.loop->over, {node.loop->key != nullptr ? DataField::Kind::Object : DataField::Kind::List});
      bound_[node.loop->item] = node.loop->key != nullptr ? nullptr : items_of(over);
    }
    if (node.condition) visit(*node.condition, kCondition);
    for (const Attribute& attribute : node.attributes) {
      if (!attribute.is_fixed()) visit(attribute.computed, demand_of(*attribute.spec, node.tag));
    }
    if (node.tag == Tag::Let && node.text.pieces.size() == 1) {
      bound_[node.binding] = visit(node.text.pieces[0].expression, {});
      return;
    }
    if (node.tag == Tag::Barcode || node.tag == Tag::Qr) of_text.use = symbol_type(node);
    visit(node.text, of_text);
    for (const Node& child : node.children) visit(child, of_text);
  }

  /// A value that is only a piece of a symbol or an attribute need not be valid for it alone.
  void visit(const Interpolation& text, Demand demand) {
    const auto counts = [](const Interpolation::Piece& piece) {
      return !piece.is_written || !trimmed(piece.expression.literal.text()).empty();
    };
    if (std::ranges::count_if(text.pieces, counts) > 1 && demand.kind != DataField::Kind::Number)
      demand = {DataField::Kind::Text};
    for (const Interpolation::Piece& piece : text.pieces) visit(piece.expression, demand);
  }

  /// The shape of the data that the expression stands for; null if it is a value of the template's making.
  Shape* visit(const Expression& expression, const Demand& demand) {
    Shape* shape = shape_of(expression, demand);
    if (shape == nullptr) return nullptr;
    shape->kind = std::max(shape->kind, demand.kind);
    shape->is_needed |= demand.is_needed;
    shape->is_guarded |= !demand.is_needed && demand.kind == DataField::Kind::Flag;
    if (shape->use.empty()) shape->use = demand.use;
    if (shape->example.empty()) shape->example = demand.example;
    return shape;
  }

  Shape* shape_of(const Expression& expression, const Demand& demand) {
    const std::vector<Expression>& operands = expression.operands;
    switch (expression.operation) {
      case Operation::Name: return look_up(expression);
      case Operation::Member: return field(visit(operands[0], demand.of(DataField::Kind::Object)), expression.name);
      case Operation::Index: return index(operands[0], operands[1], demand);
      case Operation::Filter: return filter(expression, demand);
      case Operation::Fallback: visit(operands[1], demand); return visit_guarded(operands[0], demand);
      case Operation::Choice:
        visit(operands[1], kCondition);
        if (operands.size() > 2) visit(operands[2], demand);
        return visit(operands[0], demand);
      case Operation::Equal:
      case Operation::NotEqual:
        compare(operands[0], operands[1], demand);
        compare(operands[1], operands[0], demand);
        return nullptr;
      case Operation::And:
      case Operation::Or: return visit_all(operands, demand);
      case Operation::Not: return visit_all(operands, kCondition);
      case Operation::Literal:
      case Operation::List:
      case Operation::Object:
      case Operation::Join:
      case Operation::In: return visit_all(operands, demand.of(DataField::Kind::Text));
      default: return visit_all(operands, demand.of(DataField::Kind::Number));
    }
  }

  Shape* visit_guarded(const Expression& expression, Demand demand) {
    demand.is_needed = false;
    Shape* shape = visit(expression, demand);
    if (shape != nullptr) shape->is_guarded = true;
    return shape;
  }

  Shape* visit_all(std::span<const Expression> expressions, const Demand& demand) {
    for (const Expression& expression : expressions) visit(expression, demand);
    return nullptr;
  }

  void compare(const Expression& side, const Expression& other, const Demand& demand) {
    Demand asked =
        demand.of(other.literal.kind() == Value::Kind::Boolean ? DataField::Kind::Flag : DataField::Kind::Text);
    if (other.literal.number() != nullptr) asked.kind = DataField::Kind::Number;
    asked.example = other.literal.text();
    visit(side, asked);
  }

  Shape* look_up(const Expression& name) {
    if (name.binding != nullptr) return bound_[name.binding];
    if (name.name == "data") return &record_;
    if (name.name == "printer" || name.name == "loop") return nullptr;
    if (elements_.empty()) return field(&record_, name.name);
    Shape* element = elements_.back();
    if (name.name == "it") return element;
    if (!places_bare_names_ || element == nullptr) return nullptr;
    const bool is_outside = element->find(name.name) == nullptr && record_.find(name.name) != nullptr;
    return field(is_outside ? &record_ : element, name.name);
  }

  Shape* index(const Expression& holder, const Expression& key, const Demand& demand) {
    if (!key.literal.text().empty())
      return field(visit(holder, demand.of(DataField::Kind::Object)), key.literal.text());
    const bool by_number = key.literal.number() != nullptr || key.operation == Operation::Negate;
    Shape* shape = visit(holder, demand.of(by_number ? DataField::Kind::List : DataField::Kind::Object));
    Demand of_key = demand.of(DataField::Kind::Text);
    if (holder.operation == Operation::Object && !holder.operands.empty())
      of_key.example = holder.operands[0].literal.text();
    visit(key, of_key);
    return by_number ? items_of(shape) : nullptr;
  }

  Shape* filter(const Expression& call, const Demand& demand) {
    const Filter& filter = *call.filter;
    const Expression& input = call.operands[0];
    const std::span<const Expression> arguments = std::span(call.operands).subspan(1);
    if (filter.input == Filter::Input::Elements) return filter_of_elements(call, demand);
    const bool takes_currency = filter.parameters.starts_with("currency") && !arguments.empty();
    if (takes_currency) visit(arguments[0], {DataField::Kind::Text, demand.is_needed, "currency"});
    visit_all(arguments, demand.of(std::nullopt));
    if (filter.name == "default") return visit_guarded(input, demand);
    if (is_among(filter, number_filters())) visit(input, {DataField::Kind::Number, demand.is_needed, filter.name});
    if (is_among(filter, date_filters())) visit(input, {DataField::Kind::Date, demand.is_needed, filter.name});
    if (filter.name == "join" || filter.name == "batch") {
      Shape* list = visit(input, demand.of(DataField::Kind::List));
      return filter.name == "batch" ? made(DataField::Kind::List, {{"", list}}) : nullptr;
    }
    if (!is_among(filter, list_filters())) return visit_all({&input, 1}, demand.of(DataField::Kind::Text));
    // The rest take a text as well as a list.
    if (filter.name == "slice" || filter.name == "reverse") return visit(input, demand.of(demand.kind));
    const bool picks = filter.name == "first" || filter.name == "last";
    Shape* whole = visit(input, demand.of(picks && demand.kind != DataField::Kind::Text ? DataField::Kind::List
                                                                                        : DataField::Kind::Text));
    return picks && whole != nullptr && whole->kind == DataField::Kind::List ? items_of(whole) : nullptr;
  }

  Shape* filter_of_elements(const Expression& call, const Demand& demand) {
    const std::string_view name = call.filter->name;
    const bool reduces = name == "sum" || name == "min" || name == "max";
    Shape* list = visit(call.operands[0], demand.of(DataField::Kind::List));
    Shape* element = items_of(list);
    if (reduces && call.operands.size() == 1 && element != nullptr)
      element->kind = std::max(element->kind, {DataField::Kind::Number});
    Demand of_argument = demand.of(reduces ? std::optional(DataField::Kind::Number) : std::nullopt);
    if (name == "where") of_argument = kCondition;
    elements_.push_back(element);
    Shape* argument = nullptr;
    for (const Expression& each : std::span(call.operands).subspan(1)) argument = visit(each, of_argument);
    elements_.pop_back();
    if (name == "map") return made(DataField::Kind::List, {{"", argument}});
    if (name == "group")
      return made(DataField::Kind::List, {{"", made(DataField::Kind::Object, {{"key", argument}, {"items", list}})}});
    return reduces ? nullptr : list;
  }

  Shape* items_of(Shape* list) { return field(list, ""); }

  Shape* field(Shape* holder, std::string_view name) {
    if (holder == nullptr || holder->depth >= kDeepestShape) return nullptr;
    if (Shape* known = holder->find(name)) return known;
    if (!name.empty()) holder->kind = std::max(holder->kind, {DataField::Kind::Object});
    return holder->fields.emplace_back(name, &shapes_.emplace_back(Shape{holder->depth + 1})).second;
  }

  /// What a filter builds around shapes of the data. It is no part of the record.
  Shape* made(DataField::Kind kind, std::vector<std::pair<std::string, Shape*>> fields) {
    return &shapes_.emplace_back(Shape{.kind = kind, .fields = std::move(fields)});
  }

  Shape record_;
  std::deque<Shape> shapes_;
  std::map<const Binding*, Shape*> bound_;
  std::vector<Shape*> elements_;  ///< Of the list filters whose arguments are being read.
  bool places_bare_names_ = false;
};

DataField field_holding(const std::string& name, const Value& value) {
  constexpr std::size_t kLongestExample = 80;
  switch (value.kind()) {
    case Value::Kind::Object: return {.name = name, .kind = DataField::Kind::Object, .fields = record_fields(value)};
    case Value::Kind::List:
      return {.name = name,
              .kind = DataField::Kind::List,
              .fields = {value.items().empty() ? DataField() : field_holding("", value.items().front())}};
    case Value::Kind::Boolean: return {.name = name, .kind = DataField::Kind::Flag, .example = value.to_string()};
    case Value::Kind::Number: return {.name = name, .kind = DataField::Kind::Number, .example = value.to_string()};
    default: break;
  }
  const std::string_view start = value.text().substr(0, kLongestExample);
  return {.name = name, .example = std::string(start.substr(0, utf8::find_invalid(start)))};
}

}  // namespace

std::vector<DataField> data_fields(const Template& source) { return Walk().fields_for(source.root); }

std::vector<DataField> record_fields(const Value& record) {
  std::vector<DataField> fields;
  for (const Field& field : record.fields()) fields.push_back(field_holding(field.name, field.value));
  return fields;
}

}  // namespace platen::front

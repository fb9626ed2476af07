#include "layout/impact.h"

#include <map>

#include "layout/children.h"

namespace platen::layout {
namespace {

/// It owns the styles that it makes, each under the one that it stands for.
class Converter {
 public:
  explicit Converter(const Head& head) : dot_mm_(head.default_scale(1)) {}

  void convert(Length& length) const {
    if (length.unit == Unit::Dots) length = {length.value * dot_mm_, Unit::Millimetres};
  }

  void convert(Block& block) {
    convert(block.style);
    convert(block.box);
    if (auto* paragraph = std::get_if<Paragraph>(&block.content)) {
      for (Span& span : paragraph->spans) convert(span.style);
    } else if (auto* row = std::get_if<Row>(&block.content)) {
      convert(row->gap);
    } else if (auto* table = std::get_if<Table>(&block.content)) {
      convert(table->gap);
      for (Length& column : table->columns) convert(column);
    } else if (auto* rule = std::get_if<Rule>(&block.content)) {
      convert(rule->thickness);
    } else if (auto* symbol = std::get_if<Symbol>(&block.content)) {
      symbol->module = (symbol->module + 1) / 2;
      if (symbol->mark) convert(symbol->mark->size);
    }
    for (Block& child : children_of(block)) convert(child);
  }

 private:
  void convert(const TextStyle*& style) {
    if (style == nullptr) return;
    TextStyle& own = styles_.try_emplace(style, *style).first->second;
    for (Length* length : {&own.size, &own.line_height, &own.letter_spacing}) convert(*length);
    style = &own;
  }

  void convert(const BoxStyle*& box) {
    BoxStyle& own = boxes_.try_emplace(box, *box).first->second;
    for (Length* length : {&own.width, &own.height, &own.x, &own.y, &own.border, &own.radius}) convert(*length);
    for (Edges* edges : {&own.margin, &own.padding}) {
      for (Length* length : {&edges->top, &edges->right, &edges->bottom, &edges->left}) convert(*length);
    }
    box = &own;
  }

  double dot_mm_;
  std::map<const TextStyle*, TextStyle> styles_;
  std::map<const BoxStyle*, BoxStyle> boxes_;
};

}  // namespace

Document for_impact_head(const Document& document, const Head& head) {
  Document converted = document;
  const auto converter = std::make_shared<Converter>(head);
  converted.storage = converter;
  converter->convert(converted.root);
  if (std::optional<Stock>& label = converted.label) {
    for (Length* length : {&label->width, &label->height, &label->gap}) converter->convert(*length);
  }
  return converted;
}

}  // namespace platen::layout

#include "compiler/template/leaves.h"

#include "core/diagnostics.h"

namespace platen::front {
namespace {

/// The text of the expression that is all of `node`'s content, if there is one.
std::string_view only_expression(const Node& node) {
  if (node.children.size() != 1) return {};
  std::string_view found;
  for (const Interpolation::Piece& piece : node.children[0].text.pieces) {
    const Location& where = piece.expression.where;
    const std::string_view text = where.source->bytes.substr(where.offset, where.length);
    if (piece.is_written ? text.find_first_not_of(" \t\r\n") != std::string_view::npos : !found.empty()) return {};
    if (!piece.is_written) found = text;
  }
  return found;
}

}  // namespace

layout::Rule make_rule(const Settings& settings) {
  layout::Rule rule;
  settings.read(Property::RuleStyle, rule.style);
  settings.read(Property::Thickness, rule.thickness);
  return rule;
}

layout::Picture make_picture(const Settings& settings) {
  layout::Picture picture;
  settings.read(Property::Source, picture.file);
  settings.read(Property::Dither, picture.dither);
  return picture;
}

layout::Symbol make_symbol(const Node& node, const Settings& settings, const SymbolContent& content) {
  layout::Symbol symbol{node.tag == Tag::Qr ? layout::Symbology::Qr : layout::Symbology::Code128, content.bytes};
  settings.read(Property::Symbology, symbol.type);
  settings.read(Property::Module, symbol.module);
  settings.read(Property::Caption, symbol.caption);
  if (const Setting* mark = settings.find(Property::Mark)) {
    symbol.mark = layout::Mark{.picture = {mark->file}};
    settings.read(Property::MarkSize, symbol.mark->size);
    if (mark->file) symbol.level = 'H';
  } else if (settings.find(Property::MarkSize) != nullptr) {
    throw Error(node.where, "this QR code has a mark-size, but no mark");
  }
  if (const Setting* postcode = settings.find(Property::Postcode)) symbol.destination.postcode = postcode->text;
  settings.read(Property::Country, symbol.destination.country);
  settings.read(Property::Service, symbol.destination.service);
  if (const Setting* level = settings.find(Property::Level)) symbol.level = "LMQH"[level->number];
  settings.read(Property::CheckDigit, symbol.check_digit);
  settings.read(Property::Encoding, symbol.character_set);
  settings.read(Property::Encoding, symbol.omits_eci);
  symbol.data_name = only_expression(node);
  for (const SymbolContent::Part& value : content.values) symbol.values.push_back(value.bytes);
  return symbol;
}

layout::Action make_action(const Node& node, const Settings& settings, std::optional<layout::Cut> root_cut) {
  using Kind = layout::Action::Kind;
  layout::Action action{.source = node.where};
  action.kind = node.tag == Tag::Cut ? Kind::Cut : node.tag == Tag::Drawer ? Kind::Drawer : Kind::Beep;
  if (root_cut == layout::Cut::Full) action.cut = layout::Cut::Full;
  settings.read(Property::Cut, action.cut);
  settings.read(Property::Pin, action.pin);
  settings.read(Property::Duration, action.milliseconds);
  settings.read(Property::Count, action.count);
  return action;
}

layout::FontFamily make_font(const Node& node, const Settings& settings) {
  layout::FontFamily font{.name = settings.find(Property::Name)->text, .source = node.where};
  settings.read(Property::Source, font.regular);
  settings.read(Property::BoldSource, font.bold);
  settings.read(Property::ItalicSource, font.italic);
  settings.read(Property::BoldItalicSource, font.bold_italic);
  settings.read(Property::Index, font.index);
  return font;
}

layout::Stock make_stock(const Settings& settings) {
  layout::Stock stock{.gap = {0, layout::Unit::Dots}};
  settings.read(Property::StockWidth, stock.width);
  settings.read(Property::StockHeight, stock.height);
  settings.read(Property::StockGap, stock.gap);
  settings.read(Property::StockAlign, stock.align);
  settings.read(Property::Across, stock.across);
  settings.read(Property::ColumnGap, stock.column_gap);
  return stock;
}

layout::Paragraph with_options(layout::Paragraph paragraph, const Settings& settings) {
  settings.read(Property::MinSize, paragraph.min_size);
  if (paragraph.min_size.is_set()) paragraph.overflow = layout::Overflow::Shrink;
  settings.read(Property::Overflow, paragraph.overflow);
  // Asking for an ellipsis or a clip asks for a limit, and as in CSS that is one line. Shrinking has a box to go by.
  const bool cuts = paragraph.overflow == layout::Overflow::Ellipsis || paragraph.overflow == layout::Overflow::Clip;
  if (settings.find(Property::Overflow) != nullptr && cuts) paragraph.max_lines = 1;
  settings.read(Property::Lines, paragraph.max_lines);
  settings.read(Property::Leader, paragraph.leader);
  return paragraph;
}

}  // namespace platen::front

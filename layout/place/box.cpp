// What all blocks share: margins, borders and padding, width and height, and turning.

#include <fmt/format.h>

#include <algorithm>

#include "layout/place/placer.h"

namespace platen::layout {
namespace {

constexpr int kRuleMargin = 9;

Sides sides_of(const Edges& edges, Pitch pitch, int ch, int parent_width, Sides otherwise) {
  const Ruler across{pitch.x_dots_per_mm, ch, parent_width};
  const Ruler down{pitch.y_dots_per_mm, ch, parent_width};
  return {down.dots(edges.top, otherwise.top), across.dots(edges.right, otherwise.right),
          down.dots(edges.bottom, otherwise.bottom), across.dots(edges.left, otherwise.left)};
}

/// The ruler for the node's `width` or `height`, which are as its parent sees them.
Ruler outer_ruler(const Node& node, bool across, int whole) {
  return across != node.sideways() ? node.across(whole) : node.down(whole);
}

int less(int length, int taken) { return length == kOpen ? kOpen : bounded(length - taken); }

/// How tall the node may be, with its margins. A picture that has a width of its own does not give way to others.
int roof_over(const Node& node, const Slot& slot) {
  const Length width = node.style().width;
  const bool keeps_size = node.as<Picture>() != nullptr && width.is_set() && width.unit != Unit::Auto;
  return std::min(slot.parent.height == kOpen ? kEndless : slot.parent.height, keeps_size ? kEndless : slot.headroom);
}

/// How much of `spare` goes to the left of the node.
int indent_of(const Node& node, int spare) {
  const BoxStyle& style = node.style();
  const bool free_left = style.margin.left.unit == Unit::Auto;
  const bool free_right = style.margin.right.unit == Unit::Auto;
  if (free_left || free_right) return free_left ? (free_right ? spare / 2 : spare) : 0;
  // `align` moves a block only where it has nothing to align inside it.
  const bool follows_align = node.as<Picture>() != nullptr || node.as<Symbol>() != nullptr ||
                             node.as<Rule>() != nullptr || !style.width.is_set() || style.width.unit == Unit::Auto;
  const TextStyle& text = *node.block->style;
  return aligned(follows_align ? text.align : Align::Start, is_rtl(text), spare);
}

}  // namespace

void Placer::resolve_edges(Node& node, int parent_width) const {
  const BoxStyle& style = node.style();
  const Setting& setting = *node.setting;
  Sides margin;
  if (node.as<Rule>() != nullptr && !node.sideways()) {
    margin.top = margin.bottom = context_.head.default_dots(kRuleMargin, setting.pitch.y_dots_per_mm);
  }
  node.margin = sides_of(style.margin, turned(setting.pitch, node.rotate), setting.ch, parent_width, margin);
  node.border = node.across(parent_width).stroke(style.border);
  node.radius = node.across(parent_width).dots(style.radius, 0);

  Sides padding = node.default_padding;
  if (node.radius > 0 && (node.border > 0 || style.invert)) {
    // An arc cuts 0.3 of its radius into the corner of its box.
    const int clearance = (std::min(node.radius, setting.line_height()) * 3 + 9) / 10;
    padding.left = padding.right = std::max(padding.left, clearance);
  }
  // A ruled table's padding is that of its cells.
  const bool ruled = node.border > 0 && node.as<Table>() != nullptr;
  padding = ruled ? Sides{} : sides_of(style.padding, setting.pitch, setting.ch, parent_width, padding);
  const int border = node.border;
  node.inset = {padding.top + border, padding.right + border, padding.bottom + border, padding.left + border};
}

void Placer::place(Node& node, const Slot& slot) {
  resolve_edges(node, slot.parent.width);
  if (!slot.exact && node.margin.across() > slot.width)
    report_too_wide(node, "this block's margins need", node.margin.across(), slot.width);
  Size room{bounded(slot.width - node.margin.across()), less(slot.height, node.margin.down())};
  if (is_linear_code(node)) {
    tree_.symbols[node.item].bar_height = node.down(slot.parent.height).dots(node.style().height);
  } else if (room.height == kOpen) {
    room.height = outer_ruler(node, false, slot.parent.height).dots(node.style().height);
  }
  const int roof = roof_over(node, slot);
  node.headroom = roof < kEndless && !node.sideways() ? less(roof, node.margin.down() + node.inset.down()) : kEndless;
  node.baseline = kOpen;
  node.drop = 0;
  const Size size = node.sideways() ? place_sideways(node, slot, room) : place_upright(node, slot, room);
  if (node.rotate != 0) node.baseline = kOpen;
  const int indent = size.width < room.width ? indent_of(node, room.width - size.width) : 0;
  node.box = {node.margin.left + indent, node.margin.top, size.width, size.height};
}

/// The width that the node's own `width` gives it; kOpen if that is left to its content or its room.
int Placer::own_width(const Node& node, const Slot& slot, int room) const {
  const Length width = node.style().width;
  if (!width.is_set() || width.unit == Unit::Auto) return kOpen;
  if (slot.exact || width.unit == Unit::Share) return slot.parent.width == kOpen ? kOpen : room;
  const int dots = outer_ruler(node, true, slot.parent.width).dots(width);
  if (dots <= room) return dots;
  // Pictures and symbols shrink to fit, and "100%" means all that the margins leave.
  if (hugs_content(node) || (width.unit == Unit::Percent && width.value <= 100)) return room;
  report_too_wide(node, "this block's width is", dots, room);
  return dots;
}

bool Placer::hugs_content(const Node& node) const {
  return node.as<Picture>() != nullptr || node.as<Symbol>() != nullptr;
}

Size Placer::place_upright(Node& node, const Slot& slot, Size room) {
  const int given = own_width(node, slot, room.width);
  int width = given == kOpen ? room.width : given;
  const bool wants_less = node.style().width.unit == Unit::Auto || (slot.shrink && node.as<Rule>() == nullptr);
  if (given == kOpen && wants_less && !slot.exact && !hugs_content(node)) {
    width = std::min(width, content_widths(node, Measured::Lines).most + node.inset.across());
  }
  return place_inside(node, {width, room.height}, given != kOpen);
}

/// The content's lines run down the page, so they are as long as the block is tall.
Size Placer::place_sideways(Node& node, const Slot& slot, Size room) {
  int length = room.height;
  if (length == kOpen) {
    length = bounded(content_widths(node, Measured::Lines).most + node.inset.across());
    length = std::min(length, less(roof_over(node, slot), node.margin.down()));
  }
  const bool is_root = &node == tree_.nodes.data();
  const int width = is_root ? room.width : own_width(node, slot, room.width);
  const Size inner = place_inside(node, {length, width}, false);
  if (width == kOpen && inner.height > room.width) {
    report_too_wide(node, "once turned, this block needs", inner.height, room.width);
  }
  return {inner.height, room.height == kOpen ? inner.width : room.height};
}

/// Places the content in a box of `size`, whose height may be kOpen. Returns the size that the box comes to.
Size Placer::place_inside(Node& node, Size size, bool width_is_given) {
  if (size.width < node.inset.across()) {
    report_too_wide(node, "this block's border and padding need", node.inset.across(), size.width);
  }
  const Size room{bounded(size.width - node.inset.across()), less(size.height, node.inset.down())};
  const Size content = place_content(node, room, width_is_given);
  const int needed = bounded(content.height + node.inset.down());
  if (size.height != kOpen && needed > size.height) report_too_tall(node, needed, size.height);
  if (size.height > needed && node.as<Row>() == nullptr && node.as<Table>() == nullptr) {
    const VerticalAlign usual = hugs_content(node) ? VerticalAlign::Middle : VerticalAlign::Top;
    node.drop = lowered(node.block->valign.value_or(usual), size.height - needed);
  }
  if (node.baseline != kOpen) node.baseline = bounded(node.baseline + node.inset.top + node.drop);
  return {std::min(size.width, content.width + node.inset.across()), size.height == kOpen ? needed : size.height};
}

Size Placer::place_content(Node& node, Size room, bool width_is_given) {
  if (node.as<Paragraph>() != nullptr) return place_text(node, room);
  if (node.as<Stack>() != nullptr) return place_stack(node, room);
  if (node.as<Row>() != nullptr) return place_row(node, room);
  if (node.as<Table>() != nullptr) return place_table(node, room, width_is_given);
  if (node.as<Picture>() != nullptr) return place_picture(node, room, width_is_given);
  if (node.as<Symbol>() != nullptr) return place_symbol(node, room, width_is_given);
  if (const auto* rule = node.as<Rule>()) {
    const int thickness = thickness_of(*rule, node.down(), context_.head);
    return {room.width, bounded(rule->style == RuleStyle::Double ? 3 * thickness : thickness)};
  }
  const bool one_line = node.as<Space>() != nullptr && room.height == kOpen;
  return {room.width, one_line ? node.setting->line_height() : 0};
}

Size Placer::place_text(Node& node, Size room) {
  Text& text = tree_.texts[node.item];
  // Setting may shrink it, so take its widths while they are still those of its own size.
  if (text.paragraph->overflow == Overflow::Shrink) content_widths(node, Measured::Words);
  compositor_.set(text, room, node.block->style->align);
  if (!text.lines.empty()) node.baseline = tree_.store.lines[text.lines.first].ascent;
  node.growth = text.growth;
  return {room.width, text.height};
}

std::string Placer::but_there_is(int room) const {
  if (room == context_.head.width && !context_.document.label)
    return fmt::format("but {} prints {}", context_.head.name, room);
  return fmt::format("but there is room for {} on {}", room, context_.head.name);
}

void Placer::report_too_wide(const Node& node, std::string_view what, int needed, int room) const {
  const std::string dots = needed < kEndless ? fmt::format("{} dots", needed) : "more dots than any paper has";
  context_.diagnostics.error(node.block->source, fmt::format("{} {}, {}", what, dots, but_there_is(room)),
                             {R"(widths such as "50%", "*" and "auto" adapt to every printer)"});
}

void Placer::report_too_tall(const Node& node, int needed, int room) const {
  const std::string_view what = &node == tree_.nodes.data() && context_.document.label ? "label" : "block";
  const double excess_mm = (needed - room) / node.setting->pitch.y_dots_per_mm;
  context_.diagnostics.error(
      node.block->source,
      fmt::format("the content of this {} is {} dots ({:.1f} mm) too tall: it needs {} and has {} on {}", what,
                  needed - room, excess_mm, needed, room, context_.head.name),
      {node.as<Symbol>() != nullptr
           ? "give it more height or width, or less data"
           : fmt::format(
                 R"(make the {} larger or its content smaller; lines="1" overflow="shrink" keeps a long text in bounds)",
                 what)});
}

}  // namespace platen::layout

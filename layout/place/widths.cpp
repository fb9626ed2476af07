// How wide content wants to be, for `auto` widths and for sharing out a tight row.

#include "layout/place/placer.h"

namespace platen::layout {

Widths Placer::outer_widths(Node& node, Measured detail, bool own_width_counts) {
  resolve_edges(node, kOpen);
  const int margins = node.margin.across();
  const int own = (node.sideways() ? node.down() : node.across()).dots(node.style().width);
  if (own != kOpen && (own_width_counts || node.sideways())) {
    if (!hugs_content(node) || node.sideways()) return Widths{}.plus(bounded(own + margins));
    const int least = std::min(content_widths(node, detail).least + node.inset.across(), own);
    return Widths{least, own, own}.plus(margins);
  }
  if (!node.sideways()) return content_widths(node, detail).plus(bounded(node.inset.across() + margins));
  // Its width is the height of its content, which only placing can tell.
  if (node.box.empty()) place(node, {.width = kEndless, .parent = {kOpen, kOpen}});
  return Widths{}.plus(bounded(node.box.width + margins));
}

Widths Placer::content_widths(Node& node, Measured detail) {
  if (node.measured < detail) {
    node.content = measure(node, detail);
    node.measured = detail;
  }
  return node.content;
}

Widths Placer::measure(Node& node, Measured detail) {
  if (const auto* paragraph = node.as<Paragraph>()) {
    Text& text = tree_.texts[node.item];
    const int least = paragraph->overflow == Overflow::Shrink ? text.widest_cluster / 2 : text.widest_cluster;
    Widths widths{least, least, text.natural_width};
    if (detail == Measured::Words) widths.include(shaper_.word_widths(text));
    return widths;
  }
  if (const auto* row = node.as<Row>()) {
    const Range tracks = measure_tracks(node, detail);
    const Widths widths = total_widths(tracks.of(tracks_), node.across(), node.across().dots(row->gap, 0));
    tracks_.resize(tracks.first);
    return widths;
  }
  if (node.as<Table>() != nullptr) {
    measure_columns(node, detail);
    const Grid& grid = tree_.grids[node.item];
    return total_widths(grid.columns, node.across(), grid.gap);
  }
  if (node.as<Picture>() != nullptr) {
    const Size pixels = tree_.pictures[node.item].facts.size;
    const int height = node.down().dots(node.style().height);
    if (height == kOpen || pixels.height == 0) return {1, 1, std::max(natural_width(node), 1)};
    const std::int64_t across =
        context_.head.impact ? to_dots(height * node.across().dots_per_mm / node.down().dots_per_mm) : height;
    return {1, 1, std::max(bounded((across * pixels.width + pixels.height - 1) / pixels.height), 1)};
  }
  if (node.as<Symbol>() != nullptr) return symbol_widths(node);
  Widths widths;
  for (Node& child : tree_.children(node)) {
    widths.include(outer_widths(child, detail, true).plus(node.across().dots(child.style().x, 0)));
  }
  return widths;
}

}  // namespace platen::layout

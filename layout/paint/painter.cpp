#include "layout/paint/painter.h"

#include <algorithm>

#include "layout/paint/shapes.h"
#include "layout/paint/turning.h"
#include "layout/text/text_painter.h"

namespace platen::layout {
namespace {

void paint_frame(const Node& node, Rect box, const Canvas& canvas) {
  canvas.paint([&](Bitmap& dots, Ink ink) { draw_frame(dots, box, node.border, node.radius, ink); });
}

/// The canvas with the node's colour.
Canvas for_node(const Node& node, const Canvas& canvas) { return canvas.in(node.block->style->color); }

/// Paints the ground and the border of a box; returns the canvas for what lies inside.
Canvas paint_box(const Node& node, Rect box, const Canvas& canvas) {
  canvas.page.regions.push_back({box, node.block->source, node.as<Picture>() != nullptr});
  if (node.style().invert) {
    canvas.paint([&](Bitmap& dots, Ink ink) { fill_rounded(dots, box, node.radius, ink); });
    return canvas.reversed();
  }
  if (node.border > 0) paint_frame(node, box, canvas);
  return canvas;
}

/// Dots are painted a word at a time, so a narrow area costs as much as one a word wide.
std::int64_t cost_of(Rect area) { return (std::int64_t{area.width} + 64) * area.height; }

/// Whether painting the node itself, apart from its children and its text, covers its box.
bool covers_box(const Node& node) {
  return node.style().invert || node.border > 0 || node.block->rowspan > 1 || node.as<Picture>() != nullptr ||
         node.as<Symbol>() != nullptr || node.as<Rule>() != nullptr;
}

/// The dots of `area` that differ from the ground.
Bitmap ink_in(Rect area, const Canvas& canvas) {
  Bitmap ink = canvas.dots().cropped(area);
  if (canvas.inverted) ink.fill({0, 0, area.width, area.height}, Ink::Flip);
  return ink;
}

/// A line's letters leave about a quarter of its height free, above them and below.
bool clear_of_corners(Rect box, int radius, std::span<const TextLine> lines, std::span<const PlacedSymbol> symbols) {
  const auto clears = [&](const TextLine& line) {
    const bool level = line.rotation % 180 == 0;
    const int lead = (level ? line.box.height : line.box.width) / 4;
    return fits_rounded(inset(line.box, level ? Sides{lead, 1, lead, 1} : Sides{1, lead, 1, lead}), box, radius);
  };
  return std::ranges::all_of(lines, clears) && std::ranges::all_of(symbols, [&](const PlacedSymbol& symbol) {
           return fits_rounded(symbol.box, box, radius);
         });
}

}  // namespace

void Painter::paint(const Node& node, int x, int y, const Canvas& canvas) {
  const Rect box = moved(node.box, x, y);
  if (node.as<Action>() != nullptr) return;
  if (node.rotate != 0 || covers_box(node)) context_.allowance.spend_dots(cost_of(box), node.block->source);
  if (node.rotate == 0) return paint_upright(node, box, for_node(node, canvas));
  const Rect paper = node.sideways() ? Rect{0, 0, box.height, box.width} : Rect{0, 0, box.width, box.height};
  Page sheet{.dots = Planes(paper.width, paper.height, canvas.page.dots.inks())};
  if (canvas.inverted) sheet.dots.black().fill(paper);
  if (canvas.has_red()) sheet.dots[kRedInk] = canvas.page.dots[kRedInk].cropped(box).rotated(360 - node.rotate);
  paint_upright(node, paper, for_node(node, {sheet, paper, canvas.inverted, false}));
  lay_turned(std::move(sheet), node.rotate, box.x, box.y, canvas);
}

void Painter::paint_upright(const Node& node, Rect box, const Canvas& canvas) {
  Rect area = inset(box, node.inset);
  area.y += node.drop;
  const std::size_t earlier_lines = canvas.page.lines.size();
  const std::size_t earlier_symbols = canvas.page.symbols.size();
  paint_content(node, area, paint_box(node, box, canvas));
  if (node.radius == 0 || (node.border == 0 && !node.style().invert)) return;
  if (node.border > 0 && node.as<Table>() != nullptr) fill_corners(canvas.dots(), box, node.radius, canvas.ground());
  // A cell's ground or a quiet zone may have covered the curve.
  if (!node.style().invert) paint_frame(node, box, canvas);
  const auto lines = std::span(canvas.page.lines).subspan(earlier_lines);
  const auto symbols = std::span(canvas.page.symbols).subspan(earlier_symbols);
  if (!clear_of_corners(box, node.radius, lines, symbols)) {
    context_.diagnostics.warning(node.block->source,
                                 "a rounded corner cuts into this block's content on " + context_.head.name,
                                 {"give it more padding or a smaller radius"});
  }
}

void Painter::paint_content(const Node& node, Rect area, const Canvas& canvas) {
  if (node.as<Paragraph>() != nullptr) {
    const Text& text = tree_.texts[node.item];
    context_.allowance.spend_dots(ink_area(text, tree_.store), node.block->source);
    return paint_text(text, tree_.store, area, canvas);
  }
  if (node.as<Table>() != nullptr) return paint_table(node, area, canvas);
  if (node.as<Symbol>() != nullptr) return paint_symbol(node, area, canvas);
  if (const auto* rule = node.as<Rule>()) {
    const Head& head = context_.head;
    const int thickness = thickness_of(*rule, node.down(), head);
    const int cell = head.default_dots(kRuleCell, node.setting->pitch.x_dots_per_mm);
    return canvas.paint([&](Bitmap& dots, Ink ink) { draw_rule(dots, area, rule->style, thickness, cell, ink); });
  }
  if (node.as<Picture>() != nullptr) return paint_picture(node, area, canvas);
  const std::span<const Node> children = tree_.children(node);
  const bool may_overlap = std::ranges::any_of(children, &Node::absolute);
  for (const Node& child : children) {
    may_overlap ? paint_watching_for_overlap(child, area.x, area.y, canvas) : paint(child, area.x, area.y, canvas);
  }
}

/// Boxes may overlap freely, as a frame and what it frames do; ink on ink, or in a quiet zone, earns a warning.
void Painter::paint_watching_for_overlap(const Node& node, int x, int y, const Canvas& canvas) {
  const Rect box = moved(node.box, x, y);
  const std::size_t earlier_symbols = canvas.page.symbols.size();
  context_.allowance.spend_dots(cost_of(box) + 8 * std::ssize(canvas.page.symbols), node.block->source);
  Bitmap earlier = ink_in(box, canvas);
  if (node.style().invert) {
    // It covers what lies under it. That loses nothing if it lies wholly on a panel of ink.
    const Rect all{0, 0, box.width, box.height};
    Bitmap panel(box.width, box.height);
    panel.fill(all);
    if (earlier == panel) fill_rounded(earlier, all, node.radius, Ink::White);
  }
  canvas.dots().fill(box, canvas.ground());
  paint(node, x, y, canvas);

  const Bitmap own = ink_in(box, canvas);
  Bitmap untouched = earlier;
  untouched.draw(own, 0, 0, Ink::White);
  bool overlaps = untouched != earlier || (node.as<Symbol>() != nullptr && !earlier.ink_bounds().empty());
  for (std::size_t index = 0; index < earlier_symbols && !overlaps; ++index) {
    const Rect symbol = moved(canvas.page.symbols[index].box, -box.x, -box.y);
    const bool meets = symbol.x < box.width && symbol.right() > 0 && symbol.y < box.height && symbol.bottom() > 0;
    overlaps = meets && !own.cropped(symbol).ink_bounds().empty();
  }
  if (overlaps) {
    context_.diagnostics.warning(node.block->source, "this block prints over an earlier one on " + context_.head.name,
                                 {"move one of them, or give it a width so that it wraps"});
  }
  canvas.dots().draw(earlier, box.x, box.y, canvas.ink());
}

/// All rows' grounds come first, since a cell may reach down over them.
void Painter::paint_table(const Node& node, Rect area, const Canvas& canvas) {
  const std::span<const Node> rows = tree_.children(node);
  for (const Node& row : rows) paint_box(row, moved(row.box, area.x, area.y), for_node(row, canvas));
  for (const Node& row : rows) {
    const Canvas inside = row.style().invert ? canvas.reversed() : canvas;
    const Rect content = inset(moved(row.box, area.x, area.y), row.inset);
    for (const Node& cell : tree_.children(row)) {
      if (cell.block->rowspan > 1) {
        const Rect box = moved(cell.box, content.x, content.y);
        row.style().invert ? for_node(row, canvas).fill(box) : canvas.dots().fill(box, canvas.ground());
      }
      paint(cell, content.x, content.y, inside);
    }
  }
  const int line = node.border;
  for (const Rect& frame : tree_.grids[node.item].frames) {
    const Rect cell = moved(frame, area.x, area.y);
    const Rect around =
        inset(cell, {cell.y > area.y ? -line : 0, cell.right() < area.right() ? -line : 0,
                     cell.bottom() < area.bottom() - node.drop ? -line : 0, cell.x > area.x ? -line : 0});
    for (const Rect& side : {Rect{around.x, around.y, around.width, cell.y - around.y},
                             Rect{around.x, cell.bottom(), around.width, around.bottom() - cell.bottom()},
                             Rect{around.x, cell.y, cell.x - around.x, cell.height},
                             Rect{cell.right(), cell.y, around.right() - cell.right(), cell.height}}) {
      canvas.fill(side);
    }
  }
}

/// On a black ground a logo turns white, but a photograph is a negative only if it asks to be.
void Painter::paint_picture(const Node& node, Rect area, const Canvas& canvas) {
  try {
    const Dithered& picture = pictures_.dots(*node.as<Picture>(), tree_.pictures[node.item].size);
    const Bitmap& dots = picture.dots;
    const bool stays_positive = canvas.inverted && picture.has_tones && !node.style().invert;
    if (stays_positive) canvas.dots().fill({area.x, area.y, dots.width(), dots.height()}, Ink::White);
    (stays_positive ? canvas.reversed() : canvas).draw(dots, area.x, area.y);
    if (dots.ink_bounds().empty()) {
      context_.diagnostics.warning(node.block->source, "this picture prints nothing: all of it is white or transparent",
                                   {"use a dark picture; in an inverted box a dark logo prints white"});
    }
  } catch (const Error& error) {
    context_.report(error, node.block->source);
  }
}

}  // namespace platen::layout

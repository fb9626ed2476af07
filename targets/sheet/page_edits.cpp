#include <algorithm>

#include "targets/sheet/sheet.h"

namespace platen::targets {
namespace {

void move_hints_down(layout::Page& page, int from_y, int count) {
  for (layout::GlyphRun& run : page.runs) {
    if (run.ink_top < from_y) continue;
    for (int* y : {&run.baseline, &run.ink_top, &run.ink_bottom, &run.resident.top}) *y += count;
  }
  for (layout::TextLine& line : page.lines) {
    if (line.box.y < from_y) continue;
    line.box.y += count;
    line.baseline += count;
  }
  for (layout::PlacedSymbol& symbol : page.symbols) symbol.box.y += symbol.box.y >= from_y ? count : 0;
  for (layout::Region& region : page.regions) {
    if (region.box.y >= from_y) {
      region.box.y += count;
    } else if (region.box.bottom() > from_y) {
      region.box.height += count;
    }
  }
}

template <class Item>
void append_all(std::vector<Item>& to, const std::vector<Item>& from) {
  to.insert(to.end(), from.begin(), from.end());
}

void append_hints(layout::Page& page, layout::Page& next) {
  for (layout::GlyphRun& run : next.runs) run.first_glyph += page.glyphs.size();
  for (layout::TextLine& line : next.lines) line.text_start += page.text.size();
  page.text += next.text;
  append_all(page.runs, next.runs);
  append_all(page.glyphs, next.glyphs);
  append_all(page.lines, next.lines);
  append_all(page.symbols, next.symbols);
  append_all(page.regions, next.regions);
}

/// The blade crosses all the labels of a row at once, so of two cuts at one place only the deeper is made.
void add_action(std::vector<layout::Action>& actions, const layout::Action& action) {
  const auto is_cut = [](const layout::Action& each) { return each.kind == layout::Action::Kind::Cut; };
  const auto next = std::ranges::find_if(
      actions, [&](const layout::Action& each) { return each.y > action.y || (each.y == action.y && is_cut(each)); });
  if (is_cut(action) && next != actions.end() && next->y == action.y) {
    next->cut = std::max(next->cut, action.cut);
  } else {
    actions.insert(next, action);
  }
}

}  // namespace

void insert_rows(layout::Page& page, int y, int count) {
  if (y < page.dots.height()) move_hints_down(page, y, count);
  page.dots.insert_blank_rows(y, count);
}

void set_cuts(layout::Page& page, layout::Cut cut) {
  bool is_ended = page.dots.height() == 0;
  for (layout::Action& action : page.actions) {
    if (action.kind != layout::Action::Kind::Cut) continue;
    action.cut = cut;
    is_ended = action.y == page.dots.height();
  }
  if (!is_ended) page.actions.push_back({.y = page.dots.height(), .cut = cut, .source = page.source});
}

void append_page(layout::Page& page, const layout::Page& next) {
  layout::Page moved = next;
  const int top = page.dots.height();
  move_hints_down(moved, 0, top);
  for (layout::Action& action : moved.actions) action.y += top;
  page.dots.append(moved.dots);
  append_all(page.actions, moved.actions);
  append_hints(page, moved);
}

void add_beside(layout::Page& page, layout::Page other, int x) {
  for (layout::PlacedGlyph& glyph : other.glyphs) {
    for (std::int16_t* place : {&glyph.x, &glyph.ink_left, &glyph.ink_right})
      *place = static_cast<std::int16_t>(*place + x);
  }
  for (layout::TextLine& line : other.lines) line.box.x += x;
  for (layout::PlacedSymbol& symbol : other.symbols) symbol.box.x += x;
  for (layout::Region& region : other.regions) region.box.x += x;
  page.dots.draw(other.dots, x, 0);
  for (const layout::Action& action : other.actions) add_action(page.actions, action);
  append_hints(page, other);
  ++page.documents;
}

}  // namespace platen::targets

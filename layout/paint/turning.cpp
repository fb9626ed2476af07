#include "layout/paint/turning.h"

#include <algorithm>

#include "layout/lengths.h"

namespace platen::layout {
namespace {

/// Where `area` of a sheet of `size` lies once the sheet is turned.
Rect turned_area(Rect area, Size size, int degrees) {
  const int from_right = size.width - area.right();
  const int from_bottom = size.height - area.bottom();
  if (degrees == 90) return {from_bottom, area.x, area.height, area.width};
  if (degrees == 180) return {from_right, from_bottom, area.width, area.height};
  return {area.y, from_right, area.height, area.width};
}

/// `move` gives the new place of an area.
template <class Move>
void turn_run_over(GlyphRun& run, std::vector<PlacedGlyph>& all_glyphs, Move move) {
  const Rect ink = move(Rect{0, run.ink_top, 0, run.ink_bottom - run.ink_top});
  run.baseline = ink.bottom() - (run.baseline - run.ink_top);
  run.ink_top = ink.y;
  run.ink_bottom = ink.bottom();
  const int mirror = ink.x;  // Where column 0 has gone.
  const std::span glyphs(all_glyphs.data() + run.first_glyph, run.glyph_count);
  std::ranges::reverse(glyphs);
  for (PlacedGlyph& glyph : glyphs) {
    const auto mirrored = [&](int x) { return static_cast<std::int16_t>(mirror - x); };
    glyph = {mirrored(glyph.x + glyph.advance), glyph.advance, mirrored(glyph.ink_right), mirrored(glyph.ink_left),
             glyph.character};
  }
}

template <class Move>
void move_records(Page& page, int degrees, Move move) {
  if (degrees != 180) {
    page.runs.clear();
    page.glyphs.clear();
  }
  for (GlyphRun& run : page.runs) turn_run_over(run, page.glyphs, move);
  for (TextLine& line : page.lines) {
    const int ascent = line.baseline - line.box.y;
    line.box = move(line.box);
    line.rotation = (line.rotation + degrees) % 360;
    line.baseline = line.box.bottom() - (degrees == 180 ? ascent : 0);
  }
  for (PlacedSymbol& symbol : page.symbols) symbol.box = move(symbol.box);
  for (Region& region : page.regions) region.box = move(region.box);
}

void lay_dots(Planes dots, int x, int y, const Canvas& canvas) {
  if (canvas.has_red()) {
    canvas.page.dots[kRedInk].fill({x, y, dots.width(), dots.height()}, Ink::White);
    canvas.page.dots[kRedInk].draw(dots[kRedInk], x, y);
  }
  if (canvas.inverted) dots.black().fill({0, 0, dots.width(), dots.height()}, Ink::Flip);
  canvas.dots().draw(dots.black(), x, y, canvas.ink());
}

template <class Item>
void append(std::vector<Item>& to, const std::vector<Item>& items) {
  to.insert(to.end(), items.begin(), items.end());
}

}  // namespace

void lay_turned(Page sheet, int degrees, int x, int y, const Canvas& canvas) {
  Page& page = canvas.page;
  const Size size{sheet.dots.width(), sheet.dots.height()};
  lay_dots(sheet.dots.rotated(degrees), x, y, canvas);

  move_records(sheet, degrees, [&](Rect area) { return moved(turned_area(area, size, degrees), x, y); });
  for (GlyphRun& run : sheet.runs) run.first_glyph += page.glyphs.size();
  for (TextLine& line : sheet.lines) line.text_start += page.text.size();
  page.text += sheet.text;
  append(page.runs, sheet.runs);
  append(page.glyphs, sheet.glyphs);
  append(page.lines, sheet.lines);
  append(page.symbols, sheet.symbols);
  append(page.regions, sheet.regions);
}

void turn_pieces_over(Page& page) {
  const int width = page.dots.width();
  std::vector<int> edges{0};
  for (const Action& action : page.actions) {
    if (action.kind == Action::Kind::Cut && action.y < page.dots.height()) edges.push_back(action.y);
  }
  edges.push_back(page.dots.height());

  Planes dots(width, 0, page.dots.inks());
  for (std::size_t piece = 1; piece < edges.size(); ++piece) {
    dots.append(page.dots.cropped({0, edges[piece - 1], width, edges[piece] - edges[piece - 1]}).rotated(180));
  }
  page.dots = std::move(dots);
  move_records(page, 180, [&](Rect area) {
    const int top = *(std::upper_bound(edges.begin() + 1, edges.end() - 1, area.y) - 1);
    const int bottom = *std::lower_bound(edges.begin() + 1, edges.end() - 1, std::max(area.bottom(), area.y + 1));
    return moved(turned_area(moved(area, 0, -top), {width, bottom - top}, 180), 0, top);
  });
}

}  // namespace platen::layout

#include "layout/paint/shapes.h"

#include <algorithm>
#include <cmath>

#include "layout/lengths.h"

namespace platen::layout {
namespace {

int usable_radius(Rect area, int radius) { return std::max(std::min({radius, area.width / 2, area.height / 2}), 0); }

/// How many dots the corners take from each end of row `y` of `area`.
int corner_cut(Rect area, int radius, int y) {
  const int from_edge = std::min(y - area.y, area.bottom() - 1 - y);
  if (from_edge >= radius) return 0;
  const double rise = radius - from_edge - 0.5;
  return to_dots(radius - std::sqrt(static_cast<double>(radius) * radius - rise * rise));
}

/// The shortest period of at least `least` dots that divides the cell or is a multiple of it.
int period_for(int least, int cell) {
  while (cell % least != 0 && least % cell != 0) ++least;
  return least;
}

/// One row of marks `mark` long, which start at `first` and then every `period`. The last ends at the right edge.
Bitmap marks(int width, int first, int mark, int period, bool last_may_stretch) {
  Bitmap row(width, 1);
  // Dots keep their size, so the slack goes to the last few gaps, a dot to each, where it does not show.
  const int gaps = std::max((width - mark) / period, 1);
  const int slack = last_may_stretch ? 0 : (width - mark) % period;
  int x = first;
  for (int gap = 0; x + period + (last_may_stretch ? 1 : mark) <= width; ++gap) {
    row.fill({x, 0, mark, 1});
    x += period + (gap >= gaps - slack ? 1 : 0);
  }
  const int last = last_may_stretch ? x : width - mark;
  row.fill({last, 0, width - last, 1});
  return row;
}

}  // namespace

bool fits_rounded(Rect content, Rect area, int radius) {
  if (content.empty()) return true;
  radius = usable_radius(area, radius);
  const int top = std::max(content.y, area.y);
  const int bottom = std::min(content.bottom(), area.bottom()) - 1;
  const int cut = std::max(corner_cut(area, radius, top), corner_cut(area, radius, bottom));
  return cut == 0 || std::min(content.x - area.x, area.right() - content.right()) >= cut;
}

void fill_rounded(Bitmap& dots, Rect area, int radius, Ink ink) {
  radius = usable_radius(area, radius);
  dots.fill(inset(area, {radius, 0, radius, 0}), ink);
  for (int row = 0; row < radius; ++row) {
    const int cut = corner_cut(area, radius, area.y + row);
    for (const int y : {area.y + row, area.bottom() - 1 - row})
      dots.fill({area.x + cut, y, area.width - 2 * cut, 1}, ink);
  }
}

void fill_corners(Bitmap& dots, Rect area, int radius, Ink ink) {
  radius = usable_radius(area, radius);
  for (int row = 0; row < radius; ++row) {
    const int cut = corner_cut(area, radius, area.y + row);
    for (const int y : {area.y + row, area.bottom() - 1 - row}) {
      for (const int x : {area.x, area.right() - cut}) dots.fill({x, y, cut, 1}, ink);
    }
  }
}

void draw_frame(Bitmap& dots, Rect area, int thickness, int radius, Ink ink) {
  radius = usable_radius(area, radius);
  const Rect hole = inset(area, {thickness, thickness, thickness, thickness});
  const int hole_radius = usable_radius(hole, radius - thickness);
  for (int y = area.y; y < area.bottom(); ++y) {
    const int cut = corner_cut(area, radius, y);
    const bool solid = y < hole.y || y >= hole.bottom();
    const int side =
        solid ? (area.width + 1) / 2 - cut : std::max(thickness + corner_cut(hole, hole_radius, y) - cut, 1);
    for (const int x : {area.x + cut, area.right() - cut - side}) dots.fill({x, y, side, 1}, ink);
  }
}

void draw_rule(Bitmap& dots, Rect area, RuleStyle style, int thickness, int cell, Ink ink) {
  if (thickness == 0) return;
  if (style == RuleStyle::Solid || style == RuleStyle::Double) {
    dots.fill({area.x, area.y, area.width, thickness}, ink);
    if (style == RuleStyle::Double) dots.fill({area.x, area.y + 2 * thickness, area.width, thickness}, ink);
    return;
  }
  // Half a dash at each end makes a dashed rule symmetrical.
  const bool dashed = style == RuleStyle::Dashed;
  const int period =
      period_for(dashed ? std::max(cell, 3 * thickness) : std::max(2 * thickness, thickness + cell / 4), cell);
  const Bitmap row = dashed ? marks(area.width, -period / 3, period * 2 / 3, period, true)
                            : marks(area.width, 0, thickness, period, false);
  for (int y = 0; y < thickness; ++y) dots.draw(row, area.x, area.y + y, ink);
}

}  // namespace platen::layout

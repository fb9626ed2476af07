#pragma once

#include "layout/document.h"
#include "layout/page.h"

namespace platen::layout {

/// Where painting goes.
///
/// While a page is being painted, its first plane has the dots of every colour, so that grounds, overlaps and turning
/// need know of none. The red plane, if the head has one, only tells which of them are red, and means nothing where
/// there is no dot. `separate_inks` then gives each plane its own.
struct Canvas {
  Page& page;
  Rect paper;             ///< The part of the page that may be printed on.
  bool inverted = false;  ///< The ground is inked.
  bool upright = true;    ///< It will not be turned afterwards.
  Color color = Color::Black;

  /// The dots of every colour.
  Bitmap& dots() const { return page.dots.black(); }
  Ink ink() const { return inverted ? Ink::White : Ink::Black; }
  Ink ground() const { return inverted ? Ink::Black : Ink::White; }
  bool has_red() const { return page.dots.inks() > kRedInk; }
  /// The plane in which what is painted now will end.
  int plane() const { return color == Color::Red && has_red() ? kRedInk : kBlackInk; }

  /// For painting on an area that was filled with `ink`.
  Canvas reversed() const { return {page, paper, !inverted, upright, color}; }
  Canvas in(Color other) const { return {page, paper, inverted, upright, other}; }

  /// Paints in `color`, or on an inked ground in white, the shape that `shape(Bitmap&, Ink)` draws.
  template <class Shape>
  void paint(Shape shape) const {
    shape(dots(), ink());
    if (has_red() && !inverted) shape(page.dots[kRedInk], color == Color::Red ? Ink::Black : Ink::White);
  }
  void fill(Rect area) const {
    paint([&](Bitmap& plane, Ink with) { plane.fill(area, with); });
  }
  void draw(const Bitmap& shape, int x, int y) const {
    paint([&](Bitmap& plane, Ink with) { plane.draw(shape, x, y, with); });
  }
};

/// Ends the painting of `dots`.
inline void separate_inks(Planes& dots) {
  if (dots.inks() <= kRedInk) return;
  Bitmap red = dots.black();
  dots.black().draw(dots[kRedInk], 0, 0, Ink::White);
  red.draw(dots.black(), 0, 0, Ink::White);
  dots[kRedInk] = std::move(red);
}

}  // namespace platen::layout

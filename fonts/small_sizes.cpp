#include "fonts/small_sizes.h"

#include <freetype/freetype.h>

#include <algorithm>
#include <string_view>

namespace platen::fonts {
namespace {

constexpr int kSmallestEm = 12;  // Below it there is no room for two stems of two dots and a counter.
constexpr int kLargestEm = 16;
/// A glyph that is only so much wider than a stem, like "1" or "I", has no inner side. It grows right as a whole.
constexpr int kBesideOneStem = 2;

/// Two rings with round ends and a narrow waist, nothing like the straight back of a B.
Bitmap drawn_eight(int width, int height, int stem) {
  Bitmap eight(width, height);
  const int waist = (height - 1) / 2;
  const int corner = width >= 7 ? 2 : 1;
  for (int y = 0; y < height; ++y) {
    const int from_bar = std::min({y, std::abs(y - waist), height - 1 - y});
    const int inset = from_bar == 0 ? (y == waist ? 2 : corner) : from_bar == 1 && corner == 2 ? 1 : 0;
    if (from_bar == 0) {
      eight.fill({inset, y, width - 2 * inset, 1});
    } else {
      eight.fill({inset, y, stem, 1});
      eight.fill({width - inset - stem, y, stem, 1});
    }
  }
  return eight;
}

}  // namespace

void thicken_runs(Bitmap& dots, int stem, int gap, int end) {
  const Rect ink = dots.ink_bounds();
  const bool is_one_stem = ink.width <= stem + kBesideOneStem && end > ink.right();
  for (int y = 0; y < dots.height(); ++y) {
    const auto is_black = [&](int x) { return x >= 0 && x < dots.width() && dots.get(x, y); };
    const auto grow = [&](int x, int step) {
      for (int ahead = 0; ahead <= gap; ++ahead) {
        if (is_black(x + ahead * step)) return false;
      }
      if (x < 0 || x >= end) return false;
      dots.set(x, y);
      return true;
    };
    for (int left = 0, right = 0; left < dots.width(); left = right + 1) {
      for (right = left; is_black(right);) ++right;
      if (right == left || (right - left >= stem && !is_one_stem)) continue;
      const bool leans_right = !is_one_stem && 3 * (left + right - 2 * ink.x) > 4 * ink.width;
      if (leans_right && grow(left - 1, -1)) continue;
      if (grow(right, 1)) {
        ++right;
      } else if (!leans_right) {
        grow(left - 1, -1);
      }
    }
  }
}

void strengthen_if_small(Glyph& glyph, std::uint32_t id, const Face& face, Em em) {
  if (em.pins || em.across < kSmallestEm || em.across > kLargestEm || glyph.blank()) return;
  const char* family = face.freetype()->family_name;
  if (!face.is_mono() && (family == nullptr || std::string_view(family) != "Noto Sans")) return;
  const bool bold = face.is_bold();
  const int width = glyph.dots.width();
  const int stem = bold ? 3 : 2;
  // A bold figure that has no room for two stems and a counter of two dots is clearer as it is.
  const bool is_cramped = bold && width < 2 * stem + 2;
  if (id == face.glyph_id('8') && !face.is_slanted() && (face.is_mono() || !is_cramped)) {
    glyph.dots = drawn_eight(width, glyph.dots.height(), is_cramped ? 2 : stem);
    return;
  }
  const auto is_this = [&](char figure) { return id == face.glyph_id(figure); };
  if (is_cramped && std::ranges::any_of(std::string_view("0123456789"), is_this)) return;

  Bitmap dots(width + 1, glyph.dots.height());
  dots.draw(glyph.dots, 0, 0);
  // A blank column stays before the next letter, except after the narrowest.
  const bool may_widen = glyph.left + width + (width <= 4 ? 0 : 1) < glyph.advance || width == 1;
  thicken_runs(dots, stem, bold ? 2 : 1, may_widen ? width + 1 : width);
  glyph.dots = std::move(dots);
  glyph.crop();
}

}  // namespace platen::fonts

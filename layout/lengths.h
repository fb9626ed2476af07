#pragma once

#include <algorithm>
#include <cstdint>

#include "core/limits.h"
#include "layout/document.h"

namespace platen::layout {

/// A length that is not given, or not known yet.
inline constexpr int kOpen = -1;

/// Longer than any paper. Every length and every sum of lengths stops here, so a few of them add without overflow.
inline constexpr int kEndless = 10 * limits::kPaperRows;

inline int bounded(std::int64_t dots) { return static_cast<int>(std::clamp<std::int64_t>(dots, 0, kEndless)); }

struct Size {
  int width = 0;
  int height = 0;
};

struct Sides {
  int top = 0;
  int right = 0;
  int bottom = 0;
  int left = 0;

  int across() const { return left + right; }
  int down() const { return top + bottom; }
};

inline Rect inset(Rect area, Sides by) {
  return {area.x + by.left, area.y + by.top, area.width - by.across(), area.height - by.down()};
}

inline Rect moved(Rect area, int x, int y) { return {area.x + x, area.y + y, area.width, area.height}; }

inline Pitch turned(Pitch pitch, int degrees) {
  return degrees % 180 == 0 ? pitch : Pitch{pitch.y_dots_per_mm, pitch.x_dots_per_mm};
}

/// What turns lengths into dots along one axis.
struct Ruler {
  double dots_per_mm = 8;
  int ch = 12;
  int whole = kOpen;  ///< What 100% is.

  /// Not rounded, and perhaps negative; `otherwise` for a length that names no distance here.
  double exact(Length length, double otherwise) const {
    switch (length.unit) {
      case Unit::Dots: return length.value;
      case Unit::Millimetres: return length.value * dots_per_mm;
      case Unit::Ch: return length.value * ch;
      case Unit::Percent: return whole == kOpen ? otherwise : length.value * whole / 100;
      default: return otherwise;
    }
  }

  int dots(Length length, int otherwise = kOpen) const {
    if (!length.is_set()) return otherwise;
    const double distance = exact(length, otherwise);
    return distance == otherwise ? otherwise : to_dots(distance > 0 ? std::min<double>(distance, kEndless) : 0);
  }

  /// For a line, which stays visible however thin it is asked to be.
  int stroke(Length length) const { return length.value > 0 ? std::max(dots(length, 0), 1) : 0; }
};

inline int thickness_of(const Rule& rule, const Ruler& down, const Head& head) {
  return rule.thickness.is_set() ? down.stroke(rule.thickness) : head.default_dots(2, down.dots_per_mm);
}

inline bool is_rtl(const TextStyle& style) { return style.dir == Direction::RightToLeft; }

/// How much of `spare` goes to the left of something aligned by `align`.
inline int aligned(Align align, bool rtl, int spare) {
  switch (align) {
    case Align::Left: return 0;
    case Align::Center: return spare / 2;
    case Align::Right: return spare;
    case Align::End: return rtl ? 0 : spare;
    default: return rtl ? spare : 0;
  }
}

/// How narrow and how wide some content can usefully be.
struct Widths {
  int least = 0;    ///< Any narrower is an error.
  int words = 0;    ///< Any narrower breaks a word.
  int most = 0;     ///< Nothing wraps.
  int amounts = 0;  ///< Any narrower breaks a word with digits in it. 0: there is none.

  void include(Widths other) {
    *this = {std::max(least, other.least), std::max(words, other.words), std::max(most, other.most),
             std::max(amounts, other.amounts)};
  }
  Widths plus(Widths other) const {
    const int both = std::max(amounts, least) + std::max(other.amounts, other.least);
    return {bounded(least + other.least), bounded(words + other.words), bounded(most + other.most),
            amounts + other.amounts == 0 ? 0 : bounded(both)};
  }
  Widths plus(int dots) const { return plus({dots, dots, dots}); }
};

}  // namespace platen::layout

#include "targets/languages/escpos/planner/printable.h"

#include <algorithm>
#include <string>
#include <vector>

#include "targets/languages/escpos/planner/red_rows.h"
#include "targets/languages/escpos/planner/rows.h"

namespace platen::targets::escpos {
namespace {

/// In a band from the left edge, turns each sequence's 10 into 20.
int move_dots_in_row(Bitmap& dots, int y, const Abilities& abilities) {
  for (int moved = 0;; ++moved) {
    std::string bytes;
    dots.append_row_bytes(bytes, 0, y, (dots.width() + 7) / 8);
    const std::size_t at = abilities.real_time.find(bytes);
    if (at == RealTimeSequences::kNone) return moved;
    dots.set(static_cast<int>(at) * 8 + 3, y, false);
    dots.set(static_cast<int>(at) * 8 + 2, y);
  }
}

int move_dots_in_strip(Bitmap& dots, int top, const Abilities& abilities) {
  for (int moved = 0;; ++moved) {
    const auto dot = abilities.real_time.find_in_strip(dots, top);
    if (!dot) return moved;
    dots.set(dot.x, dot.y, false);
    dots.set(dot.x, dot.y - 1);
  }
}

/// A search that tries the longest step first, so it visits few rows of an ordinary page.
Repairs make_black_printable(Bitmap& dots, int top, int bottom, const Abilities& abilities) {
  Repairs repairs;
  if (abilities.dot_rows || top == bottom) return repairs;
  if (abilities.bands && all_have_safe_bands(dots, top, bottom, abilities)) return repairs;
  std::vector<char> reached(bottom - top + 1, 0);
  std::vector<int> open;
  int furthest = top;
  int least_overrun = kStripRows;
  const auto reach = [&](int y) {
    if (reached[y - top] == 0) open.push_back(y);
    reached[y - top] = 1;
    furthest = std::max(furthest, y);
  };
  reach(top);
  while (reached.back() == 0) {
    if (open.empty()) {
      if (least_overrun < kStripRows) return {repairs.moved_dots, least_overrun};
      repairs.moved_dots +=
          abilities.bands ? move_dots_in_row(dots, furthest, abilities) : move_dots_in_strip(dots, furthest, abilities);
      open.push_back(furthest);
    }
    const int y = open.back();
    open.pop_back();
    if (abilities.bands ? has_safe_band(dots, y, abilities) : dots.row_is_blank(y)) reach(y + 1);
    const int overrun = y + kStripRows - bottom;
    if (!abilities.strips || (overrun > 0 && abilities.bands) || abilities.real_time.find_in_strip(dots, y)) continue;
    if (overrun > 0) {
      least_overrun = std::min(least_overrun, overrun);
    } else {
      reach(y + kStripRows);
    }
  }
  return repairs;
}

/// A dot that would come to lie on one of the other colour is dropped.
int move_dots_in_both_colours(Planes& dots, int y, const Abilities& abilities) {
  for (int moved = 0;;) {
    const int before = moved;
    for (const int ink : {kBlackInk, kRedInk}) {
      const int count = move_dots_in_row(dots[ink], y, abilities);
      if (count > 0) dots[ink].draw(dots[1 - ink].cropped({0, y, dots.width(), 1}), 0, y, Ink::White);
      moved += count;
    }
    if (moved == before) return moved;
  }
}

}  // namespace

Repairs make_printable(Planes& dots, int top, int bottom, const Abilities& abilities) {
  int moved = 0;
  // A model with two colours has bands, so no rows are missing above its red ones.
  for (const RowRange range : red_rows(dots, top, bottom)) {
    moved += make_black_printable(dots.black(), top, range.top, abilities).moved_dots;
    for (int y = range.top; y < range.bottom; ++y) moved += move_dots_in_both_colours(dots, y, abilities);
    top = range.bottom;
  }
  Repairs repairs = make_black_printable(dots.black(), top, bottom, abilities);
  repairs.moved_dots += moved;
  return repairs;
}

}  // namespace platen::targets::escpos

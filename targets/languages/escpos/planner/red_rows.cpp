#include "targets/languages/escpos/planner/red_rows.h"

namespace platen::targets::escpos {
namespace {

/// More than the ascenders or descenders of a line of body text take.
constexpr int kNear = 12;

/// The last row with ink on the way from `y` to `limit`, if a blank row or the limit is near; otherwise `y`.
int end_of_ink(const Planes& dots, int y, int limit, int step) {
  for (int at = y, count = 0; count <= kNear; at += step, ++count) {
    if (at == limit || dots.row_is_blank(at + step)) return at;
  }
  return y;
}

}  // namespace

std::vector<RowRange> red_rows(const Planes& dots, int top, int bottom) {
  std::vector<RowRange> ranges;
  for (int y = top; y < bottom && dots.inks() > kRedInk; ++y) {
    if (dots[kRedInk].row_is_blank(y)) continue;
    const int first = end_of_ink(dots, y, top, -1);
    if (ranges.empty() || ranges.back().bottom < first) ranges.push_back({first});
    y = end_of_ink(dots, y, bottom - 1, 1);
    ranges.back().bottom = y + 1;
  }
  return ranges;
}

}  // namespace platen::targets::escpos

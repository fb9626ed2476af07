#include "targets/languages/escpos/encoder/red_bands.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "targets/languages/escpos/encoder/commands.h"
#include "targets/languages/escpos/planner/red_rows.h"
#include "targets/planning/ink_mask.h"

namespace platen::targets::escpos {
namespace {

/// Both colours together then fit the 32,778 bytes that every Epson's buffer holds, on the widest head.
constexpr int kMostRedRows = 120;

/// Cropped to whole bytes of the head's, so each row has the bytes that `make_printable` has seen.
FlashPlace band_of(const layout::Page& page, int top, int rows, const Abilities& abilities) {
  const InkMask inks[] = {{page.dots[kBlackInk], top, rows}, {page.dots[kRedInk], top, rows}};
  const int left = abilities.band_margins ? std::min(inks[0].next_ink(0), inks[1].next_ink(0)) / 8 * 8 : 0;
  const int right = std::max(inks[0].right(), inks[1].right());
  FlashPlace band{&page, "", {left, top, right - left, rows}, true};
  for (const int ink : {kBlackInk, kRedInk}) {
    if (inks[ink].empty()) continue;
    const int stride = (inks[ink].right() - left + 7) / 8;
    band.command += commands::buffer_graphic(ink == kRedInk, stride, rows);
    for (int y = top; y < top + rows; ++y) page.dots[ink].append_row_bytes(band.command, left, y, stride);
  }
  band.command += commands::print_buffered_graphic();
  return band;
}

void add_bands(const layout::Page& page, RowRange range, const Abilities& abilities, std::vector<FlashPlace>& places) {
  int rows = kMostRedRows;
  for (int top = range.top; top < range.bottom;) {
    rows = std::min(rows, range.bottom - top);
    FlashPlace band = band_of(page, top, rows, abilities);
    if (!abilities.real_time.occur_in(band.command)) {
      places.push_back(std::move(band));
      top += std::exchange(rows, kMostRedRows);
    } else if ((rows /= 2) == 0) {
      throw std::logic_error("a row in two colours has a real-time sequence");
    }
  }
}

}  // namespace

void add_red_bands(const layout::Page& page, const Abilities& abilities, std::vector<FlashPlace>& places) {
  int top = 0;
  const auto add_down_to = [&](int bottom) {
    for (const RowRange range : red_rows(page.dots, std::exchange(top, bottom), bottom))
      add_bands(page, range, abilities, places);
  };
  for (const layout::Action& action : page.actions) {
    if (action.kind == layout::Action::Kind::Cut) add_down_to(action.y);
  }
  add_down_to(page.dots.height());
}

}  // namespace platen::targets::escpos

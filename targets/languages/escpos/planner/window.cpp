#include "targets/languages/escpos/planner/window.h"

#include <algorithm>
#include <numeric>

#include "targets/planning/ink_mask.h"

namespace platen::targets::escpos {
namespace {

/// Text is this much of its size tall above the baseline, and reaches this far below it, near enough for any font.
int ascent(int em) { return (em * 19 + 10) / 20; }
int descent(int em) { return (em * 23 + 99) / 100; }

class Placer {
 public:
  Placer(const Rows& rows, const Abilities& abilities, std::vector<Window>& windows)
      : rows_(rows), dots_(rows.dots()), abilities_(abilities), windows_(windows), taken_(dots_.height(), 0) {}

  /// Keeps the rows from the windows for pictures.
  void take(int top, int bottom) {
    top = std::clamp(top, 0, dots_.height());
    std::fill(taken_.begin() + top, taken_.begin() + std::clamp(bottom, top, dots_.height()), 1);
  }

  void place_text(const layout::GlyphRun& run) {
    if (run.ink_bottom <= run.ink_top) return;
    take(run.ink_top, run.ink_bottom);
    if (!abilities_.tiles()) return;
    // Cells of one line follow each other, and ask for the same windows.
    const bool one_line = run.em <= cell_rows();
    if (one_line && run.baseline == last_baseline_ && run.em == last_em_ && fits(run, last_top_, cell_rows())) return;
    last_baseline_ = run.baseline;
    last_em_ = run.em;
    if (one_line) {
      place_small(run);
    } else {
      place_large(run);
    }
  }

  /// Pictures, symbols and rules: chains of windows from the top of each stretch of ink that text has not taken.
  void place_the_rest() {
    for (int from = 0; from < dots_.height();) {
      const int to = static_cast<int>(std::find(taken_.begin() + from, taken_.end(), 1) - taken_.begin());
      chain(from, to);
      from = static_cast<int>(std::find(taken_.begin() + to, taken_.end(), 0) - taken_.begin());
    }
  }

 private:
  int cell_rows() const { return abilities_.tiles() ? abilities_.tile_cell->height : kStripRows; }
  static bool fits(const layout::GlyphRun& run, int top, int rows) {
    return top <= run.ink_top && run.ink_bottom <= top + rows;
  }

  void add(int top, LineMode mode, bool text) {
    const int rows = cell_rows() * mode.down;
    if (top >= 0 && top + rows <= dots_.height()) windows_.push_back({top, rows, mode, text});
  }

  void place_small(const layout::GlyphRun& run) {
    const int rows = cell_rows();
    const int above = std::min(ascent(run.em) + (rows - run.em * 6 / 5) / 2, rows - descent(run.em));
    int top = run.baseline - above;
    const int upside_down = run.baseline - (rows - above);
    if (!fits(run, top, rows) && fits(run, upside_down, rows)) top = upside_down;
    top = std::max(0, std::min(top, dots_.height() - rows));
    add(top, {}, true);
    take(last_top_ = top, top + rows);
    if (!fits(run, top, rows) && run.ink_bottom - run.ink_top <= rows) add(run.ink_top, {}, true);
  }

  /// Large letters take several windows, stacked from the baseline, from below the descenders or from the ink's top.
  /// The stack's thin ends may go to bands.
  void place_large(const layout::GlyphRun& run) {
    const int rows = cell_rows();
    for (const int anchor : {run.baseline, run.baseline + descent(run.em), run.ink_top}) {
      const int first = anchor - (anchor - run.ink_top + rows - 1) / rows * rows;
      for (int top = first; top < run.ink_bottom; top += rows) add(top, {}, true);
    }
  }

  void chain(int from, int to) {
    const int rows = cell_rows();
    int scaled_until = from;
    for (int y = from; y < to;) {
      if (rows_.blank(y)) {
        ++y;
        continue;
      }
      if (y + rows <= to) {
        add(y, {}, false);
      } else if (to - rows >= from) {
        add(to - rows, {}, false);
      }
      while (abilities_.tiles() && scaled_until <= y) scaled_until = chain_scaled(y, to);
      y += rows;
    }
  }

  /// Windows of enlarged tiles from `y` on, for as long as the dots are enlarged. Returns the row after them.
  int chain_scaled(int y, int to) {
    for (;;) {
      int down = std::min(abilities_.largest_scale, (to - y) / cell_rows());
      while (down > 1 && !rows_repeat(y, down)) --down;
      if (down == 0 || rows_.blank(y)) return y + 1;
      const int rows = cell_rows() * down;
      const int group = column_group(y, rows, down);
      for (int across = std::min(group, abilities_.largest_scale), tried = 0; across >= 1 && tried < 2; --across) {
        if (group % across != 0 || (across == 1 && down == 1)) continue;
        add(y, {0, static_cast<std::uint8_t>(across), static_cast<std::uint8_t>(down)}, false);
        ++tried;
      }
      if (group == 1 && down == 1) return y + 1;
      y += rows;
    }
  }

  bool rows_repeat(int top, int times) const {
    for (int row = 0; row < cell_rows() * times; ++row) {
      if ((row + 1) % times != 0 && !row_repeats(dots_, top + row)) return false;
    }
    return true;
  }

  /// The largest n such that, counted from the first ink, these rows change colour only every n dots.
  int column_group(int top, int rows, int step) const {
    int group = 0;
    int first = -1;
    for (int y = top; y < top + rows && group != 1; y += step) {
      const InkMask row(dots_, y, 1);
      for (int x = row.next_ink(0); x < kNoInk && group != 1;) {
        if (first < 0) first = x;
        const int end = row.next_blank(x);
        group = std::gcd(std::gcd(group, x - first), end - first);
        x = row.next_ink(end);
      }
    }
    return group;
  }

  const Rows& rows_;
  const Bitmap& dots_;
  const Abilities& abilities_;
  std::vector<Window>& windows_;
  std::vector<char> taken_;
  int last_baseline_ = -1;
  int last_em_ = 0;
  int last_top_ = 0;
};

}  // namespace

void place_windows(const layout::Page& page, const Rows& rows, std::span<const Window> resident,
                   const Abilities& abilities, std::vector<Window>& windows) {
  if (!abilities.strips && !abilities.tiles()) return;
  Placer placer(rows, abilities, windows);
  for (const layout::GlyphRun& run : page.runs) {
    const auto line = std::ranges::lower_bound(resident, run.resident.top, {}, &Window::top);
    if (run.resident.scale > 0 && line != resident.end() && line->top == run.resident.top && line->all_resident) {
      placer.take(line->top, line->bottom());
    } else {
      placer.place_text(run);
    }
  }
  placer.place_the_rest();
}

}  // namespace platen::targets::escpos

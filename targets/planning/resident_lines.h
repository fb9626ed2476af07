#pragma once

#include <functional>
#include <vector>

#include "layout/page.h"
#include "targets/planning/cell.h"
#include "targets/planning/code_pages.h"

namespace platen::targets {

/// The characters that the printer's own font could set on some rows. They have one font and one height, but may
/// differ in width.
struct ResidentLine {
  int top = 0;
  int rows = 0;
  int down = 1;  ///< Times the cell's height.
  bool small = false;
  int cell_width = 0;
  int runs = 0;  ///< Of glyphs, each of which may need a move.
  bool holds_all_ink = false;
  std::vector<Cell> cells;  ///< From left to right, at least one, and none over another. They have no codes yet.
};

/// Whether double-byte characters can be printed in a style.
using WideRule = std::function<bool(const layout::ResidentStyle&)>;

/// From the top down. Lines of different heights or fonts may share rows.
std::vector<ResidentLine> resident_lines(const layout::Page& page, const layout::ResidentFont& font,
                                         CodePages& code_pages, const WideRule& allows_wide = {});

}  // namespace platen::targets

#pragma once

#include <string>
#include <vector>

#include "layout/page.h"
#include "targets/planning/cell.h"
#include "targets/planning/code_pages.h"

/// Divides a page into the sweeps of an impact head.
///
/// A sweep prints a strip of eight rows or a line of the printer's own characters, in one colour, from the left edge.
/// How far a character advances depends on a switch inside the printer, so a line is set in its font only if that
/// prints all of the line's ink, with spaces for gaps. Strips cover the rest. They may start at any row, so their
/// places are a shortest path down the page: a line of capitals then takes one strip, and blank rows take none.
namespace platen::targets {

inline constexpr int kPassRows = 8;

struct Pass {
  int top = 0;
  int ink = kBlackInk;
  /// Of a strip: a byte for each column up to the last that has ink, with the top row in the highest bit. Rows that a
  /// later pass prints, or that lie past an action or the page's end, are blank.
  std::string columns;
  std::vector<Cell> cells;  ///< Of a line, with their codes. Each starts on a multiple of the font's width.
  int down = 1;             ///< Times the font's height. A taller line moves the paper, so it has only one pass.
};

/// From the top down; the passes of one place follow each other, starting with the colour of the pass before. With
/// no `font`, all are strips. `strip_bytes` is what a strip costs beyond its columns.
std::vector<Pass> plan_passes(const layout::Page& page, const layout::ResidentFont* font, CodePages& code_pages,
                              int strip_bytes);

}  // namespace platen::targets

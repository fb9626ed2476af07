#pragma once

#include "layout/document.h"

/// Which size of the printer's own font stands in for a style. A result whose `across` is 0 means none.
namespace platen::layout {

/// For `--native`: the size that plain `mono` text asks for, or all but asks for. A whole size is that enlargement;
/// about 0.75 is the small font; about 1.5 is double height alone; and letters spaced a digit apart are double width.
ResidentSize matching_size(const TextStyle& style, const ResidentFont& font);

/// For `--draft`. A width is rounded up less readily than a height, since there is always more paper but never more
/// columns.
ResidentSize nearest_size(const TextStyle& style, const Head& head);

/// The largest size that takes no more room than the style does.
ResidentSize size_within(const TextStyle& style, const Head& head);

/// The dots that a digit of the style takes, with its letter spacing.
double digit_width(const TextStyle& style, const Head& head);

inline CellSize cell_of(ResidentSize size, const ResidentFont& font) {
  const CellSize cell = size.small ? font.small_cell : font.cell;
  return {cell.width * size.across, cell.height * size.down};
}

}  // namespace platen::layout

#pragma once

#include <cstdint>
#include <vector>

#include "core/bitmap.h"
#include "targets/planning/ink_mask.h"

namespace platen::targets::escpos {

/// 24 dots of one column, the top one in bit 23: the order of `ESC *` and `ESC &`.
using Column = std::uint32_t;

/// Up to 24 rows of a page, turned into columns.
class Columns {
 public:
  /// Takes `rows` rows, every `step`-th from `top`. Those past the end of `dots` are white.
  void load(const Bitmap& dots, int top, int rows, int step = 1);
  void erase(int x, int width);

  /// Columns past the head's right edge are white, for the width of one more tile.
  const Column& operator[](int x) const { return columns_[x]; }
  const InkMask& ink() const { return ink_; }

 private:
  std::vector<Column> columns_;
  InkMask ink_;
};

}  // namespace platen::targets::escpos

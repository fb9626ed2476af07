#pragma once

#include <vector>

#include "core/planes.h"

namespace platen::targets::escpos {

struct RowRange {
  int top = 0;
  int bottom = 0;
};

/// The stretches between `top` and `bottom` that go as pictures in two colours, which is the only way to put red dots
/// on thermal paper. They hold every row that has red, and end at blank rows where those are near, so that no line of
/// text is parted. All other rows are left to the planner.
std::vector<RowRange> red_rows(const Planes& dots, int top, int bottom);

}  // namespace platen::targets::escpos

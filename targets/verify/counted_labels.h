#pragma once

#include <span>

#include "targets/paper/paper.h"
#include "targets/sheet/sheet.h"

namespace platen::targets {

/// Throws Mismatch unless `paper`, on which copies are folded, stands for the same string of labels as `run`. Either
/// may count in one step what the other has in several. So a thousand copies cost no more to check than one.
void compare_counted_labels(std::span<const Sheet> run, const Paper& paper);

}  // namespace platen::targets

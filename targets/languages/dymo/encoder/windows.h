#pragma once

#include <span>
#include <vector>

#include "targets/languages/dymo/encoder/row.h"
#include "targets/languages/dymo/facts/model.h"

namespace platen::targets::dymo {

/// A window for each of `rows`, on a printer that has been left with `before`.
///
/// A narrow window makes a row short, but each change of its start or width costs three bytes, and the ink's edges move
/// with every row of a letter. So this is a shortest path. Its states are windows: those in use so far, and for each
/// row the ones that hold it and the next 1, 3, 7 and so on. A row's tightest window is always among them, so the
/// result is never longer than cropping each row, as DYMO's own driver does.
std::vector<Window> choose_windows(std::span<const Row> rows, Window before, const Model& model);

}  // namespace platen::targets::dymo

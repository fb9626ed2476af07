#pragma once

#include <span>
#include <vector>

#include "core/bitmap.h"
#include "targets/languages/star/planner/plan.h"

namespace platen::targets::star {

/// The bytes of row `y` from the left edge to its last ink; 0 if it is blank.
int inked_bytes(const Bitmap& dots, int y);

/// Adds to `steps` the cheapest way to print the rows from `top` up to `bottom` on a Line Mode or StarPRNT model.
/// `lines` are those on offer, in order of `top`.
void find_path(const Model& model, const Bitmap& dots, int top, int bottom, std::span<const CellLine> lines,
               std::vector<Step>& steps);

}  // namespace platen::targets::star

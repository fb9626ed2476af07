#pragma once

#include <vector>

#include "targets/languages/escpos/planner/abilities.h"
#include "targets/languages/escpos/planner/plan.h"

namespace platen::targets::escpos {

/// Adds the commands for the `red_rows` of a page that has been made printable, from the top down.
void add_red_bands(const layout::Page& page, const Abilities& abilities, std::vector<FlashPlace>& places);

}  // namespace platen::targets::escpos

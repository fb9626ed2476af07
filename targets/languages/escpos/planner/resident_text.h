#pragma once

#include <vector>

#include "layout/page.h"
#include "targets/languages/escpos/planner/abilities.h"
#include "targets/languages/escpos/planner/window.h"
#include "targets/planning/code_pages.h"

namespace platen::targets::escpos {

CodePages code_pages_of(const Model& model);

/// What layout may ask of the printer's own fonts: all of it is what `place_resident_windows` can then plan.
layout::ResidentFont resident_font_of(const Abilities& abilities);

/// For `--native` and `--draft`: adds a window for each line of `page` that has text for the printer's own font, and
/// that text to `cells`. Such a window is only an offer: where the model cannot print the line's other ink beside it,
/// the path goes another way, and the whole line is drawn.
void place_resident_windows(const layout::Page& page, const Abilities& abilities, CodePages& code_pages,
                            std::vector<Window>& windows, std::vector<Cell>& cells);

}  // namespace platen::targets::escpos

#pragma once

#include <cstdint>
#include <vector>

#include "layout/page.h"
#include "targets/languages/escpos/planner/abilities.h"
#include "targets/languages/escpos/planner/plan.h"
#include "targets/languages/escpos/planner/rows.h"
#include "targets/planning/ink_mask.h"

namespace platen::targets::escpos {

/// Rows of a page that are worth a close look as one printed line. A tile can be used again only where its glyph
/// has the same place in the window, so windows hang from baselines.
struct Window {
  int top = 0;
  int rows = 0;  ///< On paper.
  LineMode mode;
  bool text = false;  ///< It was placed by a baseline.
  Slice resident;     ///< Characters that the printer's own font prints, in the run's list of them.

  bool all_resident = false;  ///< They are all its ink.

  // What the window holds:
  Slice options;        ///< Where tiles could lie, from left to right.
  int first_ink = 0;    ///< Outside the resident cells.
  InkMask ink;          ///< The same, if it takes pieces.
  int usual_gap = 0;    ///< Between neighbouring tiles, when `ESC SP` can supply it.
  int pieces_cost = 0;  ///< Of that ink with no tiles at all.
  int fixed_cost = 0;   ///< Of the resident text and the changes of mode.
  bool takes_pieces = false;
  int cover_cost = -1;  ///< Of the moves, if the options are nothing but a cover of the ink that never overlaps.

  int cost = cost::kImpossible;  ///< At the present tile prices.

  int bottom() const { return top + rows; }
};

/// Adds the windows of `page` for tiles and low-density strips. Some will prove impossible. Text
/// within a window of `resident` (sorted by `top`) that is all resident text gets none.
void place_windows(const layout::Page& page, const Rows& rows, std::span<const Window> resident,
                   const Abilities& abilities, std::vector<Window>& windows);

}  // namespace platen::targets::escpos

#pragma once

#include "core/bitmap.h"
#include "targets/languages/escpos/planner/abilities.h"
#include "targets/profile/capabilities.h"

namespace platen::targets::escpos {

/// Sees to it that some path prints the rows from `top` up to `bottom` with no real-time sequence. Only where there
/// is none does it move a dot: the single dot of the sequence's first byte, one place left or up. It uses no tiles,
/// so the preview is the same with and without them.
Repairs make_printable(Planes& dots, int top, int bottom, const Abilities& abilities);

}  // namespace platen::targets::escpos

#pragma once

#include "fonts/font.h"

/// Makes `mono` and `sans` legible just below their body size.
///
/// Under an em of 17 dots their stems round down to one dot, which a thermal head prints faintly or with gaps, and
/// little is left to tell an 8 from a B. Thickening outlines would fill in the counters and change the widths, so this
/// works on the dots: a stem gains one on its inner side, wherever that closes no gap. Bold gains one too, to stay
/// bolder. Dense scripts are left alone, since they need every gap that they have.
namespace platen::fonts {

/// Lengthens by one dot each run in a row that is shorter than `stem`, and leaves at least `gap` dots to the next.
/// Runs grow toward the middle, or failing that outward, within the columns before `end`.
void thicken_runs(Bitmap& dots, int stem, int gap, int end);

/// Changes nothing at other sizes or in other faces. `glyph` is cropped, and is number `id` of the face.
void strengthen_if_small(Glyph& glyph, std::uint32_t id, const Face& face, Em em);

}  // namespace platen::fonts

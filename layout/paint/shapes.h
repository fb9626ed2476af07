#pragma once

#include "core/bitmap.h"
#include "layout/document.h"

namespace platen::layout {

/// Whether no corner of `area`, rounded, cuts into `content`.
bool fits_rounded(Rect content, Rect area, int radius);
void fill_rounded(Bitmap& dots, Rect area, int radius, Ink ink);

/// A frame just inside `area`.
void draw_frame(Bitmap& dots, Rect area, int thickness, int radius, Ink ink);

/// Applies `ink` to the parts of `area` that lie outside its rounded corners.
void fill_corners(Bitmap& dots, Rect area, int radius, Ink ink);

/// The width of a character of body text at 203 dpi.
inline constexpr int kRuleCell = 12;

/// A rule that touches both ends of `area`. Its pattern repeats in step with `cell`, a character's width.
void draw_rule(Bitmap& dots, Rect area, RuleStyle style, int thickness, int cell, Ink ink);

}  // namespace platen::layout

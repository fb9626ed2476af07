#pragma once

#include <cstdint>
#include <vector>

#include "core/bitmap.h"

/// Measures of a picture's ink, and the places where it comes apart.
namespace platen::targets::label {

enum class Axis : std::uint8_t { Rows, Columns };

inline Rect whole(const Bitmap& dots) { return {0, 0, dots.width(), dots.height()}; }
/// The smallest rectangle round both.
Rect united(Rect a, Rect b);

/// `dots` but for those that are black in `other`.
Bitmap without(Bitmap dots, const Bitmap& other);

std::int64_t count_ink(const Bitmap& dots, Rect area);
/// The dots in `area` that differ from the one above, which is roughly what a graphic pays for.
std::int64_t count_changes(const Bitmap& dots, Rect area);
bool is_solid(const Bitmap& dots, Rect area);

/// The bounds of the ink in `area`, divided wherever `gap` or more rows, or columns, are blank.
std::vector<Rect> split_at_gaps(const Bitmap& dots, Rect area, Axis axis, int gap);

/// Upright solid lines, such as a label's border, that run past so many changing rows that a box for each is likely to
/// be shorter than their part in those rows. A barcode's bars are not among them, since its rows repeat.
std::vector<Rect> upright_lines(const Bitmap& dots);

}  // namespace platen::targets::label

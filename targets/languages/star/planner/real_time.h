#pragma once

#include <cstddef>
#include <string_view>

#include "core/bitmap.h"

// ESC ACK SOH asks for the status and ESC ACK CAN resets the printer, both on arrival. No manual says whether they do
// so inside a picture, so neither is ever sent there.

namespace platen::targets::star {

/// Where the first such sequence from `from` on starts, or npos.
std::size_t find_real_time(std::string_view bytes, std::size_t from = 0);

/// Whether one column of the 24 rows from `top` spells a sequence. No way of cutting that strip into pieces avoids it.
bool column_spells_real_time(const Bitmap& dots, int top);

/// Moves one dot of each sequence that lies within a row, since a band cannot divide a row. Returns how many.
int move_real_time_dots(Bitmap& dots, int top, int bottom);

}  // namespace platen::targets::star

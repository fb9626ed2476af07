#pragma once

#include <cstdint>
#include <string>

#include "core/bitmap.h"
#include "core/planes.h"

/// The commands that print some rows of a page. None holds a real-time sequence.
namespace platen::targets::star {

/// The pieces of the 24 rows from `top`, with moves between them, for a line that is still empty.
std::string strip_of(const Bitmap& dots, int top);

/// One band, or several where a real-time sequence would run from one row into the next.
std::string bands_of(const Bitmap& dots, int top, int bottom);

/// What leaving raster mode does once the rows are printed, by Star's numbers.
enum class EndMode : std::uint8_t { Stop = 1, FeedToTearBar = 3, FullCut = 9, PartialCut = 13 };

/// From entering raster mode to leaving it. Without `may_skip`, each blank row is sent.
std::string raster_page_of(const Bitmap& dots, int top, int bottom, EndMode end, bool may_skip);

}  // namespace platen::targets::star

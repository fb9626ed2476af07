#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/bitmap.h"

/// Planning for a language that cannot compress a picture, so that every byte of its area is paid for, blank or not.
///
/// The ink is first taken apart into solid rectangles. Long ones, such as rules, borders and the bars of a barcode, are
/// set aside as boxes, since they would tie everything else together. The rest is cut at its blank rows, each strip at
/// its blank columns, and so on in turn. At each level the cheapest way is found to join neighbours into one picture,
/// and a piece that cannot be cut is a picture or its rectangles, whichever is shorter.
///
/// A picture is meant to be filled with all the label's dots in its area, and not only with the ink that it was chosen
/// for. Pictures and boxes may then overlap, and it does not matter whether a printer lets white dots erase.
namespace platen::targets::label {

/// In bytes, besides a picture's dots.
struct CoverPrices {
  int picture = 0;
  int box = 0;
};

struct Cover {
  std::vector<Rect> pictures;  ///< Each starts at a whole byte of the row, and is whole bytes wide.
  std::vector<Rect> boxes;
};

/// Pictures and solid boxes that hold all of `ink`, from the top down. They never cost more than one picture does.
Cover cover_ink(const Bitmap& ink, CoverPrices prices);

/// `area`, widened to whole bytes.
Rect in_whole_bytes(Rect area);

/// The bytes of an area of whole bytes, row by row, with 0 for black.
std::string negative_rows(const Bitmap& dots, Rect area);

}  // namespace platen::targets::label

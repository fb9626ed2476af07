#pragma once

#include <cstdint>
#include <string>

#include "core/planes.h"
#include "platen/compiling.hpp"

namespace platen::preview {

/// As 0xRRGGBB.
struct Colours {
  std::uint32_t black = 0x000000;
  std::uint32_t red = 0xE01010;
  std::uint32_t marks = 0x0055FF;
};

/// One bit a pixel, or two if there is red or there are `marks`, which show where the paper is blank. It states its
/// resolution, so that a viewer can show it at true size.
std::string png_file(const Preview& preview, const Bitmap& marks = {}, const Colours& colours = {});
/// The binary form, P4.
std::string pbm_file(const Preview& preview);

/// Adds the rows of `dots`, which is as wide as `preview`.
void append_dots(Preview& preview, const Planes& dots);
Preview of_dots(const Planes& dots, Pitch pitch);

}  // namespace platen::preview

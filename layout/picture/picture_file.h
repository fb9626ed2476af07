#pragma once

#include <cstdint>
#include <vector>

#include "core/source.h"
#include "layout/lengths.h"

/// Reading picture files. Failures are thrown as Error with no location.
namespace platen::layout {

struct PictureFacts {
  Size size;            ///< In pixels, the right way up.
  int orientation = 1;  ///< Exif's, from 1 to 8.
  /// Set for a drawing, whose `size` gives only its proportions: in millimetres, or in dots for its pixels.
  Length drawn_width;
  bool has_text = false;  ///< Of a drawing.

  bool is_drawing() const { return drawn_width.is_set(); }
  /// About how many pixels are made on the way to `dots`.
  Size pixels_read(Size dots) const { return is_drawing() ? Size{2 * dots.width, 2 * dots.height} : size; }
};

/// Shades from 0 (black) to 255 (paper), row by row.
struct Greys {
  Size size;
  std::vector<std::uint8_t> shades;

  std::uint8_t at(int x, int y) const { return shades[static_cast<std::size_t>(y) * size.width + x]; }
};

/// With the weights that stb gives the colours of a PNG, so that all formats print alike.
inline std::uint8_t shade_of(unsigned red, unsigned green, unsigned blue) {
  return (77 * red + 150 * green + 29 * blue) >> 8;
}

/// The shade of a pixel that lets the paper show through; `alpha` is from 0 (clear) to 255.
inline std::uint8_t on_paper(int shade, int alpha) { return 255 - ((255 - shade) * alpha + 127) / 255; }

/// Reads only the header of a picture of pixels, and refuses a picture of too many pixels.
PictureFacts examine_picture(const Source& file);

/// The picture the right way up, with paper showing through where it is transparent. Only a drawing heeds `dots`,
/// the size that it will be printed at.
Greys decode_picture(const Source& file, Size dots);

}  // namespace platen::layout

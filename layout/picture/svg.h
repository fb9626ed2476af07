#pragma once

#include "layout/picture/picture_file.h"

/// SVG drawings, by librsvg. Failures are thrown as Error with no location.
namespace platen::layout {

/// Refuses one that refers to anything outside itself.
PictureFacts examine_svg(const Source& file);

/// Drawn for `dots`: at that size, or at a multiple of it.
Greys draw_svg(const Source& file, Size dots);

}  // namespace platen::layout

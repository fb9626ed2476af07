#pragma once

#include <string>

#include "core/planes.h"
#include "platen/compiling.hpp"

namespace platen::preview {

/// One bit a pixel, or two if there is red. It states its resolution, so that a viewer can show it at true size.
std::string png_file(const Preview& preview);
/// The binary form, P4.
std::string pbm_file(const Preview& preview);

/// Adds the rows of `dots`, which is as wide as `preview`.
void append_dots(Preview& preview, const Planes& dots);
Preview of_dots(const Planes& dots, Pitch pitch);

}  // namespace platen::preview

#pragma once

#include "core/diagnostics.h"
#include "platen/comparing.hpp"

namespace platen::preview {

/// Of two picture files. Throws Error if either cannot be read.
PictureDifference difference_of(const Source& before, const Source& after);

}  // namespace platen::preview

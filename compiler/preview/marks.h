#pragma once

#include "core/bitmap.h"
#include "platen/compiling.hpp"

namespace platen::preview {

/// As large as the paper, with a dashed line above each cut and the outermost dots of each label.
Bitmap marks_of(const Preview& preview);

}  // namespace platen::preview

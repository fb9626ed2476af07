#pragma once

#include "layout/picture/picture_cache.h"
#include "layout/text/text_shaper.h"
#include "layout/tree.h"

namespace platen::layout {

/// Fills the empty `tree` with all that does not depend on the room: nodes, shaped text, encoded symbols, the sizes
/// of pictures and the columns of cells.
void build_tree(const DocumentContext& context, StyleBook& styles, TextShaper& shaper, PictureCache& pictures,
                Tree& tree);

}  // namespace platen::layout

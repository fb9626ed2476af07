#pragma once

#include <string>
#include <vector>

#include "layout/page.h"

namespace platen::preview {

struct TextRow {
  int y = 0;  ///< Its top; for turned text, that of the whole turned block.
  std::string text;
};

/// The page's lines as they are read: from top to bottom, and lines that stand side by side in the order of the
/// document, spaced out to about their places where that is from left to right.
std::vector<TextRow> text_rows(const layout::Page& page, const layout::Head& head);

}  // namespace platen::preview

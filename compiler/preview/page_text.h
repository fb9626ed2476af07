#pragma once

#include <string>

#include "layout/page.h"

namespace platen::preview {

/// The page's lines as they are read: from top to bottom, and lines that stand side by side in the order of the
/// document, spaced out to about their places where that is from left to right.
std::string page_text(const layout::Page& page, const layout::Head& head);

}  // namespace platen::preview

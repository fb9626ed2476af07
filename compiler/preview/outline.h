#pragma once

#include <span>
#include <string>

#include "compiler/preview/page_text.h"
#include "layout/page.h"

namespace platen::preview {

/// Such as "cut partial" or "drawer pin 2, 100 ms".
std::string describe(const layout::Action& action);

/// Whether `region` is the edge of a label.
inline bool is_label(const layout::Page& page, const layout::Region& region) {
  return page.label && region.source == page.source;
}

/// All that is on the page, from the top down, a line each. A line starts with what it is, so that no text or symbol
/// can pass for an action. `rows` are the page's.
std::string page_outline(const layout::Page& page, std::span<const TextRow> rows);

}  // namespace platen::preview

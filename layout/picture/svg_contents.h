#pragma once

#include <string_view>

#include "core/source.h"

namespace platen::layout {

/// Whether the file is XML that has an <svg>, and is no web page.
bool is_svg(std::string_view bytes);

struct SvgContents {
  bool has_text = false;
};

/// Throws Error, with no location, for a drawing that is malformed or past a limit, or of which a part would be
/// missing: one that lies in another file, or is a picture that librsvg does not read.
SvgContents check_svg_contents(const Source& file);

}  // namespace platen::layout

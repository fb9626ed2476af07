#pragma once

#include <optional>
#include <string_view>

#include "layout/picture/picture_file.h"

namespace platen::layout {

inline bool is_webp(std::string_view bytes) {
  return bytes.size() >= 12 && bytes.starts_with("RIFF") && bytes.substr(8, 4) == "WEBP";
}

/// As stored, from the header alone. Nothing if that is damaged.
std::optional<Size> webp_size(std::string_view bytes);

/// The TIFF structure of its Exif data; empty if it has none.
std::string_view webp_exif(std::string_view bytes);

/// As stored; of an animation, the first frame. Nothing if it is damaged. Throws Error if libwebp is not installed.
std::optional<Greys> decode_webp(std::string_view bytes);

}  // namespace platen::layout

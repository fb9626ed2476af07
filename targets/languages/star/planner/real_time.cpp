#include "targets/languages/star/planner/real_time.h"

#include <cstdint>
#include <string>

#include "targets/languages/star/facts/model.h"

namespace platen::targets::star {

std::size_t find_real_time(std::string_view bytes, std::size_t from) {
  for (std::size_t at = from; (at = bytes.find("\x1B\x06", at)) != std::string_view::npos; ++at) {
    if (at + 2 < bytes.size() && (bytes[at + 2] == '\x01' || bytes[at + 2] == '\x18')) return at;
  }
  return std::string_view::npos;
}

bool column_spells_real_time(const Bitmap& dots, int top) {
  for (const std::uint32_t sequence : {0x1B0601, 0x1B0618}) {
    for (int index = 0; index < dots.words_per_row(); ++index) {
      Bitmap::Word matches = ~Bitmap::Word{0};
      for (int y = 0; y < kFontA.height && matches != 0; ++y) {
        const Bitmap::Word word = dots.row(top + y)[index];
        matches &= (sequence >> (kFontA.height - 1 - y) & 1) != 0 ? word : ~word;
      }
      if (matches != 0) return true;
    }
  }
  return false;
}

/// The 06 becomes 0A.
int move_real_time_dots(Bitmap& dots, int top, int bottom) {
  int moved = 0;
  std::string bytes;
  for (int y = top; y < bottom; ++y) {
    if (dots.row_is_blank(y)) continue;
    bytes.clear();
    dots.append_row_bytes(bytes, 0, y, (dots.width() + 7) / 8);
    for (std::size_t at = 0; (at = find_real_time(bytes, at)) != std::string::npos; ++at, ++moved) {
      const int left = 8 * static_cast<int>(at + 1);
      dots.set(left + 5, y, false);
      dots.set(left + 4, y);
    }
  }
  return moved;
}

}  // namespace platen::targets::star

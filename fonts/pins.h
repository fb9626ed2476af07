#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "fonts/font.h"

/// Text for an impact head, whose body size is nine rows high.
///
/// No outline survives at that size: hinted, DejaVu's ")" is a bar and its bold 0, 8 and B are one blot. So `mono` and
/// `sans` take the dots of their letters from a bitmap font of 5 x 7 capitals with descenders of two rows, and keep
/// all else: which characters they have, how these are shaped, and what they fall back on. Nothing is smaller than
/// that font. Scripts and signs that it lacks need more rows than Latin does, and are set larger.
namespace platen::fonts {

/// `em`, or the size of the pin font if that is about as large or larger.
Em on_pins(Em em);

/// The size in which to draw `character` among text of the size `em`, which is on pins.
Em legible_size(char32_t character, Em em, const Face& pin_face);

/// The glyphs that stand in for those of one Font.
class PinGlyphs {
 public:
  /// Whether a font has any. On the printer's own cells it has them at every size, enlarged as the printer would.
  static bool stand_in_for(const Face& face, Em em, Cell cell);

  PinGlyphs(Face& pin_face, const Face& face, Cell cell);

  /// For glyph `id` of the face; none if its outline has to do.
  std::optional<Glyph> glyph(std::uint32_t id) const;

 private:
  Face& pin_face_;
  const Face& face_;
  Cell cell_;
  std::unordered_map<std::uint32_t, char32_t> characters_;  ///< By the face's glyph.
};

}  // namespace platen::fonts

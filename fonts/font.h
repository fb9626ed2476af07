#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <tuple>
#include <unordered_map>

#include "fonts/face.h"
#include "fonts/glyph.h"

struct FT_SizeRec_;

namespace platen::fonts {

/// A font size in dots. The two differ on a head whose dots are not square.
struct Em {
  int across = 0;
  int down = 0;
  bool pins = false;  ///< The dots are those of an impact head; see pins.h.
  bool operator<(const Em& other) const {
    return std::tie(across, down, pins) < std::tie(other.across, other.down, other.pins);
  }
};

class PinGlyphs;

/// A face at one size, with the glyphs that it has drawn so far. They stay in place as long as the Font.
class Font {
 public:
  /// With a `cell`, every glyph is confined to it. `memory` is raised by the bytes that glyphs take.
  Font(Face& face, Em em, Cell cell, std::size_t& memory, std::unique_ptr<PinGlyphs> pins);
  Font(const Font&) = delete;
  Font& operator=(const Font&) = delete;
  ~Font();

  /// Throws Error, with no location, if the glyph is damaged or memory has run out.
  const Glyph& glyph(std::uint32_t id);
  /// The glyph that the face gives an ASCII `character` when no feature applies.
  const Glyph& ascii(char character) {
    const Glyph*& known = ascii_[character & 0x7F];
    if (known == nullptr) known = &glyph(face_.glyph_id(character));
    return *known;
  }
  /// A letter with marks that the face has only one by one; see accents.h.
  const Glyph& stacked(const std::u32string& parts);
  /// Takes no room and has no ink.
  const Glyph& nothing() const { return nothing_; }
  /// An open box, for a character that no font has.
  const Glyph& missing();

  Face& face() const { return face_; }
  Em em() const { return em_; }
  bool has_pin_glyphs() const { return pins_ != nullptr; }

 private:
  void choose_strike();
  Glyph render(std::uint32_t id);
  const Glyph& keep(std::uint32_t id, Glyph glyph);

  Face& face_;
  Em em_;
  Cell cell_;
  std::size_t& memory_;
  std::unique_ptr<PinGlyphs> pins_;
  FT_SizeRec_* size_ = nullptr;
  int magnification_ = 1;  ///< Of a bitmap face.
  std::unordered_map<std::uint32_t, Glyph> glyphs_;
  std::unordered_map<std::u32string, const Glyph*> stacked_;
  std::array<const Glyph*, 128> ascii_{};
  Glyph nothing_;
};

}  // namespace platen::fonts

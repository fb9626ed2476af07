#include "fonts/pins.h"

#include <freetype/freetype.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <algorithm>
#include <string_view>

#include "fonts/small_sizes.h"

namespace platen::fonts {
namespace {

constexpr Em kPinEm{10, 10, true};
constexpr int kLargestReplaced = 12;  // Above this em, an outline's capitals have nine rows or more.
constexpr Cell kPinCell{6, 7, 2};
constexpr int kSansSpace = 3;
constexpr Em kOtherScripts{14, 13};
constexpr Em kIdeographs{16, 15};

bool is_mark(char32_t character) { return (U_GET_GC_MASK(character) & U_GC_M_MASK) != 0; }
bool is_digit(char32_t character) { return character >= '0' && character <= '9'; }
bool joins_its_neighbours(char32_t character) {
  return ublock_getCode(character) == UBLOCK_BOX_DRAWING || ublock_getCode(character) == UBLOCK_BLOCK_ELEMENTS;
}

/// An accented capital is a row taller than the pins reach. It gives up a row that it has twice.
void lower_to(Glyph& glyph, int ascent) {
  const Bitmap& dots = glyph.dots;
  for (int y = 1; glyph.top > ascent && y < std::min(glyph.top, dots.height()); ++y) {
    if (!std::ranges::equal(dots.row(y), dots.row(y - 1))) continue;
    Bitmap lower = dots.cropped({0, 0, dots.width(), y});
    lower.append(dots.cropped({0, y + 1, dots.width(), dots.height() - y - 1}));
    glyph.dots = std::move(lower);
    --glyph.top;
  }
}

/// The font's points are small crosses, by which 4.50 would read as 4+50. These are squares.
void square_points(Glyph& glyph, char32_t character) {
  if (character != '.' && character != ':' && character != ';') return;
  glyph = {.dots = Bitmap(2, 6), .left = 1, .top = 5, .advance = kPinCell.width};
  glyph.dots.fill({0, 3, 2, 2});
  if (character != '.') glyph.dots.fill({0, 0, 2, 2});
  if (character == ';') glyph.dots.set(0, 5);
}

/// Thicker stems would swallow a diagonal, or the stroke between two others, and make an H of M, N and X.
bool must_stay_thin(char32_t character, const Bitmap& dots) {
  if (std::u32string_view(U"4GKVXkvx$#*<>КкХхΚκΧχν").find(character) != std::u32string_view::npos) return true;
  for (int y = 0; y < dots.height(); ++y) {
    int strokes = 0;
    for (int x = 0; x < dots.width(); ++x) strokes += dots.get(x, y) && (x == 0 || !dots.get(x - 1, y)) ? 1 : 0;
    if (strokes >= 3) return true;
  }
  return false;
}

/// Stems of two dots wherever that closes no gap, in a glyph that ends before column `end` of its cell.
void embolden_within(Glyph& glyph, int end) {
  Bitmap dots(kPinCell.width, glyph.dots.height());
  dots.draw(glyph.dots, glyph.left, 0);
  thicken_runs(dots, 2, 1, end);
  glyph.dots = std::move(dots);
  glyph.left = 0;
  glyph.crop();
}

/// One blank column follows each letter. Digits stay equally wide.
void set_tightly(Glyph& glyph, char32_t character) {
  if (is_digit(character) || joins_its_neighbours(character)) return;
  glyph.left = 0;
  glyph.advance = glyph.blank() ? kSansSpace : glyph.dots.width() + 1;
}

void enlarge(Glyph& glyph, int across, int down) {
  glyph = {glyph.dots.scaled(across, down), glyph.left * across, glyph.top * down, glyph.advance * across};
}

}  // namespace

Em on_pins(Em em) { return std::max(em.across, em.down) <= kLargestReplaced ? kPinEm : Em{em.across, em.down, true}; }

Em legible_size(char32_t character, Em em, const Face& pin_face) {
  UErrorCode status = U_ZERO_ERROR;
  const UScriptCode script = uscript_getScript(static_cast<UChar32>(character), &status);
  if (script == USCRIPT_LATIN || script == USCRIPT_GREEK || script == USCRIPT_CYRILLIC) return em;
  if (script <= USCRIPT_INHERITED && (pin_face.glyph_id(character) != 0 || u_isgraph(character) == 0)) return em;
  const int width = u_getIntPropertyValue(character, UCHAR_EAST_ASIAN_WIDTH);
  const Em least = width == U_EA_WIDE || width == U_EA_FULLWIDTH ? kIdeographs : kOtherScripts;
  return {std::max(em.across, least.across), std::max(em.down, least.down), true};
}

bool PinGlyphs::stand_in_for(const Face& face, Em em, Cell cell) {
  return em.pins && (face.is_mono() || face.is_sans()) && (em.across <= kLargestReplaced || cell.width > 0);
}

PinGlyphs::PinGlyphs(Face& pin_face, const Face& face, Cell cell) : pin_face_(pin_face), face_(face), cell_(cell) {
  FT_Select_Size(pin_face.freetype(), 0);
  FT_UInt more = 1;
  for (FT_ULong code = ' '; more != 0; code = FT_Get_Next_Char(pin_face.freetype(), code, &more)) {
    const auto character = static_cast<char32_t>(code);
    const std::uint32_t id = face.glyph_id(character);
    if (id != 0 && !is_mark(character)) characters_.try_emplace(id, character);
  }
}

std::optional<Glyph> PinGlyphs::glyph(std::uint32_t id) const {
  const auto found = characters_.find(id);
  if (found == characters_.end() || FT_Load_Char(pin_face_.freetype(), found->second, FT_LOAD_DEFAULT) != 0) return {};
  const FT_GlyphSlotRec& slot = *pin_face_.freetype()->glyph;
  Glyph glyph{.dots = Bitmap::from_bytes(slot.bitmap.buffer, static_cast<int>(slot.bitmap.width),
                                         static_cast<int>(slot.bitmap.rows), slot.bitmap.pitch),
              .left = slot.bitmap_left,
              .top = slot.bitmap_top,
              .advance = kPinCell.width};
  square_points(glyph, found->second);
  glyph.crop();
  if (face_.is_bold() && !glyph.blank() && !joins_its_neighbours(found->second) &&
      !must_stay_thin(found->second, glyph.dots))
    embolden_within(glyph, kPinCell.width - 1);
  if (!face_.is_mono()) set_tightly(glyph, found->second);
  if (face_.is_slanted()) glyph.slant();
  glyph.crop();
  if (cell_.width > 0) {
    lower_to(glyph, kPinCell.ascent);
    enlarge(glyph, std::max(cell_.width / kPinCell.width, 1), std::max(cell_.ascent / kPinCell.ascent, 1));
    glyph.confine(cell_);
  }
  return glyph;
}

}  // namespace platen::fonts

#include "fonts/font.h"

#include <fmt/format.h>
#include <freetype/freetype.h>
#include <freetype/ftsizes.h>

#include <algorithm>
#include <climits>
#include <cstdlib>
#include <new>

#include "core/diagnostics.h"
#include "core/limits.h"
#include "fonts/accents.h"
#include "fonts/pins.h"
#include "fonts/small_sizes.h"

namespace platen::fonts {
namespace {

constexpr std::uint32_t kMissingId = UINT32_MAX;
constexpr std::uint32_t kFirstStackedId = 1U << 24;  // Past those of any font.
constexpr int kSubdots = 64;                         // FreeType measures in 26.6 fixed point.
constexpr double kFixedOne = 0x10000;
constexpr int kLargestGlyph = 8 * limits::kFontSizeDots;

Bitmap to_bitmap(const FT_Bitmap& source) {
  const int width = static_cast<int>(source.width);
  const int height = static_cast<int>(source.rows);
  if (source.pixel_mode == FT_PIXEL_MODE_MONO) return Bitmap::from_bytes(source.buffer, width, height, source.pitch);
  const int bits = source.pixel_mode == FT_PIXEL_MODE_GRAY2 ? 2 : source.pixel_mode == FT_PIXEL_MODE_GRAY4 ? 4 : 8;
  Bitmap dots(width, height);
  for (int y = 0; y < height; ++y) {
    const unsigned char* row = source.buffer + static_cast<std::ptrdiff_t>(y) * source.pitch;
    for (int x = 0; x < width; ++x) dots.set(x, y, (row[x * bits / 8] << (x * bits % 8) & 0x80) != 0);
  }
  return dots;
}

bool is_absurd(const FT_Glyph_Metrics& metrics, int magnification) {
  const auto lengths = {metrics.width, metrics.height, metrics.horiBearingX, metrics.horiBearingY, metrics.horiAdvance};
  return std::ranges::any_of(
      lengths, [&](std::int64_t one) { return std::abs(one) / kSubdots * magnification > kLargestGlyph; });
}

}  // namespace

Font::Font(Face& face, Em em, Cell cell, std::size_t& memory, std::unique_ptr<PinGlyphs> pins)
    : face_(face), em_(em), cell_(cell), memory_(memory), pins_(std::move(pins)) {
  nothing_.font = this;
  if (FT_New_Size(face.freetype(), &size_) != 0) throw std::bad_alloc();
  FT_Activate_Size(size_);
  if (face.scalable()) {
    FT_Set_Pixel_Sizes(face.freetype(), em.across, em.down);
  } else {
    choose_strike();
  }
}

Font::~Font() { FT_Done_Size(size_); }

/// A bitmap face is only ever magnified by a whole number: take the strike that then comes nearest.
void Font::choose_strike() {
  FT_Face face = face_.freetype();
  int best = 0;
  int least_cost = INT_MAX;
  for (int index = 0; index < face->num_fixed_sizes; ++index) {
    const FT_Bitmap_Size& strike = face->available_sizes[index];
    const int height = std::max<int>(1, strike.y_ppem > 0 ? strike.y_ppem / kSubdots : strike.height);
    const int times = std::max(1, (em_.down + height / 2) / height);
    const int cost = std::abs(height * times - em_.down) + times * 2;
    if (cost >= least_cost) continue;
    least_cost = cost;
    best = index;
    magnification_ = times;
  }
  FT_Select_Size(face, best);
}

Glyph Font::render(std::uint32_t id) {
  if (std::optional<Glyph> stand_in = pins_ ? pins_->glyph(id) : std::nullopt) return std::move(*stand_in);
  FT_Face face = face_.freetype();
  FT_Activate_Size(size_);
  FT_GlyphSlot slot = face->glyph;
  if (!load_hinted(face, id, face_.hinting()) || is_absurd(slot->metrics, magnification_) ||
      FT_Render_Glyph(slot, FT_RENDER_MODE_MONO) != 0) {
    throw Error({}, fmt::format("cannot draw glyph {} of the font '{}'", id, face_.file_name()),
                {"the font file may be damaged"});
  }
  Glyph glyph{.dots = to_bitmap(slot->bitmap).scaled(magnification_, magnification_),
              .left = slot->bitmap_left * magnification_,
              .top = slot->bitmap_top * magnification_,
              .advance = static_cast<int>((slot->advance.x + kSubdots / 2) / kSubdots) * magnification_};
  if (face_.synthetic().bold) glyph.embolden(face_.scalable() ? std::max(1, em_.across / 24) : magnification_);
  if (face_.synthetic().italic) glyph.slant();
  glyph.crop();
  strengthen_if_small(glyph, id, face_, em_);
  // Hinted letters crowd a space that is rounded down.
  if (glyph.blank() && face_.scalable() && !FT_IS_FIXED_WIDTH(face)) {
    glyph.advance = std::max(glyph.advance, to_dots(static_cast<double>(slot->linearHoriAdvance) / kFixedOne + 0.25));
  }
  // A dot of "R" in the next cell would make a new tile of every letter that follows it.
  if (face_.is_mono() && (face->style_flags & FT_STYLE_FLAG_ITALIC) == 0 && glyph.advance > 0) {
    glyph.confine({glyph.advance, kLargestGlyph, kLargestGlyph});
  }
  if (cell_.width > 0) glyph.confine(cell_);
  return glyph;
}

const Glyph& Font::keep(std::uint32_t id, Glyph glyph) {
  memory_ += sizeof glyph + sizeof(Bitmap::Word) * glyph.dots.words_per_row() * glyph.dots.height();
  if (memory_ > limits::kGlyphBytes) {
    throw OverLimit({},
                    fmt::format("the glyphs of this document take more than the limit of {} MB",
                                limits::kGlyphBytes / limits::kMegabyte),
                    {"use smaller or fewer font sizes"});
  }
  glyph.id = id;
  glyph.font = this;
  return glyphs_.emplace(id, std::move(glyph)).first->second;
}

const Glyph& Font::glyph(std::uint32_t id) {
  const auto found = glyphs_.find(id);
  return found != glyphs_.end() ? found->second : keep(id, render(id));
}

const Glyph& Font::stacked(const std::u32string& parts) {
  if (const auto found = stacked_.find(parts); found != stacked_.end()) return *found->second;
  const Glyph& glyph = keep(kFirstStackedId + stacked_.size(), stack_parts(*this, parts));
  stacked_.emplace(parts, &glyph);
  return glyph;
}

const Glyph& Font::missing() {
  if (const auto found = glyphs_.find(kMissingId); found != glyphs_.end()) return found->second;
  const int stroke = std::max(1, em_.down / 14);
  const int advance = std::max(to_dots(em_.across * 0.6), 4 * stroke + 1);
  const int height = std::max(to_dots(em_.down * 0.75), 2 * stroke + 1);
  Glyph box{.dots = Bitmap(advance - 2 * stroke, height), .left = stroke, .top = height, .advance = advance};
  box.dots.fill({0, 0, box.dots.width(), height});
  box.dots.fill({stroke, stroke, box.dots.width() - 2 * stroke, height - 2 * stroke}, Ink::White);
  if (cell_.width > 0) box.confine(cell_);
  return keep(kMissingId, std::move(box));
}

}  // namespace platen::fonts

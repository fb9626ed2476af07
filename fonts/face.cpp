#include "fonts/face.h"

#include <fmt/format.h>
#include <freetype/freetype.h>
#include <freetype/ftmm.h>
#include <freetype/tttables.h>
#include <hb-ft.h>

#include <algorithm>
#include <span>
#include <vector>

#include "core/diagnostics.h"
#include "fonts/default_fonts.h"
#include "fonts/handles.h"

namespace platen::fonts {
namespace {

constexpr FT_Fixed kAxisOne = 0x10000;
constexpr char32_t kSymbolPage = 0xF000;  // Where a font with the Microsoft Symbol encoding keeps its characters.

Error unusable(const FaceFile& file, std::string_view cause, std::string hint) {
  return {{}, fmt::format("cannot use the font '{}': {}", file.file->name, cause), {std::move(hint)}};
}

FT_Face open_face(FT_Library freetype, const FaceFile& file) {
  const auto* bytes = reinterpret_cast<const FT_Byte*>(file.file->bytes.data());
  const auto open = [&](int index) {
    FT_Face face = nullptr;
    const FT_Error failed = FT_New_Memory_Face(freetype, bytes, file.file->bytes.size(), index, &face);
    return Handle<FT_FaceRec, FT_Done_Face>(failed != 0 ? nullptr : face);
  };
  auto face = open(std::clamp(file.index, 0, 0xFFFF));
  if (!face) {
    if (const auto first = open(0)) {
      throw unusable(file, fmt::format("it has no face {}", file.index),
                     fmt::format("its faces are numbered from 0 to {}", first->num_faces - 1));
    }
    throw unusable(file, "it is damaged, or not a font", "TTF, OTF, TTC, WOFF, BDF and PCF files are read");
  }
  if (!FT_IS_SCALABLE(face) && (FT_HAS_COLOR(face) || face->num_fixed_sizes == 0)) {
    throw unusable(file, "it has no one-colour glyphs", "one-colour emoji are built in, and need no font");
  }
  if (face->charmap == nullptr && face->num_charmaps > 0) FT_Set_Charmap(face.get(), face->charmaps[0]);
  return face.release();
}

}  // namespace

Face::Face(FT_Library freetype, FaceFile file, Style wanted)
    : file_(std::move(file)), face_(open_face(freetype, file_)), hinting_(best_hinting(face_)) {
  synthetic_.bold = wanted.bold && !file_.style.bold && (face_->style_flags & FT_STYLE_FLAG_BOLD) == 0;
  synthetic_.italic = wanted.italic && !file_.style.italic && (face_->style_flags & FT_STYLE_FLAG_ITALIC) == 0;
  is_mono_ = !file_.file->storage && file_.file->name.starts_with(kMonoFamily);
  if (FT_HAS_MULTIPLE_MASTERS(face_)) vary(freetype, wanted);
}

Face::~Face() {
  hb_font_destroy(shaper_);
  FT_Done_Face(face_);
}

void Face::vary(FT_Library freetype, Style wanted) {
  FT_MM_Var* axes = nullptr;
  if (FT_Get_MM_Var(face_, &axes) != 0) return;
  std::vector<FT_Fixed> coordinates;
  std::vector<float> design;
  for (const FT_Var_Axis& axis : std::span(axes->axis, axes->num_axis)) {
    const auto nearest = [&](int value) { return std::max(axis.minimum, std::min(value * kAxisOne, axis.maximum)); };
    FT_Fixed value = axis.def;
    if (axis.tag == FT_MAKE_TAG('w', 'g', 'h', 't')) {
      value = nearest(wanted.bold ? 700 : 400);
      if (value >= 600 * kAxisOne) synthetic_.bold = false;
    } else if (synthetic_.italic && axis.tag == FT_MAKE_TAG('i', 't', 'a', 'l')) {
      value = nearest(1);
      synthetic_.italic = value == 0;
    } else if (synthetic_.italic && axis.tag == FT_MAKE_TAG('s', 'l', 'n', 't')) {
      value = nearest(-12);
      synthetic_.italic = value == 0;
    }
    coordinates.push_back(value);
    design.push_back(static_cast<float>(value) / kAxisOne);
  }
  FT_Done_MM_Var(freetype, axes);
  FT_Set_Var_Design_Coordinates(face_, coordinates.size(), coordinates.data());
  if (shapeable()) hb_font_set_var_coords_design(harfbuzz(), design.data(), design.size());
}

std::uint32_t Face::glyph_id(char32_t character) const {
  const std::uint32_t id = FT_Get_Char_Index(face_, character);
  const bool symbol = face_->charmap != nullptr && face_->charmap->encoding == FT_ENCODING_MS_SYMBOL;
  return id == 0 && symbol && character <= 0xFF ? FT_Get_Char_Index(face_, kSymbolPage + character) : id;
}

bool Face::covers(std::u32string_view characters) const {
  return std::ranges::all_of(characters, [&](char32_t character) { return glyph_id(character) != 0; });
}

bool Face::is_sans() const {
  const std::string_view name = file_name();
  return !file_.file->storage && name.substr(0, name.find('-')) == kSansFamily;
}

bool Face::is_bold() const { return (face_->style_flags & FT_STYLE_FLAG_BOLD) != 0; }

bool Face::is_slanted() const { return synthetic_.italic || (face_->style_flags & FT_STYLE_FLAG_ITALIC) != 0; }

bool Face::scalable() const { return FT_IS_SCALABLE(face_); }

bool Face::shapeable() const { return scalable() && FT_IS_SFNT(face_); }

double Face::cap_height() const {
  const std::uint32_t id = glyph_id('H');
  if (id == 0 || !scalable() || FT_Load_Glyph(face_, id, FT_LOAD_NO_SCALE) != 0) return 0;
  return static_cast<double>(face_->glyph->metrics.horiBearingY) / face_->units_per_EM;
}

hb_font_t* Face::harfbuzz() {
  if (shaper_ == nullptr) {
    // Through FreeType, which has already unpacked a WOFF file.
    const Handle<hb_face_t, hb_face_destroy> tables(hb_ft_face_create(face_, nullptr));
    shaper_ = hb_font_create(tables.get());
  }
  return shaper_;
}

}  // namespace platen::fonts

#pragma once

#include <cstdint>
#include <string_view>

#include "fonts/face_file.h"
#include "fonts/hinting.h"

struct FT_FaceRec_;
struct FT_LibraryRec_;
struct hb_font_t;

namespace platen::fonts {

/// An open face, for one thread. A variable face is set to the style that it was opened for.
class Face {
 public:
  /// Throws Error, with no location, if the file is not a font that prints in one colour.
  Face(FT_LibraryRec_* freetype, FaceFile file, Style wanted);
  Face(const Face&) = delete;
  Face& operator=(const Face&) = delete;
  ~Face();

  /// 0 if it has none.
  std::uint32_t glyph_id(char32_t character) const;
  bool covers(std::u32string_view characters) const;

  /// What it lacks of the style wanted.
  Style synthetic() const { return synthetic_; }
  /// Is bold by design.
  bool is_bold() const;
  /// Is italic, by design or by `synthetic`.
  bool is_slanted() const;
  /// Has outlines, rather than bitmaps of fixed sizes.
  bool scalable() const;
  /// Has tables for HarfBuzz.
  bool shapeable() const;
  /// Is the built-in `mono`.
  bool is_mono() const { return is_mono_; }
  /// Is the built-in `sans`.
  bool is_sans() const;
  /// The height of its capitals as a part of the em; 0 if it has none.
  double cap_height() const;
  const std::string& file_name() const { return file_.file->name; }

  Hinting hinting() const { return hinting_; }
  FT_FaceRec_* freetype() const { return face_; }
  /// Measures in font units.
  hb_font_t* harfbuzz();

 private:
  void vary(FT_LibraryRec_* freetype, Style wanted);

  FaceFile file_;
  FT_FaceRec_* face_ = nullptr;
  hb_font_t* shaper_ = nullptr;
  Style synthetic_;
  Hinting hinting_;
  bool is_mono_ = false;
};

}  // namespace platen::fonts

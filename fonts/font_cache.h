#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <tuple>

#include "fonts/library.h"
#include "fonts/typeface.h"

namespace platen::fonts {

class Shaper;

/// One thread's open faces, fonts and typefaces. What it hands out lasts until the next `trim`.
/// Failures are thrown as Error with no location.
class FontCache {
 public:
  explicit FontCache(Library& library);
  FontCache(const FontCache&) = delete;
  FontCache& operator=(const FontCache&) = delete;
  ~FontCache();

  /// Forgets everything if it has grown too large. Call it between documents.
  void trim();

  Face& face(const FaceFile& file, Style wanted);
  /// The built-in or installed family called `name`; null if there is none.
  Face* named(std::string_view name, Style wanted);
  Face& pin_face();
  Font& font(Face& face, Em em, Cell cell = {});
  Typeface& typeface(TypefaceSpec spec);

  Library& library() const { return library_; }
  Shaper& shaper();
  /// Whether there is room to remember a shaped word of `bytes`, which are then counted.
  bool admit_word(std::size_t bytes);

 private:
  void clear();

  Library& library_;
  FT_LibraryRec_* freetype_ = nullptr;
  std::map<std::tuple<const Source*, int, Style, Style>, Face> faces_;
  std::map<std::pair<std::string, Style>, Face*> names_;
  std::map<std::tuple<Face*, Em, Cell>, Font> fonts_;
  std::map<TypefaceSpec, std::unique_ptr<Typeface>> typefaces_;
  std::unique_ptr<Shaper> shaper_;
  std::size_t file_bytes_ = 0;
  std::size_t glyph_bytes_ = 0;
  std::size_t word_bytes_ = 0;
};

}  // namespace platen::fonts

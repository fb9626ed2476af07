#include "fonts/font_cache.h"

#include <freetype/freetype.h>
#include <freetype/ftdriver.h>
#include <freetype/ftmodapi.h>

#include <new>

#include "core/limits.h"
#include "fonts/default_fonts.h"
#include "fonts/pins.h"
#include "fonts/shaper.h"

namespace platen::fonts {
namespace {

constexpr std::size_t kKeptGlyphBytes = 8 * limits::kMegabyte;
constexpr std::size_t kKeptWordBytes = 4 * limits::kMegabyte;
constexpr std::size_t kKeptFileBytes = limits::kFontBytes;
constexpr std::size_t kKeptObjects = 1024;
constexpr std::size_t kWordOverhead = 112;  // A hash node, a string and a vector.

FT_Library start_freetype() {
  FT_Library freetype = nullptr;
  if (FT_Init_FreeType(&freetype) != 0) throw std::bad_alloc();
  // Version 35 obeys hints across the page as well as down it; later ones are made for grey screens.
  const FT_UInt interpreter = TT_INTERPRETER_VERSION_35;
  FT_Property_Set(freetype, "truetype", "interpreter-version", &interpreter);
  // Set here, so that FREETYPE_PROPERTIES in the environment cannot.
  const FT_Bool no_darkening = 1;
  FT_Property_Set(freetype, "autofitter", "no-stem-darkening", &no_darkening);
  return freetype;
}

}  // namespace

FontCache::FontCache(Library& library) : library_(library) {}

FontCache::~FontCache() {
  clear();
  FT_Done_FreeType(freetype_);
}

void FontCache::clear() {
  typefaces_.clear();
  fonts_.clear();
  names_.clear();
  faces_.clear();
  file_bytes_ = glyph_bytes_ = word_bytes_ = 0;
}

void FontCache::trim() {
  if (glyph_bytes_ > kKeptGlyphBytes || file_bytes_ > kKeptFileBytes ||
      faces_.size() + names_.size() + fonts_.size() + typefaces_.size() > kKeptObjects) {
    clear();
  } else if (word_bytes_ > kKeptWordBytes) {
    typefaces_.clear();
    word_bytes_ = 0;
  }
}

Face& FontCache::face(const FaceFile& file, Style wanted) {
  if (freetype_ == nullptr) freetype_ = start_freetype();
  const auto [entry, added] =
      faces_.try_emplace({file.file.get(), file.index, file.style, wanted}, freetype_, file, wanted);
  if (added) file_bytes_ += file.file->bytes.size();
  return entry->second;
}

Face* FontCache::named(std::string_view name, Style wanted) {
  std::pair<std::string, Style> key{name, wanted};
  if (const auto found = names_.find(key); found != names_.end()) return found->second;
  const std::string_view family = built_in_family(name);
  const auto file = family.empty() ? library_.installed(name, wanted) : library_.embedded(family, wanted);
  Face* const found = file ? &face(*file, wanted) : nullptr;
  names_.emplace(std::move(key), found);
  return found;
}

Face& FontCache::pin_face() { return face(library_.embedded(kPinFamily, {}), {}); }

Font& FontCache::font(Face& face, Em em, Cell cell) {
  if (const auto found = fonts_.find({&face, em, cell}); found != fonts_.end()) return found->second;
  auto pins = PinGlyphs::stand_in_for(face, em, cell) ? std::make_unique<PinGlyphs>(pin_face(), face, cell) : nullptr;
  return fonts_.try_emplace({&face, em, cell}, face, em, cell, glyph_bytes_, std::move(pins)).first->second;
}

Typeface& FontCache::typeface(TypefaceSpec spec) {
  const auto entry = typefaces_.try_emplace(std::move(spec)).first;
  if (!entry->second) entry->second = std::make_unique<Typeface>(*this, entry->first);
  return *entry->second;
}

Shaper& FontCache::shaper() {
  if (!shaper_) shaper_ = std::make_unique<Shaper>(*this);
  return *shaper_;
}

bool FontCache::admit_word(std::size_t bytes) {
  if (word_bytes_ > kKeptWordBytes) return false;
  word_bytes_ += bytes + kWordOverhead;
  return true;
}

}  // namespace platen::fonts

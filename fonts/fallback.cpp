#include "fonts/fallback.h"

#include <fmt/format.h>
#include <hb.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <algorithm>

#include "core/utf8.h"
#include "fonts/accents.h"
#include "fonts/default_fonts.h"
#include "fonts/pins.h"

namespace platen::fonts {
namespace {

constexpr double kNotoCapHeight = 0.714;
constexpr double kHanScale = 22.0 / kBodyEm;  // The largest whose ink keeps within two 12 x 24 cells.

UScriptCode script_of(char32_t character) {
  UErrorCode status = U_ZERO_ERROR;
  return uscript_getScript(static_cast<UChar32>(character), &status);
}

bool is_emoji(char32_t character) { return u_hasBinaryProperty(character, UCHAR_EMOJI_PRESENTATION) != 0; }

bool is_east_asian(char32_t character) {
  const int width = u_getIntPropertyValue(character, UCHAR_EAST_ASIAN_WIDTH);
  const bool wide = width == U_EA_WIDE || width == U_EA_FULLWIDTH || (width == U_EA_HALFWIDTH && character > 0xFF00);
  return (wide && !is_emoji(character)) || script_of(character) == USCRIPT_HANGUL;
}

/// DejaVu Sans Mono has these, but cramped into its cell.
bool is_poor_in_mono(char32_t character) {
  const UScriptCode script = script_of(character);
  return script == USCRIPT_ARABIC || script == USCRIPT_LAO || is_emoji(character);
}

/// HarfBuzz composes what a font has as one glyph, and makes a space of any width from the plain one.
std::u32string as_shaped(std::u32string_view cluster) {
  std::u32string composed;
  for (const char32_t character : cluster) {
    hb_codepoint_t both = 0;
    if (!composed.empty() && hb_unicode_compose(hb_unicode_funcs_get_default(), composed.back(), character, &both)) {
      composed.back() = both;
    } else {
      composed += u_charType(character) == U_SPACE_SEPARATOR && character != U'\u3000' ? U' ' : character;
    }
  }
  return composed;
}

/// Tries one font after another for a cluster.
class Search {
 public:
  Search(FontCache& cache, const Typeface& typeface, std::u32string_view cluster)
      : cache_(cache), typeface_(typeface), spec_(typeface.spec()), cluster_(cluster), shaped_(as_shaped(cluster)) {}

  bool has(const Face& face) const { return face.covers(cluster_) || (face.shapeable() && face.covers(shaped_)); }

  Font* among_named() const {
    for (Face* face : spec_.faces) {
      if (face->is_mono() && is_poor_in_mono(cluster_.front())) continue;
      // Never on the printer's cells, which are too low for two marks.
      if (!parts_to_stack(*face, cluster_).empty()) return &cache_.font(*face, spec_.em);
      if (!has(*face)) continue;
      const Em em = legible(spec_.em);
      return face == spec_.faces.front() && em.down == spec_.em.down ? &typeface_.primary() : &cache_.font(*face, em);
    }
    return nullptr;
  }

  template <class Test>
  Font* among_built_in(Test suits) const {
    for (const FallbackFamily& family : fallback_families()) {
      if (!suits(family)) continue;
      Face& face = *cache_.named(family.name, style());
      if (has(face)) return &matched(face, family.scale);
    }
    return nullptr;
  }

  Font* among_installed() const {
    const bool han = is_east_asian(cluster_.front());
    const std::string_view preferred = han ? han_family(spec_.lang) : "";
    const Style wanted = spec_.em.pins ? style() : spec_.style;
    auto file = cache_.library().covering(shaped_, wanted, preferred);
    if (!file && shaped_ != cluster_) file = cache_.library().covering(cluster_, wanted, preferred);
    return file ? &matched(cache_.face(*file, style()), han ? kHanScale : 1) : nullptr;
  }

 private:
  /// A picture is neither bold nor italic, and nor is an ideograph that has barely the dots for its strokes.
  Style style() const {
    const bool is_cramped = is_east_asian(cluster_.front()) && legible(spec_.em).down > spec_.em.down;
    return is_emoji(cluster_.front()) || is_cramped ? Style{} : spec_.style;
  }

  Em legible(Em em) const {
    return spec_.em.pins ? legible_size(cluster_.front(), on_pins(em), cache_.pin_face()) : em;
  }

  /// Sized so that Noto Sans would have capitals as tall as the named font's.
  Font& matched(Face& face, double scale) const {
    const Face& named = *spec_.faces.front();
    if (named.is_mono()) {
      scale *= static_cast<double>(kBodyEm) / kMonoBodyEm;
    } else if (const double capitals = named.cap_height(); capitals > 0) {
      scale *= std::clamp(capitals / kNotoCapHeight, 0.85, 1.15);
    }
    return cache_.font(face, legible({to_dots(spec_.em.across * scale), to_dots(spec_.em.down * scale)}));
  }

  FontCache& cache_;
  const Typeface& typeface_;
  const TypefaceSpec& spec_;
  std::u32string_view cluster_;
  std::u32string shaped_;
};

}  // namespace

Font* font_for(FontCache& cache, const Typeface& typeface, std::u32string_view cluster, Font* previous) {
  const Search search(cache, typeface, cluster);
  if (Font* font = search.among_named()) return font;
  const char32_t base = cluster.front();
  if (Font* font = is_east_asian(base) ? search.among_installed() : nullptr) return font;
  const bool emoji = is_emoji(base);
  if (previous != nullptr && !emoji && script_of(base) <= USCRIPT_INHERITED && search.has(previous->face())) {
    return previous;
  }
  const auto is_meant_for_it = [&](const FallbackFamily& family) {
    if (emoji) return family.name == kEmojiFamily;
    return family.script != USCRIPT_COMMON && uscript_hasScript(base, static_cast<UScriptCode>(family.script)) != 0;
  };
  if (Font* font = search.among_built_in(is_meant_for_it)) return font;
  if (Font* font = search.among_built_in([](const FallbackFamily&) { return true; })) return font;
  return search.among_installed();
}

std::string describe_character(char32_t character) {
  std::string shown;
  utf8::append(shown, character);
  std::string number = fmt::format("U+{:04X}", static_cast<std::uint32_t>(character));
  char name[128];
  UErrorCode status = U_ZERO_ERROR;
  if (u_charName(character, U_UNICODE_CHAR_NAME, name, sizeof name, &status) == 0 || U_FAILURE(status)) return number;
  return is_east_asian(character) ? fmt::format("'{}' ({})", shown, number)
                                  : fmt::format("'{}' ({} {})", shown, number, name);
}

std::string advice_for_missing(char32_t character, const Library& library) {
  const int type = u_charType(character);
  if (type == U_PRIVATE_USE_CHAR) return "it is a private-use character: add the font that defines it with <font>";
  if (type == U_UNASSIGNED) return "Unicode has no such character; the data may be in another encoding";
  std::string font = "a font that has it, such as Noto Sans Math (on Debian: fonts-noto-core)";
  if (is_east_asian(character)) {
    font = "Noto Sans CJK (on Debian: fonts-noto-cjk)";
  } else if (u_hasBinaryProperty(character, UCHAR_EXTENDED_PICTOGRAPHIC) != 0) {
    font = "a one-colour emoji font, such as Noto Emoji";
  } else if (script_of(character) > USCRIPT_INHERITED) {
    font = fmt::format("a font for the {} script (on Debian: fonts-noto-core)", uscript_getName(script_of(character)));
  }
  return library.uses_system_fonts()
             ? fmt::format("install {}, or name its folder with --font-dir", font)
             : fmt::format("system fonts are switched off; use --font-dir to name a folder that holds {}", font);
}

}  // namespace platen::fonts

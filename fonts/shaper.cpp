#include "fonts/shaper.h"

#include <fmt/format.h>
#include <hb.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <cmath>
#include <mutex>

#include "core/diagnostics.h"
#include "core/limits.h"
#include "core/utf8.h"
#include "fonts/accents.h"
#include "fonts/boundaries.h"
#include "fonts/fallback.h"
#include "fonts/handles.h"
#include "fonts/spacing.h"

namespace platen::fonts {
namespace {

constexpr char32_t kFirstMark = 0x300;
constexpr int kFarthest = 10 * limits::kFontSizeDots;  // Keeps a damaged font's positions within 16 bits.

/// HarfBuzz shares each language between threads with atomics that ThreadSanitizer cannot see. The lock shows it the
/// same order, so that no report has to be suppressed.
hb_language_t language_of(const std::string& tag) {
  static std::mutex mutex;
  const std::scoped_lock lock(mutex);
  return hb_language_from_string(tag.empty() ? "und" : tag.c_str(), -1);
}

/// Later versions of HarfBuzz take almost any character for part of a tag.
bool has_plain_tag(std::string_view feature) {
  if (feature.starts_with('+') || feature.starts_with('-')) feature.remove_prefix(1);
  return std::ranges::all_of(feature.substr(0, feature.find_first_of("[=")), [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
           std::string_view("_'\"\t\r\n").find(c) != std::string_view::npos;
  });
}

std::vector<hb_feature_t> parse_features(std::string_view text) {
  std::vector<hb_feature_t> features;
  for (std::size_t at = text.find_first_not_of(", "); at < text.size(); at = text.find_first_not_of(", ", at)) {
    const std::string_view one = text.substr(at, text.find_first_of(", ", at) - at);
    if (!has_plain_tag(one) ||
        hb_feature_from_string(one.data(), static_cast<int>(one.size()), &features.emplace_back()) == 0) {
      throw Error({}, fmt::format("'{}' is not an OpenType feature", one),
                  {R"(write four-letter tags, as in features="smcp, -kern, salt=2")"});
    }
    at += one.size();
  }
  return features;
}

/// Letters that are spaced apart form no ligatures, and nor do those that keep to cells or to pins.
std::vector<hb_feature_t> features_of(const TypefaceSpec& spec) {
  return parse_features(spec.letter_spacing != 0 || spec.cell.width > 0 || spec.em.pins ? "-liga,-clig," + spec.features
                                                                                        : spec.features);
}

/// One colour cannot show a skin tone.
bool is_skin_tone(char32_t character) { return character >= 0x1F3FB && character <= 0x1F3FF; }

bool is_invisible(char32_t character) {
  return character >= 0x80 && (u_hasBinaryProperty(character, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0 ||
                               u_charType(character) == U_CONTROL_CHAR || character == 0x2028 || character == 0x2029);
}

bool is_neutral(hb_script_t script) {
  return script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN;
}

/// Whether the letters touch, so that no space may come between them.
bool is_joined(hb_script_t script) {
  constexpr hb_script_t kJoined[] = {HB_SCRIPT_ARABIC,     HB_SCRIPT_SYRIAC,  HB_SCRIPT_NKO,     HB_SCRIPT_MONGOLIAN,
                                     HB_SCRIPT_DEVANAGARI, HB_SCRIPT_BENGALI, HB_SCRIPT_GURMUKHI};
  return std::ranges::count(kJoined, script) > 0;
}

/// Whether each character can stand in a cell of its own.
bool suits_cells(hb_script_t script) {
  constexpr hb_script_t kSuited[] = {HB_SCRIPT_LATIN,    HB_SCRIPT_GREEK,    HB_SCRIPT_CYRILLIC, HB_SCRIPT_HAN,
                                     HB_SCRIPT_HIRAGANA, HB_SCRIPT_KATAKANA, HB_SCRIPT_HANGUL,   HB_SCRIPT_BOPOMOFO};
  return is_neutral(script) || std::ranges::count(kSuited, script) > 0;
}

bool may_combine(std::string_view text) {
  constexpr unsigned char kLeadOfFirstMark = 0xC0 | kFirstMark >> 6;
  return std::ranges::any_of(text, [](unsigned char byte) { return byte >= kLeadOfFirstMark; });
}

std::int16_t whole_dots(double exact) {
  return static_cast<std::int16_t>(std::clamp<long long>(std::llround(exact), -kFarthest, kFarthest));
}

/// Sets `character` on each glyph, in logical order, that alone shows a cluster of one character.
void name_characters(std::span<ShapedGlyph> glyphs, const Word& word, std::size_t end) {
  for (std::size_t index = 0; index < glyphs.size(); ++index) {
    ShapedGlyph& glyph = glyphs[index];
    if (index > 0 && glyphs[index - 1].cluster == glyph.cluster) continue;
    std::size_t at = glyph.cluster;
    const char32_t character = utf8::next(word.text, at);
    if (at != (index + 1 < glyphs.size() ? glyphs[index + 1].cluster : end)) continue;
    glyph.character = word.rtl ? u_charMirror(character) : character;
  }
}

/// For a face that HarfBuzz cannot read, and for characters that no face has. Gives visual order.
void map_characters(Font& font, bool missing, const Word& word, std::vector<ShapedGlyph>& out) {
  const auto first = static_cast<std::ptrdiff_t>(out.size());
  for (std::size_t at = word.start; at < word.end;) {
    const auto cluster = static_cast<std::uint32_t>(at);
    const char32_t character = utf8::next(word.text, at);
    const Glyph* glyph = &font.nothing();
    if (!is_invisible(character)) {
      glyph =
          missing ? &font.missing() : &font.glyph(font.face().glyph_id(word.rtl ? u_charMirror(character) : character));
    }
    out.push_back({.glyph = glyph,
                   .cluster = cluster,
                   .advance = static_cast<std::int16_t>(glyph->advance),
                   .missing = missing && !glyph->blank()});
  }
  if (word.rtl) std::reverse(out.begin() + first, out.end());
}

/// A glyph advances by its hinted width, plus whatever shaping added in whole dots. Gives visual order.
void read_buffer(hb_buffer_t* buffer, Font& font, bool on_cells, std::vector<ShapedGlyph>& out) {
  unsigned count = 0;
  const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer, &count);
  const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer, nullptr);
  hb_font_t* shaper = font.face().harfbuzz();
  const double units = hb_face_get_upem(hb_font_get_face(shaper));
  const double across = font.em().across / units;
  const bool rtl = hb_buffer_get_direction(buffer) == HB_DIRECTION_RTL;
  double drift = 0;  // How far the exact pen is past the rounded one, since the letter that a mark belongs to.
  for (unsigned index = 0; index < count; ++index) {
    const hb_glyph_position_t& position = positions[index];
    const Glyph& glyph = font.glyph(infos[index].codepoint);
    ShapedGlyph shaped{.glyph = &glyph, .cluster = infos[index].cluster};
    shaped.rise = whole_dots(position.y_offset * font.em().down / units);
    if (position.x_advance == 0) {
      shaped.dx = whole_dots(position.x_offset * across + drift);
    } else {
      const double added = on_cells ? 0 : (position.x_advance - hb_font_get_glyph_h_advance(shaper, glyph.id)) * across;
      shaped.advance = whole_dots(std::max(0.0, glyph.advance + std::round(added)));
      shaped.dx = whole_dots(position.x_offset * across);
      drift = rtl ? 0 : position.x_advance * across - shaped.advance;
    }
    out.push_back(shaped);
  }
}

}  // namespace

struct Shaper::Run {
  std::size_t start = 0;
  std::size_t end = 0;
  Font* font = nullptr;  ///< Null if no font has it.
  hb_script_t script = HB_SCRIPT_COMMON;
  bool invisible = false;
  std::u32string parts;  ///< Set if it is one letter with marks to stack on it.
};

struct Shaper::Tools {
  Handle<hb_buffer_t, hb_buffer_destroy> buffer{hb_buffer_create()};
  Boundaries graphemes{Boundaries::Kind::Grapheme};
};

void check_features(std::string_view features) { parse_features(features); }

Shaper::Shaper(FontCache& cache) : cache_(cache), tools_(std::make_unique<Tools>()) {}

Shaper::~Shaper() = default;

void Shaper::shape(const Typeface& typeface, const Word& word, std::vector<ShapedGlyph>& out) {
  itemize(typeface, word);
  const TypefaceSpec& spec = typeface.spec();
  Font& primary = typeface.primary();
  for (const Run& run : runs_) {
    const std::size_t first = out.size();
    if (!run.parts.empty()) {
      const Glyph& glyph = run.font->stacked(run.parts);
      out.push_back({&glyph, static_cast<std::uint32_t>(run.start), 0, static_cast<std::int16_t>(glyph.advance)});
    } else if (run.font != nullptr && !run.invisible && run.font->face().shapeable()) {
      shape_run(spec, word, run, out);
    } else {
      map_characters(run.font != nullptr ? *run.font : primary, run.font == nullptr,
                     {word.text, run.start, run.end, word.rtl}, out);
    }
    const std::span<ShapedGlyph> glyphs = std::span(out).subspan(first);
    if (primary.face().is_mono() && run.font != &primary) {
      if (suits_cells(run.script)) {
        pad_clusters_to_cells(glyphs, std::max(primary.ascii('0').advance, 1));
      } else if (spec.cell.width > 0) {
        pad_to_cells(glyphs, spec.cell.width);
      }
    }
    if (spec.letter_spacing != 0 && !is_joined(run.script)) space_letters(glyphs, spec.letter_spacing);
    if (word.rtl) std::ranges::reverse(glyphs);
    name_characters(glyphs, word, run.end);
  }
}

void Shaper::itemize(const Typeface& typeface, const Word& word) {
  runs_.clear();
  const std::string_view own = word.text.substr(word.start, word.end - word.start);
  const bool by_graphemes = may_combine(own);
  if (by_graphemes) tools_->graphemes.start(own);
  for (std::size_t at = word.start; at < word.end;) {
    const std::size_t start = at;
    if (by_graphemes) {
      at = word.start + tools_->graphemes.next();
    } else {
      utf8::next(word.text, at);
    }
    add_cluster(typeface, word.text, start, at);
  }
}

void Shaper::add_cluster(const Typeface& typeface, std::string_view text, std::size_t start, std::size_t end) {
  std::u32string visible;
  for (std::size_t at = start; at < end;) {
    const char32_t character = utf8::next(text, at);
    if (!is_invisible(character) && (visible.empty() || !is_skin_tone(character))) visible += character;
  }
  if (visible.size() > limits::kMarks + 1) {
    throw Error({}, fmt::format("a letter of this text has more marks than the limit of {}", limits::kMarks));
  }
  if (visible.empty()) return runs_.push_back({start, end, &typeface.primary(), HB_SCRIPT_COMMON, true});

  Run* const last = runs_.empty() || runs_.back().invisible ? nullptr : &runs_.back();
  Font* const font = font_for(cache_, typeface, visible, last != nullptr ? last->font : nullptr);
  if (font == nullptr && visible.size() > 1) {
    // No one font has the whole cluster, so its characters fend for themselves.
    for (std::size_t at = start; at < end;) {
      const std::size_t from = at;
      utf8::next(text, at);
      add_cluster(typeface, text, from, at);
    }
    return;
  }
  const hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), visible.front());
  std::u32string parts = font != nullptr ? parts_to_stack(font->face(), visible) : U"";
  if (last != nullptr && last->font == font && last->parts.empty() && parts.empty() &&
      (script == last->script || is_neutral(script) || is_neutral(last->script))) {
    last->end = end;
    if (!is_neutral(script)) last->script = script;
  } else {
    runs_.push_back({start, end, font, script, false, std::move(parts)});
  }
}

void Shaper::fill_buffer(const Word& word, const Run& run) {
  hb_buffer_t* buffer = tools_->buffer.get();
  hb_buffer_clear_contents(buffer);
  hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
  const std::size_t from = word.joins ? 0 : word.start;
  const std::size_t to = word.joins ? word.text.size() : word.end;
  const auto add = [&](std::size_t start, std::size_t end) {
    hb_buffer_add_utf8(buffer, word.text.data() + from, static_cast<int>(to - from), start - from,
                       static_cast<int>(end - start));
  };
  std::size_t added = run.start;
  for (std::size_t at = run.start; at < run.end;) {
    const std::size_t start = at;
    if (!is_skin_tone(utf8::next(word.text, at)) || start == run.start) continue;
    add(added, start);
    added = at;
  }
  add(added, run.end);
  unsigned count = 0;
  hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer, &count);
  for (hb_glyph_info_t& info : std::span(infos, count)) info.cluster += from;
}

void Shaper::shape_run(const TypefaceSpec& spec, const Word& word, const Run& run, std::vector<ShapedGlyph>& out) {
  fill_buffer(word, run);
  hb_buffer_t* buffer = tools_->buffer.get();
  hb_buffer_set_direction(buffer, word.rtl ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
  // Fonts keep the features of their digits under Latin.
  hb_buffer_set_script(buffer, is_neutral(run.script) && !word.rtl ? HB_SCRIPT_LATIN : run.script);
  hb_buffer_set_language(buffer, language_of(spec.lang));
  const std::vector<hb_feature_t> features = features_of(spec);
  hb_shape(run.font->face().harfbuzz(), buffer, features.data(), features.size());
  read_buffer(buffer, *run.font, run.font->face().is_mono() || run.font->has_pin_glyphs(), out);
}

}  // namespace platen::fonts

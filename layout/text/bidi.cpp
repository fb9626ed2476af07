#include "layout/text/bidi.h"

#include <fmt/format.h>
#include <unicode/ubidi.h>
#include <unicode/uchar.h>
#include <unicode/utf16.h>

#include <algorithm>
#include <new>
#include <optional>
#include <string>

#include "core/diagnostics.h"
#include "core/limits.h"
#include "core/utf8.h"
#include "fonts/handles.h"
#include "layout/text/value_words.h"

namespace platen::layout {
namespace {

constexpr char16_t kLeftToRightIsolate = 0x2066;
constexpr char16_t kRightToLeftIsolate = 0x2067;
constexpr char16_t kFirstStrongIsolate = 0x2068;
constexpr char16_t kPopIsolate = 0x2069;
constexpr char16_t kZeroWidthSpace = 0x200B;
constexpr char32_t kFirstRightToLeft = 0x590;

bool disturbs_order(char32_t character) {
  if (character < kFirstRightToLeft) return false;
  constexpr unsigned kClasses = U_MASK(U_RIGHT_TO_LEFT) | U_MASK(U_RIGHT_TO_LEFT_ARABIC) | U_MASK(U_ARABIC_NUMBER) |
                                U_MASK(U_RIGHT_TO_LEFT_EMBEDDING) | U_MASK(U_RIGHT_TO_LEFT_OVERRIDE) |
                                U_MASK(U_RIGHT_TO_LEFT_ISOLATE);
  return (U_MASK(u_charDirection(character)) & kClasses) != 0;
}

/// The control that opens the isolate around `span`; 0 for none.
char16_t opener_of(const Span& span, Direction paragraph) {
  const Direction own = span.style->dir;
  if (own == paragraph || own == Direction::Auto) return span.isolated ? kFirstStrongIsolate : 0;
  return own == Direction::RightToLeft ? kRightToLeftIsolate : kLeftToRightIsolate;
}

/// Gathers the text between two forced breaks as UTF-16 with its isolates spelt out, and has ICU resolve it.
class Stretch {
 public:
  Stretch(Direction direction, std::vector<Level>& levels) : direction_(direction), levels_(levels) {
    if (!bidi_) throw std::bad_alloc();
  }

  /// The spans of one <span dir> share an isolate; each data value, or word made of values, has its own.
  void begin_span(char16_t opener) {
    if (opener == opener_ && opener != kFirstStrongIsolate) return;
    close_isolates();
    opener_ = opener;
  }

  /// `is_own`: the template wrote it, with no direction of its own, so it may decide the paragraph's.
  void add(char32_t character, std::size_t bytes, bool is_own) {
    if (opener_ != 0 && depth_ == 0) {
      units_ += opener_;
      depth_ = 1;
    }
    places_.insert(places_.end(), bytes, units_.size());
    const UCharDirection kind = u_charDirection(character);
    note_letter(kind, is_own);
    if (kind == U_OTHER_NEUTRAL) count_bracket(character);
    if (kind == U_BLOCK_SEPARATOR) character = ' ';
    if (opener_ != 0) character = balance(character);
    if (U_IS_BMP(character)) {
      units_ += static_cast<char16_t>(character);
    } else {
      units_ += {U16_LEAD(character), U16_TRAIL(character)};
    }
  }

  void finish() {
    close_isolates();
    const bool rtl = direction_ == Direction::Auto ? own_letter_.value_or(any_letter_.value_or(false))
                                                   : direction_ == Direction::RightToLeft;
    const std::uint8_t base = rtl ? 1 : 0;
    UErrorCode status = U_ZERO_ERROR;
    ubidi_setPara(bidi_.get(), units_.data(), static_cast<std::int32_t>(units_.size()), base, nullptr, &status);
    if (U_FAILURE(status)) throw std::bad_alloc();
    for (const std::int32_t place : places_) levels_.push_back({ubidi_getLevelAt(bidi_.get(), place), base});
    units_.clear();
    places_.clear();
    brackets_ = 0;
    own_letter_ = any_letter_ = std::nullopt;
  }

 private:
  void note_letter(UCharDirection kind, bool is_own) {
    if (kind != U_LEFT_TO_RIGHT && kind != U_RIGHT_TO_LEFT && kind != U_RIGHT_TO_LEFT_ARABIC) return;
    if (!any_letter_) any_letter_ = kind != U_LEFT_TO_RIGHT;
    if (!own_letter_ && is_own) own_letter_ = kind != U_LEFT_TO_RIGHT;
  }

  void count_bracket(char32_t character) {
    if (u_getIntPropertyValue(character, UCHAR_BIDI_PAIRED_BRACKET_TYPE) != U_BPT_OPEN) return;
    if (++brackets_ <= limits::kBrackets) return;
    throw Error(
        {},
        fmt::format("this paragraph has right-to-left text, and more brackets than the limit of {}", limits::kBrackets),
        {"break it up with <br/>"});
  }

  /// Controls inside a value can neither end its isolate nor outlast it.
  char32_t balance(char32_t character) {
    if (character == kPopIsolate && depth_ == 1) return kZeroWidthSpace;
    if (character == kPopIsolate) --depth_;
    if (character >= kLeftToRightIsolate && character <= kFirstStrongIsolate) ++depth_;
    return character;
  }

  void close_isolates() {
    units_.append(depth_, kPopIsolate);
    depth_ = 0;
  }

  Direction direction_;
  std::vector<Level>& levels_;
  fonts::Handle<UBiDi, ubidi_close> bidi_{ubidi_open()};
  std::u16string units_;
  std::vector<std::int32_t> places_;  ///< Of each byte in `units_`.
  char16_t opener_ = 0;
  int depth_ = 0;
  int brackets_ = 0;
  std::optional<bool> own_letter_;  ///< Whether the first letter outside isolates runs from right to left.
  std::optional<bool> any_letter_;
};

/// With each span that continues another made part of it again.
Paragraph rejoined(const Paragraph& paragraph) {
  Paragraph whole{paragraph.text};
  for (const Span& span : paragraph.spans) {
    if (!span.continues || whole.spans.empty()) whole.spans.push_back(span);
    whole.spans.back().end = span.end;
    whole.spans.back().continues = false;
  }
  return whole;
}

}  // namespace

bool needs_bidi(const Paragraph& paragraph, Direction direction) {
  const auto is_rtl = [](const Span& span) { return span.style->dir == Direction::RightToLeft; };
  if (direction == Direction::RightToLeft || std::ranges::any_of(paragraph.spans, is_rtl)) return true;
  for (std::size_t at = 0; at < paragraph.text.size();) {
    if (disturbs_order(utf8::next(paragraph.text, at))) return true;
  }
  return false;
}

std::vector<Level> resolve_levels(const Paragraph& paragraph, Direction direction) {
  if (std::ranges::any_of(paragraph.spans, &Span::continues)) return resolve_levels(rejoined(paragraph), direction);
  std::vector<Level> levels;
  levels.reserve(paragraph.text.size());
  Stretch stretch(direction, levels);
  const std::vector<ByteRange> words = find_value_words(paragraph, direction);
  auto word = words.begin();
  std::size_t at = 0;
  for (const Span& span : paragraph.spans) {
    const char16_t opener = opener_of(span, direction);
    for (bool begins = true; at < span.end; begins = false) {
      if (word != words.end() && at == word->end) {
        ++word;
        begins = true;
      }
      if (word != words.end() && at >= word->first) {
        if (at == word->first) stretch.begin_span(kFirstStrongIsolate);
      } else if (begins) {
        stretch.begin_span(opener);
      }
      const std::size_t start = at;
      const char32_t character = utf8::next(paragraph.text, at);
      stretch.add(character, at - start, opener == 0);
      if (character == '\n') stretch.finish();
    }
  }
  stretch.finish();
  return levels;
}

std::vector<std::int32_t> visual_order(std::span<const std::uint8_t> levels) {
  std::vector<std::int32_t> order(levels.size());
  ubidi_reorderVisual(levels.data(), static_cast<std::int32_t>(levels.size()), order.data());
  return order;
}

}  // namespace platen::layout

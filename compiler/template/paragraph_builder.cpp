#include "compiler/template/paragraph_builder.h"

#include <fmt/format.h>

#include <utility>

#include "compiler/data/ascii.h"
#include "compiler/data/unicode.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

constexpr char32_t kLineSeparator = 0x2028;
constexpr char32_t kParagraphSeparator = 0x2029;
constexpr char32_t kFirstIsolate = 0x2066;
constexpr char32_t kPopIsolate = 0x2069;

/// C2 and E2 lead the only characters outside ASCII that need a look.
bool is_ordinary(char c) { return static_cast<unsigned char>(c) > ' ' && c != 0x7F && c != '\xC2' && c != '\xE2'; }

/// Takes ordinary characters and the single spaces between them, which is most text in one piece.
std::string_view take_ordinary(std::string_view& text) {
  std::size_t size = 0;
  while (size < text.size() && (is_ordinary(text[size]) || (text[size] == ' ' && size > 0 && size + 1 < text.size() &&
                                                            is_ordinary(text[size + 1])))) {
    ++size;
  }
  const std::string_view taken = text.substr(0, size);
  text.remove_prefix(size);
  return taken;
}

/// Whether another spelling of `text` may mean the same: it has a character from U+0300 on.
bool may_compose(std::string_view text) {
  return std::ranges::any_of(text, [](unsigned char byte) { return byte >= 0xCC; });
}

/// In the composed form, so that both spellings of an accent give the same dots. Unicode counts the compatibility
/// ideographs as spellings too, but they are drawn differently and people's names depend on them.
std::string with_accents_composed(std::string_view text) {
  std::string result;
  std::size_t done = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    const char32_t character = utf8::next(text, at);
    if ((character < 0xF900 || character > 0xFAFF) && (character < 0x2F800 || character > 0x2FA1F)) continue;
    result += composed(text.substr(done, start - done));
    result += text.substr(start, at - start);
    done = at;
  }
  return result + composed(text.substr(done));
}

bool is_blank(char c) { return c == ' ' || c == '\t'; }

}  // namespace

void ParagraphBuilder::add_written(std::string_view text, const Inherited& look, Location where) {
  // As in HTML's <pre>, the text may start on the line after its tag.
  if (look.preformatted && is_empty()) front::take(text, '\n');
  add(text, look, where, false);
}

void ParagraphBuilder::add_value(std::string_view text, const Inherited& look, Location where) {
  // Spaces at its ends stay outside the isolate, where right-to-left text would carry them to the wrong side.
  add(take_while(text, is_blank), look, where, false);
  const std::size_t end = text.find_last_not_of(" \t") + 1;
  add(text.substr(0, end), look, where, true);
  add(text.substr(end), look, where, false);
}

void ParagraphBuilder::add_break(const Inherited& look, Location where) {
  add_line_feed();
  end_span(look, where, false);
}

void ParagraphBuilder::restyle(std::size_t from, const WordList& words, const layout::TextStyle* style) {
  from = std::min(from, size());
  std::vector<layout::Span>& spans = paragraph_.spans;
  const auto first = std::ranges::upper_bound(spans, from, {}, &layout::Span::end);
  std::vector<layout::Span> whole(first, spans.end());
  spans.erase(first, spans.end());
  auto rest = whole.begin();
  // Moves the spans, or parts of them, up to byte `end` back into the paragraph.
  const auto give_back = [&](std::size_t end, const layout::TextStyle* other_style) {
    while (rest != whole.end() && end > (spans.empty() ? 0 : spans.back().end)) {
      layout::Span& part = spans.emplace_back(*rest);
      part.end = std::min<std::size_t>(part.end, end);
      if (other_style != nullptr) part.style = other_style;
      rest->continues = true;
      if (part.end == rest->end) ++rest;
    }
  };
  for (const WordList::Match& match : words.find_in(std::string_view(paragraph_.text).substr(from))) {
    give_back(from + match.first, nullptr);
    give_back(from + match.end, style);
  }
  give_back(size(), nullptr);
}

layout::Paragraph ParagraphBuilder::take() {
  drop_loose_space();
  return std::exchange(paragraph_, {});
}

void ParagraphBuilder::add(std::string_view text, const Inherited& look, Location where, bool is_value) {
  if (text.empty()) return;
  std::string respelled;
  if (may_compose(text)) text = respelled = with_accents_composed(text);
  while (!text.empty()) {
    if (const std::string_view ordinary = take_ordinary(text); !ordinary.empty()) {
      paragraph_.text += ordinary;
      ends_in_loose_space_ = false;
      continue;
    }
    std::size_t size = text.starts_with("\r\n") ? 1 : 0;
    add_special(utf8::next(text, size), look, where, is_value);
    text.remove_prefix(size);
  }
  for (; open_isolates_ > 0; --open_isolates_) {
    drop_loose_space();
    utf8::append(paragraph_.text, kPopIsolate);
  }
  end_span(look, where, is_value);
}

void ParagraphBuilder::add_special(char32_t character, const Inherited& look, Location where, bool is_value) {
  const bool is_line_end = character == '\n' || character == '\r';
  if ((is_line_end && (is_value || look.preformatted)) || character == kLineSeparator ||
      character == kParagraphSeparator) {
    return add_line_feed();
  }
  if (!look.preformatted && (is_line_end || character == ' ' || character == '\t')) return add_space();
  if ((character < ' ' && character != '\t') || (character >= 0x7F && character < 0xA0)) {
    return reporter_.warn_once(where, character, [&] {
      return diagnose(where, fmt::format("the control character U+{:04X} was dropped from this text", int(character)),
                      {"text is never sent as a printer command"});
    });
  }
  // A value may not close the isolate around it, nor leave one of its own open.
  if (is_value && character >= kFirstIsolate && character <= kPopIsolate) {
    if (character == kPopIsolate && open_isolates_ == 0) return;
    open_isolates_ += character == kPopIsolate ? -1 : 1;
  }
  utf8::append(paragraph_.text, character);
  ends_in_loose_space_ = false;
}

void ParagraphBuilder::add_space() {
  if (is_empty() || ends_in_loose_space_ || paragraph_.text.back() == '\n') return;
  paragraph_.text += ' ';
  ends_in_loose_space_ = true;
}

void ParagraphBuilder::add_line_feed() {
  drop_loose_space();
  paragraph_.text += '\n';
}

void ParagraphBuilder::drop_loose_space() {
  if (!std::exchange(ends_in_loose_space_, false)) return;
  paragraph_.text.pop_back();
  std::vector<layout::Span>& spans = paragraph_.spans;
  if (spans.empty() || spans.back().end <= paragraph_.text.size()) return;
  if (--spans.back().end > (spans.size() > 1 ? spans[spans.size() - 2].end : 0)) return;
  spans.pop_back();
  last_isolate_ = 0;
}

void ParagraphBuilder::end_span(const Inherited& look, Location where, bool is_value) {
  std::vector<layout::Span>& spans = paragraph_.spans;
  const auto end = static_cast<std::uint32_t>(paragraph_.text.size());
  if (end == (spans.empty() ? 0 : spans.back().end)) return;
  // The pieces of one <span dir> are ordered together, so they are one span where their style allows.
  const bool continues = look.isolate != 0 && look.isolate == last_isolate_ && !spans.empty() &&
                         spans.back().style == look.style && spans.back().invert == look.invert;
  last_isolate_ = look.isolate;
  if (continues) {
    spans.back().end = end;
    spans.back().has_value = spans.back().has_value || is_value;
  } else {
    spans.push_back({end, look.style, is_value || look.isolate != 0, look.invert, where, is_value});
  }
}

}  // namespace platen::front

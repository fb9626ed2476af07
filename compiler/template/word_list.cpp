#include "compiler/template/word_list.h"

#include <fmt/format.h>
#include <unicode/uchar.h>

#include <algorithm>

#include "compiler/data/ascii.h"
#include "compiler/data/unicode.h"
#include "compiler/data/wording.h"
#include "core/limits.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

/// Commas and semicolons, also those of Arabic, Chinese and Japanese.
constexpr std::u32string_view kSeparators = U",;\n\r\u060C\u061B\u3001\uFF0C\uFF1B";

/// Text with no case, no soft hyphens, one apostrophe and single spaces.
struct Letters {
  std::u32string all;
  std::vector<std::size_t> places;  ///< Of each in the text, and then the text's size.

  explicit Letters(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
      const std::size_t start = at;
      utf8::next(text, at);
      const std::string plain = folded(text.substr(start, at - start));
      for (std::size_t index = 0; index < plain.size();) add(utf8::next(plain, index), start);
    }
    places.push_back(text.size());
  }

  void add(char32_t letter, std::size_t place) {
    constexpr char32_t kDotAbove = 0x307;  // What is left of the capital in a Turkish İ.
    if (u_isUWhiteSpace(static_cast<UChar32>(letter)) != 0) letter = ' ';
    if ((letter == ' ' && all.ends_with(U' ')) || (letter == kDotAbove && all.ends_with(U'i'))) return;
    all += letter == U'\u2019' ? U'\'' : letter;
    places.push_back(place);
  }
};

/// Whether it joins its neighbours into a word. In scripts that put no spaces between words, nothing does.
bool is_word_letter(char32_t letter) {
  const auto character = static_cast<UChar32>(letter);
  if ((U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_N_MASK)) == 0) return false;
  const std::int32_t breaking = u_getIntPropertyValue(character, UCHAR_LINE_BREAK);
  return breaking != U_LB_IDEOGRAPHIC && breaking != U_LB_COMPLEX_CONTEXT &&
         breaking != U_LB_CONDITIONAL_JAPANESE_STARTER;
}

/// A digit may touch a word, as in "milk3%", but no other digit: E220 is not in E2201.
bool is_word_edge(std::u32string_view letters, std::size_t at) {
  if (at == 0 || at == letters.size()) return true;
  const auto is_figure = [&](std::size_t index) { return u_isdigit(static_cast<UChar32>(letters[index])) != 0; };
  return !is_word_letter(letters[at - 1]) || !is_word_letter(letters[at]) || is_figure(at - 1) != is_figure(at);
}

}  // namespace

WordList::WordList(std::string_view list, std::string_view language) {
  if (list.size() > limits::kWordListBytes) {
    throw Fault(fmt::format("this list of words is longer than the limit of {} bytes", limits::kWordListBytes));
  }
  std::size_t start = 0;
  for (std::size_t at = 0; at < list.size();) {
    const std::size_t end = at;
    if (kSeparators.find(utf8::next(list, at)) == std::u32string_view::npos) continue;
    add(list.substr(start, end - start), language);
    start = at;
  }
  add(list.substr(start), language);
  std::ranges::stable_sort(phrases_, std::greater(), [](const Phrase& phrase) { return phrase.letters.size(); });
}

void WordList::add(std::string_view entry, std::string_view language) {
  std::string_view words = stripped(entry);
  Phrase phrase;
  phrase.is_exception = take(words, '!');
  phrase.starts_word = !take(words, '*');
  phrase.ends_word = !words.ends_with('*');
  if (!phrase.ends_word) words.remove_suffix(1);
  if (has(words, '*')) {
    throw Fault(fmt::format("{} has a * inside it", quote(stripped(entry))), "a * stands at either end, as in *milk*");
  }
  // Turkish and Greek capitals do not fold to the small letters that they came from, so each case is listed.
  const std::string written = composed(stripped(words));
  const std::size_t earlier = phrases_.size();
  for (const std::string& spelling :
       {written, in_case(written, LetterCase::Upper, language), in_case(written, LetterCase::Lower, language)}) {
    phrase.letters = Letters(spelling).all;
    const bool is_new = phrases_.size() == earlier || phrases_[earlier].letters != phrase.letters;
    if (is_new && !phrase.letters.empty()) phrases_.push_back(phrase);
  }
}

std::vector<WordList::Match> WordList::find_in(std::string_view text) const {
  const Letters letters(text);
  const std::u32string_view all = letters.all;
  std::vector<Match> matches;
  for (std::size_t at = 0; at < all.size();) {
    const bool starts_word = is_word_edge(all, at);
    const auto found = std::ranges::find_if(phrases_, [&](const Phrase& phrase) {
      return (starts_word || !phrase.starts_word) && all.substr(at).starts_with(phrase.letters) &&
             (!phrase.ends_word || is_word_edge(all, at + phrase.letters.size()));
    });
    if (found == phrases_.end()) {
      ++at;
      continue;
    }
    const std::size_t first = letters.places[at];
    at += found->letters.size();
    if (!found->is_exception && letters.places[at] > first) matches.push_back({first, letters.places[at]});
  }
  return matches;
}

}  // namespace platen::front

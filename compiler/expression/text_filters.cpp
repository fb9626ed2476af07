#include <algorithm>

#include "compiler/data/ascii.h"
#include "compiler/data/csv_cell.h"
#include "compiler/data/entities.h"
#include "compiler/data/unicode.h"
#include "compiler/data/wording.h"
#include "compiler/expression/filters.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

constexpr int kMostCharacters = 100'000;

/// Composed, so that both spellings of an accent are found alike.
std::string input_text(const FilterCall& call) { return composed(call.input().to_string()); }

template <LetterCase wanted>
Value to_case(const FilterCall& call) {
  return text_made_from(call.input(), in_case(call.input().to_string(), wanted, call.evaluator().conventions.language));
}

/// The first character of the text, or of each word, in upper case and the others in lower.
template <bool each_word>
Value with_capitals(const FilterCall& call) {
  const std::string_view language = call.evaluator().conventions.language;
  const std::string text = in_case(call.input().to_string(), LetterCase::Lower, language);
  std::string result;
  bool at_start = true;
  for (const std::string_view character : characters_of(text)) {
    result += at_start ? in_case(character, LetterCase::Upper, language) : std::string(character);
    at_start = (at_start || each_word) && has(" \t\n-(/\"", character.front());
  }
  return Value::text(result);
}

Value trim(const FilterCall& call) { return text_made_from(call.input(), stripped(call.input().to_string())); }

Value pad(const FilterCall& call) {
  const std::string text = call.input().to_string();
  const int width = call.integer_argument(0, 0, -kMostCharacters, kMostCharacters);
  const std::string fill = call.text_argument(1, " ");
  const std::string side = call.text_argument(2, width < 0 ? "right" : "left");
  if (characters_of(fill).size() != 1) throw Fault("pad fills with one character, not " + quote(fill));
  if (side != "left" && side != "right" && side != "both") {
    throw Fault("pad cannot fill the side " + quote(side), "the sides are 'left', 'right' and 'both'");
  }
  const std::size_t lacking = std::max<std::ptrdiff_t>(std::abs(width) - std::ssize(characters_of(text)), 0);
  check_text_size(std::uint64_t{lacking} * fill.size());
  const std::size_t before = side == "left" ? lacking : side == "both" ? lacking / 2 : 0;
  const std::size_t sign = fill == "0" && text.starts_with('-') ? 1 : 0;
  std::string result = text.substr(0, sign);
  for (std::size_t i = 0; i < before; ++i) result += fill;
  result.append(text, sign);
  for (std::size_t i = before; i < lacking; ++i) result += fill;
  return Value::text(result);
}

Value truncate(const FilterCall& call) {
  const std::string text = call.input().to_string();
  const std::size_t most = call.integer_argument(0, kMostCharacters, 0, kMostCharacters);
  const std::vector<std::string_view> characters = characters_of(text);
  if (characters.size() <= most) return Value::text(text);
  std::string ending = call.text_argument(1, "…");
  if (characters_of(ending).size() > most) ending.clear();
  const std::string_view first_lost = characters[most - characters_of(ending).size()];
  return Value::text(text.substr(0, first_lost.data() - text.data()) + ending);
}

/// The stretches of `text` between each `separator`, which is not empty.
std::vector<std::string_view> split_at(std::string_view text, std::string_view separator, Budget& budget) {
  budget.spend_text(std::uint64_t{text.size()} * (separator.size() / 256));
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    budget.spend_work(1);
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + separator.size());
  }
  parts.push_back(text);
  return parts;
}

Value replace(const FilterCall& call) {
  const std::string text = input_text(call);
  const std::string old = composed(call.text_argument(0));
  const std::string replacement = call.text_argument(1);
  if (old.empty()) return call.input();
  std::string result;
  for (const std::string_view part : split_at(text, old, call.evaluator().budget)) {
    if (part.data() != text.data()) result += replacement;
    check_text_size(result.append(part).size());
  }
  // Whoever replaces a point or a comma is respelling the number, in the template's way.
  const bool respells = (old + replacement).find_first_of(".,") != std::string::npos;
  return respells ? Value::text(result) : text_made_from(call.input(), result);
}

Value split(const FilterCall& call) {
  const auto text = std::make_shared<const std::string>(input_text(call));
  const std::string separator = composed(call.text_argument(0));
  Budget& budget = call.evaluator().budget;
  const std::vector<std::string_view> parts = call.arguments().empty() || text->empty() ? words_of(*text)
                                              : separator.empty()                       ? characters_of(*text)
                                                                  : split_at(*text, separator, budget);
  budget.spend_steps(parts.size());
  std::vector<Value> items;
  items.reserve(parts.size());
  for (const std::string_view part : parts) {
    items.push_back(call.input().cell() != nullptr ? text_made_from(call.input(), part) : Value::text(part, text));
  }
  return Value::list(std::move(items));
}

Value starts_with(const FilterCall& call) {
  return Value::boolean(input_text(call).starts_with(composed(call.text_argument(0))));
}

Value ends_with(const FilterCall& call) {
  return Value::boolean(input_text(call).ends_with(composed(call.text_argument(0))));
}

Value unescape(const FilterCall& call) {
  const std::string text = call.input().to_string();
  std::string result;
  for (std::string_view rest = text; !rest.empty();) {
    result += take_while(rest, [](char c) { return c != '&'; });
    if (!take(rest, '&')) break;
    std::string_view after = rest;
    const std::string_view name = take_while(after, [](char c) { return is_letter(c) || is_digit(c) || c == '#'; });
    const bool is_entity = name.size() > 1 && take(after, ';');
    call.evaluator().budget.spend_work(is_entity ? 50 : 1);
    if (const std::optional<char32_t> character = is_entity ? character_of_entity(name) : std::nullopt) {
      utf8::append(result, *character);
      rest = after;
      continue;
    }
    result += '&';
    if (is_entity) {
      call.doubt_input(Doubt::Entity,
                       Fault(quote("&" + std::string(name) + ";") + " is not an entity that unescape knows",
                             "it prints as written; replace() can change it first"));
    }
  }
  return text_made_from(call.input(), result);
}

Value as_text(const FilterCall& call) { return Value::cell({.text = call.input().to_string(), .only_text = true}); }

Value or_default(const FilterCall& call) {
  return call.input().is_null() ? call.evaluator().require(call.arguments()[0]) : call.input();
}

using enum Filter::Input;

constexpr Filter kTextFilters[] = {
    {"upper", "", "Gives capital letters, by the rules of the text's language.", to_case<LetterCase::Upper>, Text},
    {"lower", "", "Gives small letters.", to_case<LetterCase::Lower>, Text},
    {"capitalize", "", "Gives a capital first letter and small ones after it.", with_capitals<false>, Text},
    {"title", "", "Capitalizes each word.", with_capitals<true>, Text},
    {"trim", "", "Drops the white space at both ends.", trim, Text},
    {"pad", "width, fill?, side?",
     "Fills up to a number of characters on the 'left' (default), 'right' or 'both'; its spaces are kept.", pad},
    {"truncate", "length, ending?", "Cuts to a number of characters, of which the last is '…' or the ending given.",
     truncate, Text},
    {"replace", "old, new", "Replaces every occurrence.", replace, Text},
    {"split", "separator?", "Gives the list of parts between separators, or of words.", split},
    {"starts_with", "text", "Tells whether the text starts so.", starts_with},
    {"ends_with", "text", "Tells whether the text ends so.", ends_with},
    {"unescape", "", "Turns HTML's entities, such as &amp; and &#8217;, into their characters.", unescape, Text},
    {"as_text", "", "Makes it text that is never taken for a number, a date or a truth.", as_text, Text},
    {"default", "value", "Stands in for a value that is missing or null.", or_default, Anything},
};

}  // namespace

std::span<const Filter> text_filters() { return kTextFilters; }

}  // namespace platen::front

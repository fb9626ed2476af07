#include "compiler/template/setting.h"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "compiler/data/ascii.h"
#include "compiler/data/unicode.h"
#include "compiler/data/wording.h"
#include "compiler/expression/locales.h"
#include "compiler/template/lengths.h"
#include "core/suggest.h"

namespace platen::front {
namespace {

std::string expectation(const AttributeSpec& spec) {
  switch (spec.kind) {
    case ValueKind::Flag: return "true or false";
    case ValueKind::Keyword: return listed(words_of(spec.choices));
    case ValueKind::Encoding: return listed(words_of(spec.choices)) + R"(, or a pair such as "iso-8859-1 no-eci")";
    case ValueKind::Integer: return fmt::format("a whole number from {} to {}", spec.least, spec.most);
    case ValueKind::Duration: return fmt::format("a time from {}ms to {}ms", spec.least, spec.most);
    case ValueKind::Length: return "a length that is not negative, such as 12 (dots), 1.5mm, 0.2in, 9pt, 50% or 2ch";
    case ValueKind::Offset: return "a length such as 12 (dots), -1.5mm, 0.2in, 9pt, 50% or 2ch";
    case ValueKind::Extent: return "a length such as 120 (dots), 22.5mm, 1in, 50% or 8ch, or auto, or a share: * or 2*";
    case ValueKind::PaperLength: return "a length on the paper, such as 58mm, 2.25in or 400 (dots)";
    case ValueKind::Size:
      return "a multiple of the body size such as 2 or 0.8, or a length such as 14pt, 5mm or 32dots";
    case ValueKind::LineHeight: return "a multiple such as 1.2 or 120%, or a length such as 30 (dots) or 4mm";
    case ValueKind::Padding:
    case ValueKind::Margin: return "one to four lengths that are not negative, such as \"2mm\" or \"4 0 8 0\"";
    case ValueKind::Columns: return "a length, auto or share for each column, such as \"* auto 20mm\"";
    case ValueKind::Language: return "a language tag such as en, ja or zh-Hans";
    case ValueKind::Features: return "OpenType tags of four letters, such as \"smcp -liga\" or \"ss01=1\"";
    default: return "one line of text";
  }
}

[[noreturn]] void refuse(const AttributeSpec& spec, std::string_view text) {
  if (spec.property == Property::PageRotate && (text == "90" || text == "270")) {
    throw Fault("a receipt cannot be turned sideways, since it has no fixed length",
                "turn a <label>, or a <box> inside the receipt");
  }
  const std::vector<std::string> guess = did_you_mean(text, words_of(spec.choices));
  throw Fault(fmt::format("{} is not a value of {}", quote(text), quote(spec.name)),
              fmt::format("{}it takes {}", guess.empty() ? "" : guess.front() + " ", expectation(spec)));
}

std::optional<int> read_flag(const AttributeSpec& spec, std::string_view text) {
  const std::string word = lowered(text);
  if (word == "true" || word == "yes" || word == "on" || word == "1" || word == spec.name) return 1;
  if (word == "false" || word == "no" || word == "off" || word == "0") return 0;
  return std::nullopt;
}

/// "EAN-13" is "ean13".
std::string bare_keyword(std::string_view keyword) {
  std::string letters = lowered(keyword);
  if (!keyword.starts_with('-')) std::erase_if(letters, [](char c) { return c == '-' || c == '_' || c == ' '; });
  return letters;
}

/// A keyword that is a number stands for itself.
std::optional<int> read_keyword(const AttributeSpec& spec, std::string_view text) {
  const std::string wanted = bare_keyword(text);
  std::string_view choices = spec.choices;
  for (int number = spec.least; !choices.empty(); ++number) {
    const std::string_view choice = take_word(choices);
    if (bare_keyword(choice) == wanted) return is_digit(choice.front()) ? to_int(choice) : number;
  }
  return std::nullopt;
}

/// The character set, which may be empty, and whether no-eci follows.
std::optional<Setting> read_encoding(const AttributeSpec& spec, std::string_view text) {
  const std::vector<std::string_view> choices = words_of(spec.choices);
  Setting setting{spec.property};
  for (const std::string_view word : words_of(text)) {
    const std::optional<int> index = read_keyword(spec, word);
    if (!index) return std::nullopt;
    if (choices[*index] == choices.back()) {
      setting.number = 1;
    } else if (!std::exchange(setting.text, choices[*index]).empty()) {
      return std::nullopt;
    }
  }
  return text.empty() ? std::nullopt : std::optional(setting);
}

std::optional<int> read_integer(const AttributeSpec& spec, std::string_view text) {
  std::optional<double> number = take_number(text);
  const std::string unit = lowered(trimmed(text));
  const bool is_time = spec.kind == ValueKind::Duration && (unit == "ms" || unit == "s");
  const bool is_dots = spec.property == Property::Module && (unit == "dots" || unit == "px");
  if (!number || (!unit.empty() && !is_time && !is_dots)) return std::nullopt;
  if (is_time) number = std::round(*number * (unit == "s" ? 1000 : 1));
  if (*number != std::floor(*number) || *number < spec.least || *number > spec.most) return std::nullopt;
  return static_cast<int>(*number);
}

std::optional<std::string> read_language(std::string_view text) {
  constexpr std::size_t kLongest = 64;
  std::string tag(text);
  std::ranges::replace(tag, '_', '-');
  const std::size_t first_size = std::min(tag.find('-'), tag.size());
  const bool valid = (first_size == 2 || first_size == 3) && is_letter(tag[0]) && tag.size() <= kLongest &&
                     std::ranges::all_of(tag, [](char c) { return is_letter(c) || is_digit(c) || c == '-'; });
  return valid ? std::optional(tag) : std::nullopt;
}

bool are_features(std::string_view text) {
  std::string spaced(text);
  std::ranges::replace(spaced, ',', ' ');
  return std::ranges::all_of(words_of(spaced), [](std::string_view feature) {
    if (!take(feature, '-')) take(feature, '+');
    const std::string_view tag = take_while(feature, [](char c) { return is_letter(c) || is_digit(c); });
    return tag.size() == 4 && (!take(feature, '=') || !take_digits(feature).empty()) && feature.empty();
  });
}

bool is_one_line(std::string_view text) {
  const bool has_c1_control = std::ranges::adjacent_find(text, [](char a, char b) {
                                return a == '\xC2' && static_cast<unsigned char>(b) < 0xA0;
                              }) != text.end();
  return !has_c1_control && std::ranges::none_of(text, [](char c) { return is_ascii(c) && (c < ' ' || c == 0x7F); });
}

}  // namespace

Setting parse_setting(const AttributeSpec& spec, std::string_view text) {
  if (spec.property != Property::Leader) text = spec.kind == ValueKind::Path ? trimmed(text) : stripped(text);
  const auto accepted = [&](auto value) {
    if (!value) refuse(spec, text);
    return std::move(*value);
  };
  const auto text_if = [&](bool valid) { return accepted(valid ? std::optional(std::string(text)) : std::nullopt); };
  Setting setting{spec.property};
  switch (spec.kind) {
    case ValueKind::Flag: setting.number = accepted(read_flag(spec, text)); break;
    case ValueKind::Keyword: setting.number = accepted(read_keyword(spec, text)); break;
    case ValueKind::Integer:
    case ValueKind::Duration: setting.number = accepted(read_integer(spec, text)); break;
    case ValueKind::Encoding: setting = accepted(read_encoding(spec, text)); break;
    case ValueKind::Text: setting.text = text_if(is_one_line(text)); break;
    case ValueKind::Features: setting.text = text_if(are_features(text)); break;
    case ValueKind::Language: setting.text = accepted(read_language(text)); break;
    case ValueKind::Currency: setting.text = currency_code(text); break;
    case ValueKind::Locale:
      icu_locale(text);
      setting.text = accepted(read_language(text));
      break;
    case ValueKind::Timezone: icu_timezone(text); [[fallthrough]];
    case ValueKind::Words:
    case ValueKind::Path:
    case ValueKind::Code: setting.text = text; break;
    default:
      setting.lengths = accepted(read_lengths(spec.kind, text));
      if (spec.least > 0 && setting.lengths.front().value <= 0) refuse(spec, text);
  }
  return setting;
}

}  // namespace platen::front

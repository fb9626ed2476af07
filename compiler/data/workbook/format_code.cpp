#include "compiler/data/workbook/format_code.h"

#include <algorithm>
#include <string>

#include "compiler/data/ascii.h"

namespace platen::front {
namespace {

/// The part of a code that is for positive numbers, without its colours, conditions, currencies and padding.
struct Section {
  std::string signs;     ///< In lower case, with ' in the place of each character that only stands for itself.
  std::string literals;  ///< As long as `signs`, with those characters.
  bool counts_elapsed = false;

  void add_literal(std::string_view text) {
    signs.append(text.size(), '\'');
    literals += text;
  }
};

std::string_view take_up_to(std::string_view& code, char end) {
  const std::string_view taken = take_while(code, [&](char c) { return c != end; });
  take(code, end);
  return taken;
}

Section first_section(std::string_view code) {
  Section section;
  while (!code.empty() && code.front() != ';') {
    if (take(code, '"')) {
      section.add_literal(take_up_to(code, '"'));
    } else if (take(code, '[')) {
      const std::string inside = lowered(take_up_to(code, ']'));
      section.counts_elapsed |= !inside.empty() && inside.find_first_not_of("hms") == std::string::npos;
    } else if (has("\\_*", code.front())) {
      if (code.front() == '\\') section.add_literal(code.substr(1, 1));
      code.remove_prefix(std::min<std::size_t>(code.size(), 2));
    } else if (equal_in_any_case(code.substr(0, 7), "general")) {
      code.remove_prefix(7);
    } else {
      section.signs += to_lower(code.front());
      section.literals += code.front();
      code.remove_prefix(1);
    }
  }
  return section;
}

TimeLook time_look(const Section& section) {
  const auto has_any = [&](std::string_view letters) {
    return section.signs.find_first_of(letters) != std::string::npos;
  };
  if (section.counts_elapsed) return TimeLook::Span;
  // Some programs leave a unit bare, as in `0.0 days`. A time has no digits but the decimals of its seconds.
  const std::size_t digit = section.signs.find_first_of("0#?");
  const bool are_decimals = digit >= 2 && (digit == std::string::npos || section.signs[digit - 2] == 's');
  if (!are_decimals) return TimeLook::None;
  if (has_any("yd")) return TimeLook::Date;
  if (has_any("hs")) return TimeLook::Clock;
  return has_any("m") || has(section.signs, "aaa") ? TimeLook::Date : TimeLook::None;
}

NumberLook number_look(const Section& section) {
  constexpr std::size_t kMostPlaces = 64;
  const std::string_view signs = section.signs;
  NumberLook look{.is_percentage = has(signs, '%')};
  const bool is_fraction_or_scientific = has(signs, "?/") || has(signs, "#/") || has(signs, "e+") || has(signs, "e-");
  if (is_fraction_or_scientific || signs.size() > kMostPlaces) return look;
  const std::size_t point = std::min(signs.find('.'), signs.size());
  look.decimals = static_cast<int>(std::ranges::count(signs.substr(point), '0'));
  const std::string_view whole = signs.substr(0, point);
  const std::size_t last = whole.find_last_of("0#?");
  for (std::size_t i = whole.find_first_of("0#?"); i < whole.size() && i <= last; ++i) {
    if (has("0#?", whole[i])) {
      look.digits += whole[i] == '0' ? '0' : '#';
    } else if (has("-./ ", section.literals[i])) {
      look.digits += section.literals[i];
    }
  }
  // `# ##0` only parts thousands.
  if (look.digits.starts_with('#') && !has(look.digits, '-'))
    std::erase_if(look.digits, [](char c) { return c != '0'; });
  return look;
}

}  // namespace

CellFormat read_format_code(std::string_view code) {
  const Section section = first_section(code);
  return {time_look(section), number_look(section)};
}

/// ECMA-376, part 1, 18.8.30. From 27 to 36 and from 50 on they are those of East Asia and Thailand.
std::string_view built_in_format_code(int id) {
  const auto within = [&](int first, int last) { return id >= first && id <= last; };
  if (id == 46 || id == 79) return "[h]";
  if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 76) || within(78, 80)) return "h";
  if (within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81)) return "d";
  if (id == 9 || id == 67) return "0%";
  if (id == 10 || id == 68) return "0.00%";
  const bool has_cents = id == 2 || id == 4 || within(7, 8) || within(39, 40) || within(43, 44) || id == 60 || id == 62;
  return has_cents ? "0.00" : "";
}

}  // namespace platen::front

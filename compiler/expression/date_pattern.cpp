#include "compiler/expression/date_pattern.h"

#include <fmt/format.h>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"

namespace platen::front {
namespace {

constexpr std::string_view kFieldLetters = "GyYuUrQqMLwWdDFgEecabBhHkKmsSAzZOvVXx";
constexpr std::string_view kPatternExample = "a pattern is written as in 'yyyy-MM-dd HH:mm' or 'EEE d MMM y, h:mm a'";

/// After an opening quote. Two quotes are one, inside quoted text and outside it.
std::string take_quoted(std::string_view& rest) {
  if (take(rest, '\'')) return "'";
  std::string text;
  for (;; text += '\'') {
    text += take_while(rest, [](char c) { return c != '\''; });
    if (take(rest, "''")) continue;
    take(rest, '\'');
    return text;
  }
}

int field_of(const Moment& moment, char letter, std::size_t width) {
  switch (letter) {
    case 'y': return width == 2 ? moment.year % 100 : moment.year;
    case 'M': return moment.month;
    case 'd': return moment.day;
    case 'H': return moment.hour;
    case 'h': return (moment.hour + 11) % 12 + 1;
    case 'm': return moment.minute;
    default: return moment.second;
  }
}

}  // namespace

DatePattern::DatePattern(std::string_view pattern) {
  constexpr std::size_t kLongest = 500;
  if (pattern.empty() || pattern.size() > kLongest) throw Fault(quote(pattern) + " is not a date pattern");
  for (std::string_view rest = pattern; !rest.empty();) {
    const char first = rest.front();
    if (take(rest, '\'')) {
      pieces_.push_back({0, take_quoted(rest)});
    } else if (!is_letter(first)) {
      pieces_.push_back({0, std::string(take_while(rest, [](char c) { return !is_letter(c) && c != '\''; }))});
      if (pieces_.back().text.ends_with('%') && !rest.empty() && is_letter(rest.front())) {
        throw Fault("dates take ICU patterns, not those of strftime", std::string(kPatternExample));
      }
    } else if (has(kFieldLetters, first)) {
      pieces_.push_back({first, std::string(take_while(rest, [&](char c) { return c == first; }))});
    } else {
      throw Fault(fmt::format("'{}' means nothing in a date pattern", first),
                  fmt::format("{}; other letters stand in single quotes", kPatternExample));
    }
  }
  refuse_slips();
}

void DatePattern::refuse_slips() const {
  std::string fields = " ";
  for (const Piece& piece : pieces_) {
    if (piece.letter != 0) fields += piece.letter == 'M' && piece.text.size() > 2 ? 'L' : piece.letter;
  }
  fields += ' ';
  for (std::size_t i = 1; i + 1 < fields.size(); ++i) {
    const bool after_hour = has("hHkK", fields[i - 1]);
    const bool beside_date = has("dy", fields[i - 1]) || has("dy", fields[i + 1]);
    if (fields[i] == 'm' && beside_date && !after_hour && fields[i + 1] != 's') {
      throw Fault("'m' is the minute", "write 'M' for the month, as in 'dd/MM/yyyy'");
    }
    if (fields[i] == 'M' && after_hour && fields[i + 1] != 'd') {
      throw Fault("'M' is the month", "write 'm' for the minute, as in 'HH:mm'");
    }
    if (fields[i] == 'S' && fields[i - 1] == 'm')
      throw Fault("'S' is a fraction of a second", "write 's' for the second");
  }
  if (has_any("A") && has_any("hHkK")) throw Fault("'A' counts the day's milliseconds", "write 'a' for AM or PM");
  if (has_any("Y") && !has_any("w")) {
    throw Fault("'Y' is the year of a numbered week, which is wrong around New Year", "write 'y' for the year");
  }
  if (has_any("D") && has_any("ML") && !has_any("d")) {
    throw Fault("'D' is the day of the year, 1 to 366", "write 'd' for the day of the month");
  }
}

bool DatePattern::has_any(std::string_view letters) const {
  return std::ranges::any_of(pieces_, [&](const Piece& piece) { return has(letters, piece.letter); });
}

bool DatePattern::is_numeric() const {
  return std::ranges::all_of(pieces_, [](const Piece& piece) {
    return piece.letter == 0 || has("ydHhms", piece.letter) || (piece.letter == 'M' && piece.text.size() <= 2);
  });
}

std::string DatePattern::format(const Moment& moment, const Digits& digits) const {
  std::string text;
  for (const Piece& piece : pieces_) {
    if (piece.letter == 0) {
      text += piece.text;
      continue;
    }
    const std::string number = std::to_string(field_of(moment, piece.letter, piece.text.size()));
    for (std::size_t i = number.size(); i < piece.text.size(); ++i) text += digits.signs[0];
    digits.append(number, text);
  }
  return text;
}

}  // namespace platen::front

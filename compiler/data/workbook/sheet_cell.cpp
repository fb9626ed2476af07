#include "compiler/data/workbook/sheet_cell.h"

#include <fmt/format.h>

#include <algorithm>

#include "compiler/data/ascii.h"
#include "compiler/data/csv_cell.h"
#include "compiler/data/encoding.h"
#include "compiler/data/unicode.h"
#include "compiler/data/wording.h"
#include "compiler/data/workbook/archive.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

using Kind = SheetCell::Kind;

constexpr int kDigitsKept = 15;
constexpr ColumnMark kTyped{DecimalMark::Point, MarkBasis::Stated};

bool is_place(char c) { return c == '0' || c == '#'; }

/// `digits` in the places of `pattern`, from the right. Those that it has no place for go before it.
std::string filled(std::string_view pattern, std::string_view digits) {
  std::string reversed;
  const std::size_t first_shown = pattern.find('0');
  for (std::size_t i = pattern.size(); i > 0 && (!digits.empty() || i > first_shown); --i) {
    const char sign = pattern[i - 1];
    reversed += !is_place(sign) ? sign : digits.empty() ? '0' : digits.back();
    if (is_place(sign) && !digits.empty()) digits.remove_suffix(1);
  }
  return std::string(digits).append(reversed.rbegin(), reversed.rend());
}

std::optional<Decimal> number_in(const SheetCell& cell) {
  std::string text = cell.text;
  if (cell.kind == Kind::Code) std::erase_if(text, [](char c) { return !is_digit(c); });
  if (cell.kind == Kind::Percentage) text.replace(text.size() - 1, 1, "e-2");
  return Decimal::parse(text);
}

Fault doubt_about(const SheetCell& cell, const std::string& place) {
  switch (cell.kind) {
    case Kind::LongNumber:
      return Fault(fmt::format("{} holds {}, but a spreadsheet keeps only the first {} digits of a number", place,
                               quote(cell.text), kDigitsKept),
                   "format the column as text, and enter the values again");
    case Kind::FalseDate:
      return Fault(fmt::format("{} has the format of a date, but holds {}, which is none", place, quote(cell.text)),
                   "correct the cell or its format; a formula that copies an empty cell gives 0");
    case Kind::Uncomputed:
      return Fault(fmt::format("{} holds a formula, but not its result", place),
                   "the program that wrote the workbook does not calculate: open it in a spreadsheet program, "
                   "recalculate and save it");
    default: return Fault(fmt::format("{} holds the spreadsheet error {}", place, cell.text), "mend the sheet");
  }
}

}  // namespace

SheetCell text_cell(std::string text) {
  if (!is_all_ascii(text) && utf8::find_invalid(text) != std::string::npos) {
    throw damaged_workbook("a text in it is not UTF-8");
  }
  unify_line_ends(text);
  return {Kind::Text, std::string(stripped(text))};
}

SheetCell truth_cell(std::string_view stored) {
  const std::string word = lowered(trimmed(stored));
  if (word == "1" || word == "true") return {Kind::Truth, "true"};
  if (word == "0" || word == "false") return {Kind::Truth, "false"};
  throw damaged_workbook(quote(stored) + " stands where true or false should");
}

SheetCell failure_cell(std::string_view name) { return {Kind::Failure, text_cell(std::string(name)).text}; }

Decimal stored_number(std::string_view stored) {
  constexpr std::size_t kLongest = 400;  // The largest that a spreadsheet has is 309 digits long.
  const std::optional<Decimal> number = Decimal::parse(trimmed(stored));
  const std::string text = number ? number->to_string() : "";
  if (!number || text.size() > kLongest) throw damaged_workbook(quote(stored) + " stands where a number should");
  const std::string_view significant =
      std::string_view(text).substr(std::min(text.find_first_not_of("-0."), text.size()));
  const auto excess = static_cast<int>(std::ranges::count_if(significant, is_digit)) - kDigitsKept;
  return (excess > 0 ? number->rounded(number->scale() - excess) : *number).trimmed();
}

SheetCell number_cell(const Decimal& number, const NumberLook& look) {
  const Decimal size = number.sign() < 0 ? -number : number;
  if (size >= Decimal(1'000'000'000'000'000)) return {Kind::LongNumber, number.to_string()};
  const Decimal shown = look.is_percentage ? (size * Decimal(100)).trimmed() : size;
  const std::string text = shown.rounded(std::max(shown.scale(), look.decimals)).to_string();
  std::string pattern = look.digits;
  if (!std::ranges::all_of(pattern, is_place)) {
    if (number.sign() >= 0 && !has(text, '.') && !look.is_percentage) return {Kind::Code, filled(pattern, text)};
    std::erase_if(pattern, [](char c) { return !is_place(c); });
  }
  const std::size_t point = std::min(text.find('.'), text.size());
  const std::string whole =
      (number.sign() < 0 ? "-" : "") + filled(pattern, text.substr(0, point)) + text.substr(point);
  return look.is_percentage ? SheetCell{Kind::Percentage, whole + '%'} : SheetCell{Kind::Number, whole};
}

Value value_of(const SheetCell& cell, ColumnMark mark, const std::function<std::string()>& place) {
  switch (cell.kind) {
    case Kind::Text: return read_cell(cell.text, mark);
    case Kind::Truth: return Value::boolean(cell.text == "true");
    case Kind::Time: return Value::text(cell.text);
    case Kind::Number:
    case Kind::Percentage:
    case Kind::Code: return Value::cell({.text = cell.text, .number = number_in(cell), .column = kTyped});
    default: break;
  }
  // A long number is still good for arithmetic. The text keeps a cell with no result from counting as empty.
  return Value::cell({.text = cell.text.empty() ? "?" : cell.text,
                      .number = cell.kind == Kind::LongNumber ? number_in(cell) : std::nullopt,
                      .doubt = doubt_about(cell, place()),
                      .damaged = true,
                      .column = kTyped});
}

}  // namespace platen::front

#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "compiler/data/value.h"

namespace platen::front {

/// A cell of a workbook with its type. It is small, as a sheet holds millions; the Value is made when it is needed.
struct SheetCell {
  enum class Kind : std::uint8_t {
    Text,
    Number,      ///< "-4.10", "00042"
    Percentage,  ///< "7.5%"
    Code,        ///< A whole number with signs among its digits: "01234-5678"
    Truth,       ///< "true", "false"
    Time,        ///< In ISO 8601, or "36:30:00" for a span
    LongNumber,  ///< It has more digits than a spreadsheet keeps.
    FalseDate,   ///< A number in a date's format that is no day.
    Failure,     ///< "#DIV/0!"
    Uncomputed,  ///< A formula that was saved without its result.
  };

  Kind kind = Kind::Text;
  std::string text;  ///< What it prints as.
  int column = 0;
  bool is_formula = false;

  bool is_empty() const { return kind == Kind::Text && text.empty(); }
};

/// What counts of a number's format. Currency signs and thousands separators do not: the template chooses those.
struct NumberLook {
  /// The whole part, with 0 for a digit that is always shown and # for another: "00000", or "000-00-0000".
  std::string digits;
  int decimals = 0;  ///< Zeros are added to reach these. No digit is ever rounded away.
  bool is_percentage = false;
};

/// These throw Fault for what no spreadsheet writes.
SheetCell text_cell(std::string text);
SheetCell truth_cell(std::string_view stored);
SheetCell failure_cell(std::string_view name);
/// A number as a spreadsheet shows it, to 15 digits. The further ones in a file come from binary fractions.
Decimal stored_number(std::string_view stored);
SheetCell number_cell(const Decimal& number, const NumberLook& look);

/// `place` names it in a doubt: "cell C5 of the sheet 'Prices'". Text is read as in a CSV file, with `mark`.
Value value_of(const SheetCell& cell, ColumnMark mark, const std::function<std::string()>& place);

}  // namespace platen::front

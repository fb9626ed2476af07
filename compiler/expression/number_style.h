#pragma once

#include <array>
#include <string>
#include <string_view>

#include "compiler/data/decimal.h"

namespace platen::front {

/// The ten digits of a script.
struct Digits {
  std::array<std::string, 10> signs;

  void append(std::string_view ascii_digits, std::string& text) const {
    for (const char digit : ascii_digits) text += signs[digit - '0'];
  }
};

/// The digits that `locale`, an ICU id, writes numbers with.
Digits digits_of(const std::string& locale);

/// How a locale writes numbers, or amounts of one currency. It is learnt from ICU once; writing with it is then
/// many times faster than ICU, and exact at any length.
struct NumberStyle {
  struct Affixes {
    std::string before, after;
  };
  struct Parts {
    std::string whole, fraction;
  };

  /// Both throw Fault for an unknown name. An empty `currency` is that of the locale's country.
  static NumberStyle for_numbers(std::string_view locale);
  static NumberStyle for_money(std::string_view locale, std::string_view currency);

  /// With all the decimals that `number` has.
  std::string format(const Decimal& number) const;
  Parts parts_of(const Decimal& number) const;

  Affixes positive, negative;
  Digits digits;
  std::string decimal_separator, group_separator, minus_sign, currency_symbol;
  std::size_t last_group = 0;  ///< The digits just before the decimal separator; 0 when there is no grouping.
  std::size_t other_groups = 0;
  std::size_t fewest_grouped = 0;  ///< Spanish writes 1234 but 12.345.
  int currency_decimals = 0;
  std::string currency;  ///< Its ISO 4217 code.
};

}  // namespace platen::front

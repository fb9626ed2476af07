#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "layout/document.h"
#include "platen/diagnostic.h"

namespace platen::layout {

inline constexpr std::string_view kDigits = "0123456789";
inline constexpr std::size_t kTradeItemDigits = 14;

/// A number in a symbol's data that ends in a GS1 check digit once it is complete.
struct CheckedNumber {
  std::string_view name;  ///< For messages, such as "EAN-13" or "(01)".
  std::size_t first = 0;  ///< Its bytes in the data.
  std::size_t end = 0;
  std::size_t length = 0;  ///< In digits, with the check digit.
};

/// The number with its check digit added or verified, as the symbol's `check_digit` says. Throws Error, with no
/// location.
///
/// A number that is one digit short has two readings: it lacks its check digit, or it is complete but for a leading
/// zero, as an EAN-13 in a field of 14 digits is, or a code that a spreadsheet took for a quantity. They name different
/// products. The first is taken. Where the last digit bears the second out, that is added to `doubts`.
std::string with_check_digit(const Symbol& symbol, const CheckedNumber& number, std::vector<Diagnostic>& doubts);

}  // namespace platen::layout

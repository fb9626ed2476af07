#include "layout/symbol/check_digit.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/diagnostics.h"
#include "layout/symbol/symbol_data.h"

namespace platen::layout {
namespace {

constexpr std::size_t kEan13Digits = 13;
constexpr std::size_t kBareUpcEDigits = 6;

/// The 11 digits of the UPC-A that a UPC-E's first seven stand for.
std::string expand_upce(const std::string& digits) {
  const char last = digits[6];
  if (last <= '2') return digits.substr(0, 3) + last + "0000" + digits.substr(3, 3);
  if (last == '3') return digits.substr(0, 4) + "00000" + digits.substr(4, 2);
  if (last == '4') return digits.substr(0, 5) + "00000" + digits[5];
  return digits.substr(0, 6) + "0000" + last;
}

/// `body` and the GS1 General Specifications' check digit: weights of 3 and 1 in turn, from the right.
std::string completed_body(Symbology type, const std::string& body) {
  const std::string digits = type == Symbology::UpcE ? expand_upce(body) : body;
  int sum = 0;
  for (std::size_t index = 0; index < digits.size(); ++index) {
    sum += (digits[digits.size() - 1 - index] - '0') * (index % 2 == 0 ? 3 : 1);
  }
  return body + static_cast<char>('0' + (10 - sum % 10) % 10);
}

/// With zeros put before it, or taken from there, to make `length` digits if that can be done.
std::string at_length(std::string digits, std::size_t length) {
  if (digits.size() < length) return digits.insert(0, length - digits.size(), '0');
  return digits.erase(0, std::min(digits.size() - length, digits.find_first_not_of('0')));
}

/// Whether `digits` are a whole code but for the number of their leading zeros.
bool is_whole_code(Symbology type, const std::string& digits, std::size_t length) {
  const std::string code = at_length(digits, length);
  return code.size() == length && completed_body(type, code.substr(0, length - 1)) == code;
}

/// Whether the template puts the number together, as in `21{{ item }}{{ price }}`, and so knows its length.
bool is_assembled(const Symbol& symbol, const CheckedNumber& number) {
  const auto is_inside = [&](std::size_t byte) { return byte > number.first && byte < number.end; };
  return std::ranges::any_of(symbol.values,
                             [&](const ValueBytes& value) { return is_inside(value.first) || is_inside(value.end); });
}

/// Whether `digits`, which are one short of `length`, may well be complete.
bool may_be_complete(Symbology type, const std::string& digits, std::size_t length) {
  // EAN-13s that start with 2 are a shop's own, and are the ones that come without a check digit.
  if (length == kEan13Digits && digits.front() == '2') return false;
  // What starts with a zero has lost none, but 12 digits are also a UPC-A and 13 an EAN-13.
  if (digits.front() == '0' && length != kEan13Digits && length != kTradeItemDigits) return false;
  return is_whole_code(type, digits, length);
}

std::string hint_to_include(const std::string& digits, std::size_t length) {
  return fmt::format(R"(if {} already ends in its check digit, check-digit="included" makes it {})", digits,
                     at_length(digits, length));
}

Error wrong_length(const Symbol& symbol, const CheckedNumber& number, const std::string& digits) {
  std::string hint = digits.size() < number.length
                         ? "a spreadsheet or a JSON number may have dropped leading zeros; keep codes as text"
                         : R"(type="code128" holds any number of digits)";
  if (!digits.empty() && is_whole_code(symbol.type, digits, number.length)) {
    hint = hint_to_include(digits, number.length);
  }
  return {{},
          fmt::format("{} takes {} digits, or {} with the check digit, but {} has {}", number.name, number.length - 1,
                      number.length, in_quotes(digits), digits.size()),
          {std::move(hint)}};
}

Error wrong_check_digit(const Symbol& symbol, const std::string& digits, char right) {
  std::vector<std::string> hints{"one of the digits may be mistyped"};
  if (symbol.check_digit == CheckDigit::Included) {
    hints.emplace_back(R"(if the data has no check digit, write check-digit="add")");
  } else if (symbol.type == Symbology::Itf) {
    hints.emplace_back(R"(if this is no product number, check-digit="none" prints the digits as they are)");
  } else {
    hints.front() += "; with the last digit left out, it is worked out";
  }
  return {{}, fmt::format("the check digit of {} is wrong: it should be {}", digits, right), std::move(hints)};
}

Diagnostic doubt_about(const CheckedNumber& number, const std::string& digits, const std::string& printed) {
  const std::string_view cause = number.length == kTradeItemDigits ? "it may have lost a leading zero, or be an EAN-13"
                                 : number.length == kEan13Digits   ? "it may have lost a leading zero, or be a UPC-A"
                                                                   : "it may have lost a leading zero";
  return {.message = fmt::format("this {} gets a check digit, but already ends in one: {}", number.name, cause),
          .hints = {hint_to_include(digits, number.length),
                    fmt::format(R"(if {} is right, as printed, say so with check-digit="add")", printed)}};
}

}  // namespace

std::string with_check_digit(const Symbol& symbol, const CheckedNumber& number, std::vector<Diagnostic>& doubts) {
  if (symbol.check_digit == CheckDigit::None) {
    throw Error({}, fmt::format("{} always has a check digit", number.name), {R"(check-digit="none" is for ITF)"});
  }
  const std::string given = symbol.data.substr(number.first, number.end - number.first);
  require_digits(symbol.type, given);
  const std::size_t length = number.length;
  const bool is_upce = symbol.type == Symbology::UpcE;
  std::string digits = is_upce && given.size() == kBareUpcEDigits ? "0" + given : given;
  if (symbol.check_digit == CheckDigit::Included && !given.empty()) digits = at_length(given, length);
  if (digits.size() != length && digits.size() != length - 1) throw wrong_length(symbol, number, given);
  if (is_upce && digits.front() > '1') {
    std::vector<std::string> hints;
    if (is_whole_code(symbol.type, given, length) && given.size() < length) hints = {hint_to_include(given, length)};
    throw Error({}, fmt::format("UPC-E starts with 0 or 1, but {} does not", given), std::move(hints));
  }
  std::string code = completed_body(symbol.type, digits.substr(0, length - 1));
  if (digits.size() == length) {
    if (code != digits) throw wrong_check_digit(symbol, given, code.back());
  } else if (symbol.check_digit == CheckDigit::Auto && !is_assembled(symbol, number) &&
             may_be_complete(symbol.type, digits, length)) {
    doubts.push_back(doubt_about(number, given, code));
  }
  return code;
}

}  // namespace platen::layout

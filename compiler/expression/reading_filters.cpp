// Filters that find the number in a text.

#include <fmt/format.h>

#include "compiler/data/ascii.h"
#include "compiler/data/quantity.h"
#include "compiler/data/unicode.h"
#include "compiler/data/wording.h"
#include "compiler/expression/filters.h"

namespace platen::front {
namespace {

DecimalMark mark_argument(const FilterCall& call) {
  const std::string name = call.text_argument(0);
  if (name.empty()) return DecimalMark::Unknown;
  if (name == "point" || name == ".") return DecimalMark::Point;
  if (name == "comma" || name == ",") return DecimalMark::Comma;
  throw Fault(quote(name) + " is not a decimal mark", fmt::format("{} takes 'point' or 'comma'", call.filter().name));
}

/// What `quantity`, which was found in the input, is with `mark`, or else with the only mark that it can have.
Decimal settled(const FilterCall& call, const Quantity& quantity, DecimalMark mark) {
  const Value& input = call.input();
  if (mark == DecimalMark::Unknown) {
    if (!quantity.is_ambiguous()) return quantity.preferring(mark);
    const ColumnMark column = input.cell() != nullptr ? input.cell()->column : ColumnMark{};
    if (column.mark == DecimalMark::Unknown || column.basis > MarkBasis::OwnColumn) {
      throw Fault(
          fmt::format("{} could be {} or {}", quote(input.text()), quantity.preferring(DecimalMark::Point).to_string(),
                      quantity.preferring(DecimalMark::Comma).to_string()),
          fmt::format("say which is the decimal mark: {0}('point') or {0}('comma')", call.filter().name));
    }
    mark = column.mark;
  }
  if (const std::optional<Decimal>& read = mark == DecimalMark::Point ? quantity.by_point : quantity.by_comma) {
    return *read;
  }
  throw Fault(fmt::format("{} is not a number with a decimal {}", quote(input.text()),
                          mark == DecimalMark::Point ? "point" : "comma"));
}

Value parse_number(const FilterCall& call) {
  const DecimalMark mark = mark_argument(call);
  if (call.input().number() != nullptr) return call.input();
  const std::string text = call.input().to_string();
  if (trimmed(text).empty()) return {};
  if (const std::optional<Quantity> quantity = quantity_in(text)) return Value(settled(call, *quantity, mark));
  throw Fault(quote(text) + " is not a number, with or without a unit",
              "parse_number reads such texts as '1.234,50 €', 'CHF -9.50' and '15%'");
}

/// Takes out what accountants write for a minus: brackets around the digits, or a minus after them.
bool take_minus(std::string& text) {
  const std::size_t first = text.find_first_of("0123456789");
  const std::size_t last = text.find_last_of("0123456789");
  const std::size_t opening = text.find('(');
  const std::size_t closing = text.find(')');
  if (opening < first && closing != std::string::npos && closing > last) {
    text.erase(closing, 1).erase(opening, 1);
    return true;
  }
  const std::size_t dash = text.find('-', last);
  if (dash == std::string::npos || has(".,", text[dash - 1])) return false;  // "9.-" has no cents.
  text.erase(dash, 1);
  return true;
}

/// A spreadsheet's accounting format writes a zero as "-" or "$ -".
bool is_dash_for_zero(std::string text) {
  if (const std::string_view sign = find_currency_sign(text); !sign.empty()) {
    text.erase(sign.data() - text.data(), sign.size());
  }
  const std::string_view rest = stripped(text);
  return rest == "-" || rest == "–" || rest == "—";
}

/// Dropping these as a unit would leave another amount than was meant.
void refuse_scale_words(std::string_view text) {
  constexpr std::string_view kWords =
      " k m mm b bn mn mio mrd tsd mil million billion lakh lakhs lac crore cr dr c ct p ¢ ‰ 千 万 萬 億 亿 만 ";
  std::string after = lowered(text.substr(text.find_last_of("0123456789") + 1));
  for (const std::string_view money : {"€", "$", "£", "円", "元", "원", "."}) {
    if (has(after, money)) after.erase(after.find(money), money.size());
  }
  if (const std::string_view word = stripped(after); has(kWords, fmt::format(" {} ", word))) {
    throw Fault(fmt::format("{} may change the size or the sign of this amount", quote(word)),
                "if it is only a unit, parse_number drops it");
  }
}

Value amount(const FilterCall& call) {
  const DecimalMark mark = mark_argument(call);
  if (call.input().number() != nullptr) return call.input();
  const std::string written = call.input().to_string();
  if (stripped(written).empty()) return {};
  if (is_dash_for_zero(written)) return Value::integer(0);
  std::string text = with_ascii_digits(written);
  const bool negative = take_minus(text);
  if (const std::optional<Quantity> quantity = quantity_in(text)) {
    refuse_scale_words(text);
    const Decimal number = settled(call, *quantity, mark);
    if (!negative || number.sign() >= 0) return Value(negative ? -number : number);
  }
  throw Fault(quote(written) + " is not an amount", "amount reads such texts as '$9.00', '12%', '(3.50)' and '3,50-'");
}

constexpr Filter kReadingFilters[] = {
    {"parse_number", "mark?",
     "Reads the number in a text such as '1.234,50 €'; the decimal mark is 'point' or 'comma'.", parse_number,
     Filter::Input::Text},
    {"amount", "mark?", "Reads an amount as accounts write it: '$9.00', '12%', and '(3.50)' or '3.50-' for a minus.",
     amount, Filter::Input::Text},
};

}  // namespace

std::span<const Filter> reading_filters() { return kReadingFilters; }

}  // namespace platen::front

#include <fmt/format.h>

#include "compiler/data/ascii.h"
#include "compiler/data/unicode.h"
#include "compiler/data/wording.h"
#include "compiler/expression/filters.h"
#include "compiler/expression/locales.h"
#include "compiler/expression/speller.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

constexpr int kMostDecimals = 100;
/// Less than any of ISO 4217's numbers, so that one of those in place of a code is refused.
constexpr int kMostMoneyDecimals = 7;

/// `x | from_minor('JPY') | money` would put the document's sign before an amount of yen.
void doubt_currency(const FilterCall& call, const NumberStyle& style) {
  const Expression& input = call.input_expression();
  if (input.operands.size() != 2 || !is_filter(input, "from_minor")) return;
  const std::string printed = style.currency;  // Evaluating may drop the style.
  const Value named = call.evaluator().require(input.operands[1]);
  if (named.is_null() || equal_in_any_case(named.text(), printed)) return;
  call.doubt_input(Doubt::Amount,
                   Fault(fmt::format("this amount is in {}, but is printed as {}", named.text(), printed),
                         fmt::format("give {} the currency too, or set it on the root", call.filter().name)));
}

/// Empty if it is that of the locale in which an amount is written.
std::string currency_of_document(Evaluator& evaluator) {
  const Conventions& conventions = evaluator.conventions;
  if (!conventions.currency.empty() || conventions.currency_locale.empty()) return std::string(conventions.currency);
  return evaluator.formats.money(conventions.currency_locale, "").currency;
}

struct Money {
  const NumberStyle* style = nullptr;
  Decimal amount;  ///< Rounded.
};

/// A last argument that is a number is the decimals, so that neither the currency nor the locale need be named for it.
Money money_of(const FilterCall& call) {
  Evaluator& evaluator = call.evaluator();
  const Decimal amount = call.input_number();
  std::size_t names = call.arguments().size();
  const bool has_decimals = names == 3 || (names > 0 && call.argument(names - 1).to_number());
  const int wanted = has_decimals ? call.integer_argument(--names, -1, 0, kMostMoneyDecimals) : -1;
  std::string currency = names > 0 ? call.text_argument(0) : "";
  if (currency.empty()) currency = currency_of_document(evaluator);
  const std::size_t locale = names > 1 ? 1 : call.arguments().size();
  const NumberStyle& style = evaluator.formats.money(call.locale_argument(locale), currency);
  const int decimals = wanted >= 0 ? wanted : style.currency_decimals;
  evaluator.marks.note_amount(call.input(), call.input_expression(), decimals, style.group_separator);
  return {&style, amount.rounded(decimals)};
}

Value money(const FilterCall& call) {
  const auto [style, amount] = money_of(call);
  Value written = Value::text(style->format(amount));
  doubt_currency(call, *style);
  return written;
}

Value money_parts(const FilterCall& call) {
  const auto [style, amount] = money_of(call);
  const NumberStyle::Parts parts = style->parts_of(amount);
  Value pieces = Value::object({{"sign", Value::text(amount.sign() < 0 ? style->minus_sign : "")},
                                {"whole", Value::text(parts.whole)},
                                {"separator", Value::text(parts.fraction.empty() ? "" : style->decimal_separator)},
                                {"fraction", Value::text(parts.fraction)},
                                {"symbol", Value::text(style->currency_symbol)}});
  doubt_currency(call, *style);
  return pieces;
}

Value from_minor(const FilterCall& call) {
  Evaluator& evaluator = call.evaluator();
  const Decimal units = call.input_number();
  std::string named = call.text_argument(0);
  if (named.empty()) named = currency_of_document(evaluator);
  const int decimals = minor_unit_digits(evaluator.formats.money(evaluator.conventions.locale, named).currency);
  if (units.trimmed().scale() > 0 && !call.input_expression().is_bare_operator()) {
    call.doubt_input(Doubt::Amount,
                     Fault(quote(units.to_string()) + " has decimals, so it may not count the smallest unit",
                           "if it does, round it first; if not, leave from_minor out"));
  }
  return Value(units.trimmed() * Decimal(1, decimals));
}

Value number(const FilterCall& call) {
  const Decimal amount = call.input_number();
  const Decimal rounded = amount.rounded(call.integer_argument(0, amount.scale(), 0, kMostDecimals));
  Evaluator& evaluator = call.evaluator();
  const NumberStyle& style = evaluator.formats.number(call.locale_argument(1));
  // It stays the number that it was, though German writes a thousand as 1.000.
  const DecimalMark mark = style.decimal_separator == "," ? DecimalMark::Comma : DecimalMark::Point;
  return Value::cell({.text = style.format(rounded), .number = rounded, .column = {mark, MarkBasis::Stated}});
}

Value words(const FilterCall& call) {
  constexpr std::size_t kSpellingWork = 200;
  constexpr std::string_view kSoftHyphen = "\u00AD";
  Evaluator& evaluator = call.evaluator();
  evaluator.budget.spend_work(kSpellingWork);
  const Decimal amount = call.input_number();
  const std::string locale = call.text_argument(0, evaluator.conventions.locale);
  const std::string text = evaluator.formats.speller(locale).words_for(amount);
  std::string plain = text;
  for (std::size_t at = 0; (at = plain.find(kSoftHyphen, at)) != std::string::npos;)
    plain.erase(at, kSoftHyphen.size());
  return evaluator.has_symbols && plain != text ? Value::text(text).with_scanner_form(plain) : Value::text(text);
}

/// A cell, or what `number` wrote, keeps its separators and its digits.
Value trim_zeros(const FilterCall& call) {
  const Decimal amount = call.input_number();
  const Decimal trimmed = amount.trimmed(call.integer_argument(0, 0, 0, kMostDecimals));
  if (call.input().cell() == nullptr || !call.input().cell()->number) return Value(trimmed);
  Value::Cell cell = *call.input().cell();
  const std::string ascii = with_ascii_digits(cell.text);
  const std::size_t decimals = ascii.size() - (ascii.find_last_not_of("0123456789") + 1);
  const bool is_plain = decimals == static_cast<std::size_t>(amount.scale()) && !has(lowered(ascii), 'e');
  if (amount.scale() > 0 && !is_plain) return Value(trimmed);
  const int dropped = amount.scale() - trimmed.scale() + (amount.scale() > 0 && trimmed.scale() == 0 ? 1 : 0);
  cell.text.resize(utf8::offset_of(cell.text, utf8::length(cell.text) - dropped));
  cell.number = trimmed;
  cell.scanner_form.clear();
  return Value::cell(std::move(cell));
}

Rounding rounding_argument(const FilterCall& call, std::size_t index) {
  using enum Rounding;
  static constexpr std::pair<std::string_view, Rounding> kModes[] = {{"half-up", HalfAwayFromZero},
                                                                     {"half-down", HalfTowardZero},
                                                                     {"half-even", HalfEven},
                                                                     {"up", AwayFromZero},
                                                                     {"down", TowardZero},
                                                                     {"floor", Floor},
                                                                     {"ceil", Ceiling}};
  if (index >= call.arguments().size()) return HalfAwayFromZero;
  const std::string name = call.text_argument(index, kModes[0].first);
  std::vector<std::string_view> names;
  for (const auto& [known, rounding] : kModes) {
    if (known == name) return rounding;
    names.push_back(known);
  }
  throw Fault(quote(name) + " is not a way of rounding", "the ways are " + listed(names, "and"));
}

Value round(const FilterCall& call) {
  const Decimal amount = call.input_number();
  const int decimals = call.integer_argument(0, 0, -kMostDecimals, kMostDecimals);
  return Value(amount.rounded(decimals, rounding_argument(call, 1)));
}

Value round_to(const FilterCall& call) {
  const Decimal amount = call.input_number();
  const Decimal step = call.number_argument(0);
  if (step.sign() <= 0) throw Fault("round_to needs a step above zero, not " + quote(step.to_string()));
  return Value(amount.rounded_to(step, rounding_argument(call, 1)));
}

template <Rounding rounding>
Value to_decimals(const FilterCall& call) {
  return Value(call.input_number().rounded(call.integer_argument(0, 0, -kMostDecimals, kMostDecimals), rounding));
}

Value absolute(const FilterCall& call) {
  const Decimal amount = call.input_number();
  return Value(amount.sign() < 0 ? -amount : amount);
}

constexpr Filter kNumberFilters[] = {
    {"money", "currency?, locale?, decimals?",
     "Writes an amount as the locale does, with the currency's decimals or those given last, as in money(3).", money},
    {"money_parts", "currency?, locale?, decimals?",
     "Gives the pieces of an amount: sign, whole, separator, fraction and symbol.", money_parts},
    {"from_minor", "currency?", "Turns a count of the currency's smallest unit, such as cents, into an amount.",
     from_minor},
    {"number", "decimals?, locale?", "Writes a number as the locale does, with its own decimals or those given.",
     number},
    {"words", "locale?", "Writes a number in the locale's words.", words},
    {"trim_zeros", "decimals?", "Drops the zeros at the end of a fraction, but keeps that many decimals.", trim_zeros,
     Filter::Input::Text},
    {"round", "decimals?, mode?",
     "Rounds half away from zero, or as 'half-even' or another mode says; negative decimals round to tens.", round},
    {"round_to", "step, mode?", "Rounds to a multiple of the step, such as 0.05 for cash.", round_to},
    {"floor", "decimals?", "Rounds down.", to_decimals<Rounding::Floor>},
    {"ceil", "decimals?", "Rounds up.", to_decimals<Rounding::Ceiling>},
    {"abs", "", "Drops the minus sign.", absolute},
};

}  // namespace

std::span<const Filter> number_filters() { return kNumberFilters; }

}  // namespace platen::front

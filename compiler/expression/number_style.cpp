#include "compiler/expression/number_style.h"

#include <unicode/uchar.h>
#include <unicode/ucurr.h>
#include <unicode/uloc.h>
#include <unicode/unum.h>
#include <unicode/unumsys.h>

#include "compiler/data/ascii.h"
#include "compiler/data/icu_status.h"
#include "compiler/data/wording.h"
#include "compiler/expression/locales.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

/// The text that one of ICU's getters writes into a buffer.
template <typename Key>
std::string text_of(std::int32_t (*get)(const UNumberFormat*, Key, char16_t*, std::int32_t, UErrorCode*),
                    const UNumberFormat* format, Key key) {
  std::array<char16_t, 64> text{};
  IcuStatus status;
  get(format, key, text.data(), text.size() - 1, &status.code);
  status.check();
  return to_utf8(text.data());
}

/// CLDR parts a symbol such as "CHF" from the digits beside it, but not one such as "$". ICU takes a millisecond
/// to set up the same rule, so it is never asked to write a whole amount.
void space_symbol(NumberStyle::Affixes& affixes, const std::string& symbol) {
  const std::u16string units = to_utf16(symbol);
  const auto needs_space = [&](std::size_t index) {
    UChar32 character = 0;
    U16_GET(units, 0, index, units.size(), character);
    return (U_GET_GC_MASK(character) & (U_GC_S_MASK | U_GC_Z_MASK)) == 0;
  };
  if (symbol.empty()) return;
  if (affixes.before.ends_with(symbol) && needs_space(units.size() - 1)) affixes.before += "\u00A0";
  if (affixes.after.starts_with(symbol) && needs_space(0)) affixes.after.insert(0, "\u00A0");
}

/// ICU does not tell this figure, so numbers of more and more digits are tried. It spoils `format`.
std::size_t find_fewest_grouped(UNumberFormat* format, const NumberStyle& style) {
  constexpr std::size_t kMostTried = 8;
  IcuStatus status;
  unum_setAttribute(format, UNUM_MINIMUM_GROUPING_DIGITS, UNUM_MINIMUM_GROUPING_DIGITS_AUTO);
  unum_setAttribute(format, UNUM_MAX_FRACTION_DIGITS, 0);
  for (const UNumberFormatTextAttribute affix : {UNUM_POSITIVE_PREFIX, UNUM_POSITIVE_SUFFIX}) {
    unum_setTextAttribute(format, affix, u"", 0, &status.code);
  }
  std::size_t count = style.last_group + 1;
  for (; count < kMostTried; ++count) {
    std::array<char16_t, 64> text{};
    const std::string ones(count, '1');
    unum_formatDecimal(format, ones.data(), std::ssize(ones), text.data(), text.size() - 1, nullptr, &status.code);
    status.check();
    if (has(to_utf8(text.data()), style.group_separator)) break;
  }
  return count;
}

NumberStyle learn(const std::string& locale, UNumberFormatStyle kind) {
  IcuStatus status;
  const icu::LocalUNumberFormatPointer owner(unum_open(kind, nullptr, 0, locale.c_str(), nullptr, &status.code));
  NumberStyle style{.digits = digits_of(locale)};
  status.check();
  UNumberFormat* format = owner.getAlias();
  // Asked a third time, a formatter would compile itself, with the rule that space_symbol stands in for.
  const icu::LocalUNumberFormatPointer copy(unum_clone(format, &status.code));
  status.check();
  const auto affix = [&](UNumberFormatTextAttribute key) {
    const bool positive = key == UNUM_POSITIVE_PREFIX || key == UNUM_POSITIVE_SUFFIX;
    return text_of(unum_getTextAttribute, positive ? format : copy.getAlias(), key);
  };
  const auto symbol = [&](UNumberFormatSymbol key) { return text_of(unum_getSymbol, format, key); };
  const bool is_money = kind == UNUM_CURRENCY;
  style.positive = {affix(UNUM_POSITIVE_PREFIX), affix(UNUM_POSITIVE_SUFFIX)};
  style.negative = {affix(UNUM_NEGATIVE_PREFIX), affix(UNUM_NEGATIVE_SUFFIX)};
  style.decimal_separator = symbol(is_money ? UNUM_MONETARY_SEPARATOR_SYMBOL : UNUM_DECIMAL_SEPARATOR_SYMBOL);
  style.group_separator = symbol(is_money ? UNUM_MONETARY_GROUPING_SEPARATOR_SYMBOL : UNUM_GROUPING_SEPARATOR_SYMBOL);
  style.minus_sign = symbol(UNUM_MINUS_SIGN_SYMBOL);
  if (is_money) {
    style.currency_symbol = symbol(UNUM_CURRENCY_SYMBOL);
    style.currency_decimals = unum_getAttribute(format, UNUM_MAX_FRACTION_DIGITS);
    space_symbol(style.positive, style.currency_symbol);
    space_symbol(style.negative, style.currency_symbol);
  }
  if (unum_getAttribute(format, UNUM_GROUPING_USED) == 0) return style;
  const int secondary = unum_getAttribute(format, UNUM_SECONDARY_GROUPING_SIZE);
  style.last_group = unum_getAttribute(format, UNUM_GROUPING_SIZE);
  style.other_groups = secondary > 0 ? secondary : style.last_group;
  style.fewest_grouped = find_fewest_grouped(format, style);
  return style;
}

std::u16string currency_of(std::string_view tag, const std::string& locale) {
  std::array<char16_t, 4> code{};
  IcuStatus status;
  if (ucurr_forLocale(locale.c_str(), code.data(), code.size(), &status.code) != 3 || status.failed()) {
    throw Fault("the locale " + quote(tag) + " has no currency of its own",
                "set currency=\"EUR\" or another on the root");
  }
  return code.data();
}

}  // namespace

Digits digits_of(const std::string& locale) {
  IcuStatus status;
  const icu::LocalUNumberingSystemPointer system(unumsys_open(locale.c_str(), &status.code));
  if (status.failed() || unumsys_isAlgorithmic(system.getAlias()) != 0) {
    throw Fault("the locale " + quote(locale) + " names no numbering system of ten digits", "latn and arab are two");
  }
  std::array<char16_t, 32> description{};
  unumsys_getDescription(system.getAlias(), description.data(), description.size() - 1, &status.code);
  const std::string signs = to_utf8(description.data());
  Digits digits;
  std::size_t at = 0;
  for (std::string& sign : digits.signs) utf8::append(sign, utf8::next(signs, at));
  return digits;
}

NumberStyle NumberStyle::for_numbers(std::string_view locale) { return learn(icu_locale(locale), UNUM_DECIMAL); }

NumberStyle NumberStyle::for_money(std::string_view locale, std::string_view currency) {
  const std::string id = icu_locale(locale);
  const std::string code = currency.empty() ? to_utf8(currency_of(locale, id)) : currency_code(currency);
  std::array<char, 2 * ULOC_FULLNAME_CAPACITY> with_currency{};
  id.copy(with_currency.data(), id.size());
  IcuStatus status;
  uloc_setKeywordValue("currency", code.c_str(), with_currency.data(), with_currency.size() - 1, &status.code);
  status.check();
  NumberStyle style = learn(with_currency.data(), UNUM_CURRENCY);
  style.currency = code;
  return style;
}

NumberStyle::Parts NumberStyle::parts_of(const Decimal& number) const {
  const std::string plain = number.to_string();
  std::string_view rest = std::string_view(plain).substr(number.sign() < 0 ? 1 : 0);
  Parts parts;
  if (number.scale() > 0) {
    digits.append(rest.substr(rest.size() - number.scale()), parts.fraction);
    rest.remove_suffix(number.scale() + 1);
  }
  const bool grouped = last_group > 0 && rest.size() >= fewest_grouped;
  while (grouped && rest.size() > last_group) {
    const std::size_t count = (rest.size() - last_group - 1) % other_groups + 1;
    digits.append(rest.substr(0, count), parts.whole);
    parts.whole += group_separator;
    rest.remove_prefix(count);
  }
  digits.append(rest, parts.whole);
  return parts;
}

std::string NumberStyle::format(const Decimal& number) const {
  const Affixes& affixes = number.sign() < 0 ? negative : positive;
  const Parts parts = parts_of(number);
  std::string text = affixes.before + parts.whole;
  if (!parts.fraction.empty()) text.append(decimal_separator).append(parts.fraction);
  text += affixes.after;
  return text;
}

}  // namespace platen::front

#include "compiler/expression/speller.h"

#include <fmt/format.h>
#include <unicode/ures.h>

#include <array>
#include <cmath>

#include "compiler/data/ascii.h"
#include "compiler/data/icu_status.h"
#include "compiler/data/unicode.h"
#include "compiler/data/wording.h"
#include "compiler/expression/locales.h"

namespace platen::front {
namespace {

/// For a language that it has no rules for, ICU would take those of the system's language.
bool has_rules(const std::string& locale) {
  IcuStatus status;
  const icu::LocalUResourceBundlePointer rules(ures_open(U_ICUDATA_NAME "-rbnf", locale.c_str(), &status.code));
  return !status.failed() && status.code != U_USING_DEFAULT_WARNING;
}

}  // namespace

Speller::Speller(std::string_view locale) {
  const std::string id = icu_locale(locale);
  if (!has_rules(id)) {
    throw Fault("ICU has no words for numbers in the locale " + quote(locale), "name another, as in words('en-IN')");
  }
  IcuStatus status;
  format_.adoptInstead(unum_open(UNUM_SPELLOUT, nullptr, 0, id.c_str(), nullptr, &status.code));
  status.check();
}

std::string Speller::words_for(const Decimal& number) const {
  // ICU spells a fraction from a double, which holds this many digits for certain.
  constexpr int kMostDigits = 15;
  constexpr std::int64_t kTooManyUnits = 1'000'000'000'000'000;
  const Decimal plain = number.trimmed();
  const auto too_long = [&] { return Fault(quote(plain.to_string()) + " has too many digits for words", "round it"); };
  if (plain.scale() > kMostDigits) throw too_long();
  const double power = std::pow(10.0, plain.scale());
  const std::int64_t units = (plain * Decimal(std::llround(power))).to_integer().value_or(kTooManyUnits);
  if (std::abs(units) >= kTooManyUnits) throw too_long();

  std::array<char16_t, 1024> text{};
  IcuStatus status;
  if (plain.scale() == 0) {
    unum_formatInt64(format_.getAlias(), units, text.data(), text.size() - 1, nullptr, &status.code);
  } else {
    unum_formatDouble(format_.getAlias(), static_cast<double>(units) / power, text.data(), text.size() - 1, nullptr,
                      &status.code);
  }
  status.check();
  std::string words = to_utf8(text.data());
  if (std::ranges::any_of(with_ascii_digits(words), is_digit)) {
    throw Fault(fmt::format("ICU has no words for {} in this locale", plain.to_string()));
  }
  return words;
}

}  // namespace platen::front

#include "compiler/expression/plural_rules.h"

#include <unicode/unumberformatter.h>

#include <array>

#include "compiler/data/icu_status.h"
#include "compiler/expression/locales.h"

namespace platen::front {

PluralRules::PluralRules(std::string_view locale, bool for_ordinals) {
  IcuStatus status;
  const UPluralType type = for_ordinals ? UPLURAL_TYPE_ORDINAL : UPLURAL_TYPE_CARDINAL;
  rules_.adoptInstead(uplrules_openForType(icu_locale(locale).c_str(), type, &status.code));
  status.check();
}

std::string PluralRules::category_of(const Decimal& number) const {
  std::array<char16_t, 16> name{};
  IcuStatus status;
  const std::optional<std::int64_t> whole = number.scale() == 0 ? number.to_integer() : std::nullopt;
  if (whole && std::abs(*whole) <= INT32_MAX) {
    uplrules_select(rules_.getAlias(), static_cast<double>(*whole), name.data(), name.size() - 1, &status.code);
  } else {
    // Only a number that ICU has written itself keeps its zeros and all its digits.
    const std::u16string skeleton =
        number.scale() == 0 ? u"precision-integer" : u"." + std::u16string(number.scale(), '0');
    const icu::LocalUNumberFormatterPointer format(
        unumf_openForSkeletonAndLocale(skeleton.c_str(), -1, "en", &status.code));
    const icu::LocalUFormattedNumberPointer written(unumf_openResult(&status.code));
    unumf_formatDecimal(format.getAlias(), number.to_string().c_str(), -1, written.getAlias(), &status.code);
    uplrules_selectFormatted(rules_.getAlias(), written.getAlias(), name.data(), name.size() - 1, &status.code);
  }
  status.check();
  return to_utf8(name.data());
}

}  // namespace platen::front

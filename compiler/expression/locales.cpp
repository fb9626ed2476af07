#include "compiler/expression/locales.h"

#include <unicode/locid.h>
#include <unicode/region.h>
#include <unicode/ucal.h>
#include <unicode/ucurr.h>
#include <unicode/uloc.h>
#include <unicode/unistr.h>
#include <unicode/ures.h>

#include <array>

#include "compiler/data/ascii.h"
#include "compiler/data/icu_status.h"
#include "compiler/data/wording.h"

namespace platen::front {

std::string icu_locale(std::string_view tag) {
  std::string hyphenated(tag);
  std::ranges::replace(hyphenated, '_', '-');
  std::array<char, ULOC_FULLNAME_CAPACITY> id{};
  std::int32_t used = 0;
  IcuStatus status;
  uloc_forLanguageTag(hyphenated.c_str(), id.data(), id.size() - 1, &used, &status.code);
  const bool well_formed = !status.failed() && used == std::ssize(tag) && is_letter(id[0]);
  if (well_formed) ures_close(ures_open(nullptr, id.data(), &status.code));
  if (!well_formed || status.failed() || status.code == U_USING_DEFAULT_WARNING) {
    throw Fault("unknown locale " + quote(tag), "a locale is a language and a country, such as en-US, de-CH or ar-SA");
  }
  return id.data();
}

Language language_of(std::string_view tag) {
  icu::Locale locale = icu::Locale::createCanonical(icu_locale(tag).c_str());
  const bool names_region = *locale.getCountry() != '\0';
  IcuStatus status;
  locale.addLikelySubtags(status.code);
  status.check();
  const std::string code = locale.getLanguage();
  return {code == "no" ? "nb" : code, locale.getScript(), locale.getCountry(), names_region,
          locale.isRightToLeft() != 0};
}

bool area_holds(const std::string& area, const std::string& region) {
  if (area.empty() || !is_digit(area.front())) return false;
  IcuStatus status;
  const icu::Region* outer = icu::Region::getInstance(area.c_str(), status.code);
  const icu::Region* inner = icu::Region::getInstance(region.c_str(), status.code);
  return !status.failed() && outer->contains(*inner) != 0;
}

std::string currency_code(std::string_view code) {
  std::string capitals(code);
  for (char& c : capitals) c = to_upper(c);
  const bool newer_than_icu_72 = capitals == "XCG" || capitals == "ZWG";
  if (!newer_than_icu_72 && (code.size() != 3 || ucurr_getNumericCode(to_utf16(capitals).c_str()) == 0)) {
    throw Fault("unknown currency " + quote(code), "a currency is its ISO 4217 code, such as USD, EUR or JPY");
  }
  return capitals;
}

int minor_unit_digits(std::string_view code) {
  if (has("BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF", code)) return 0;
  if (has("BHD IQD JOD KWD LYD OMR TND", code)) return 3;
  return has("CLF UYW", code) ? 4 : 2;
}

std::u16string icu_timezone(std::string_view name) {
  std::string_view offset = name;
  if (!take(offset, "UTC")) take(offset, "GMT");
  const bool is_offset = offset.starts_with('+') || offset.starts_with('-');
  std::u16string id = is_offset ? u"GMT" + to_utf16(offset) : to_utf16(name);
  std::array<char16_t, 64> canonical{};
  IcuStatus status;
  ucal_getCanonicalTimeZoneID(id.data(), std::ssize(id), canonical.data(), canonical.size(), nullptr, &status.code);
  if (status.failed() || name == "Etc/Unknown") {
    throw Fault("unknown timezone " + quote(name), "write a name such as Europe/Paris or UTC, or an offset: +05:30");
  }
  return id;
}

std::u16string to_utf16(std::string_view text) {
  const auto converted = icu::UnicodeString::fromUTF8({text.data(), static_cast<std::int32_t>(text.size())});
  return {converted.getBuffer(), static_cast<std::size_t>(converted.length())};
}

std::string to_utf8(std::u16string_view text) {
  std::string converted;
  return icu::UnicodeString(text.data(), static_cast<std::int32_t>(text.size())).toUTF8String(converted);
}

}  // namespace platen::front

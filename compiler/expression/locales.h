#pragma once

#include <string>
#include <string_view>

/// Checks of the names that choose conventions. ICU answers an unknown name with the system's own setting, so none
/// reaches it unchecked. All throw Fault.
namespace platen::front {

/// ICU's id for a BCP 47 tag such as "de-CH" or "ar-EG-u-nu-latn".
std::string icu_locale(std::string_view tag);

/// What a locale says of the language, with what it leaves unsaid filled in: zh-TW is in the traditional script.
struct Language {
  std::string code, script, region;
  bool names_region = false;  ///< If not, `region` is the likeliest.
  bool is_right_to_left = false;

  bool is_written_like(const Language& other) const { return code == other.code && script == other.script; }
};

Language language_of(std::string_view tag);

/// Whether `area`, such as 419 for Latin America, holds the country `region`.
bool area_holds(const std::string& area, const std::string& region);

/// An ISO 4217 code, in capitals.
std::string currency_code(std::string_view code);

/// How many decimals the smallest unit of the currency with that code stands for, by ISO 4217. ICU's figure is what
/// people print, which is less for some: a count of Iraqi fils is in thousandths, though no price shows them.
int minor_unit_digits(std::string_view code);

/// ICU's id for a name such as "Europe/Paris" or an offset such as "+05:30".
std::u16string icu_timezone(std::string_view name);

std::u16string to_utf16(std::string_view text);
std::string to_utf8(std::u16string_view text);

}  // namespace platen::front

#include "compiler/expression/formats.h"

#include <unicode/ucol.h>

#include "compiler/data/icu_status.h"
#include "compiler/expression/locales.h"
#include "compiler/expression/plural_rules.h"
#include "compiler/expression/scanner_forms.h"
#include "compiler/expression/speller.h"
#include "compiler/expression/zone.h"

namespace platen::front {

template <typename Cache, typename Make>
std::invoke_result_t<Make>& Formats::find(Cache& cache, std::string_view locale, std::string_view variety, Make make) {
  constexpr std::size_t kMostEntries = 64;
  constexpr std::size_t kMakingWork = 2000;
  for (auto& entry : cache) {
    if (entry.locale == locale && entry.variety == variety) return entry.style;
  }
  budget_.spend_work(kMakingWork);
  if (cache.size() == kMostEntries) cache.pop_front();
  cache.push_back({std::string(locale), std::string(variety), make()});
  return cache.back().style;
}

const NumberStyle& Formats::number(std::string_view locale) {
  return find(numbers_, locale, "", [&] { return NumberStyle::for_numbers(locale); });
}

const NumberStyle& Formats::money(std::string_view locale, std::string_view currency) {
  return find(amounts_, locale, currency, [&] { return NumberStyle::for_money(locale, currency); });
}

DateStyle& Formats::date(std::string_view locale, std::string_view pattern) {
  return find(dates_, locale, pattern, [&] { return DateStyle(locale, pattern); });
}

const Speller& Formats::speller(std::string_view locale) {
  constexpr std::size_t kReadingRules = 50'000;
  return *find(spellers_, locale, "", [&] {
    budget_.spend_work(kReadingRules);
    return std::make_shared<Speller>(locale);
  });
}

const Zone& Formats::zone(std::string_view name) {
  return *find(zones_, "", name, [&] { return std::make_shared<Zone>(name); });
}

const PluralRules& Formats::plural_rules(std::string_view locale, bool for_ordinals) {
  return *find(plural_rules_, locale, for_ordinals ? "ordinal" : "",
               [&] { return std::make_shared<PluralRules>(locale, for_ordinals); });
}

const Language& Formats::language(std::string_view locale) {
  return find(languages_, locale, "", [&] { return language_of(locale); });
}

const std::string& Formats::scanner_locale(std::string_view locale, bool keeps_stated) {
  return find(scanner_locales_, locale, keeps_stated ? "stated" : "",
              [&] { return locale_for_scanners(locale, keeps_stated); });
}

std::string Formats::sort_key(std::string_view locale, std::string_view text) {
  const std::shared_ptr<UCollator>& collator = find(collators_, locale, "", [&] {
    IcuStatus status;
    std::shared_ptr<UCollator> opened(ucol_open(icu_locale(locale).c_str(), &status.code), ucol_close);
    status.check();
    return opened;
  });
  const std::u16string units = to_utf16(text);
  std::string key(ucol_getSortKey(collator.get(), units.data(), std::ssize(units), nullptr, 0), '\0');
  ucol_getSortKey(collator.get(), units.data(), std::ssize(units), reinterpret_cast<std::uint8_t*>(key.data()),
                  std::ssize(key));
  return key;
}

}  // namespace platen::front

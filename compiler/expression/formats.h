#pragma once

#include <deque>
#include <list>
#include <memory>
#include <string>
#include <string_view>

#include "compiler/expression/budget.h"
#include "compiler/expression/date_style.h"
#include "compiler/expression/locales.h"
#include "compiler/expression/number_style.h"

struct UCollator;

namespace platen::front {

class PluralRules;
class Speller;
class Zone;

/// What the root element chooses for filters. The views last as long as the document.
struct Conventions {
  std::string_view locale = "en-US";
  std::string_view currency;            ///< Empty: that of the locale.
  std::string_view timezone;            ///< Empty: times print as written.
  std::string_view language = "en-US";  ///< Of the text in hand, for letter case and messages.
  std::string_view currency_locale;     ///< If not empty, it stands for the locale in choosing the currency.

  /// Prices do not turn into another currency because they are read in another language.
  void change_locale(std::string_view other) {
    currency_locale = locale;
    locale = language = other;
  }
};

/// The styles that one thread used lately. A reference lasts until the next call. Unknown names throw Fault.
class Formats {
 public:
  /// Making a style is paid for from `budget`.
  explicit Formats(Budget& budget) : budget_(budget) {}

  const NumberStyle& number(std::string_view locale);
  const NumberStyle& money(std::string_view locale, std::string_view currency);
  DateStyle& date(std::string_view locale, std::string_view pattern);
  const Speller& speller(std::string_view locale);
  const Zone& zone(std::string_view name);
  const PluralRules& plural_rules(std::string_view locale, bool for_ordinals);
  const Language& language(std::string_view locale);
  /// See `locale_for_scanners`.
  const std::string& scanner_locale(std::string_view locale, bool keeps_stated);
  /// Bytes that order as `text` does in the locale.
  std::string sort_key(std::string_view locale, std::string_view text);

 private:
  template <typename Style>
  struct Entry {
    std::string locale, variety;
    Style style;
  };
  template <typename Cache, typename Make>
  std::invoke_result_t<Make>& find(Cache& cache, std::string_view locale, std::string_view variety, Make make);

  Budget& budget_;
  std::deque<Entry<NumberStyle>> numbers_, amounts_;
  std::deque<Entry<DateStyle>> dates_;
  std::deque<Entry<std::string>> scanner_locales_;
  std::deque<Entry<std::shared_ptr<UCollator>>> collators_;
  // An empty list costs nothing to make, and most templates need none of these.
  std::list<Entry<std::shared_ptr<Speller>>> spellers_;
  std::list<Entry<std::shared_ptr<Zone>>> zones_;
  std::list<Entry<std::shared_ptr<PluralRules>>> plural_rules_;
  std::list<Entry<Language>> languages_;
};

}  // namespace platen::front

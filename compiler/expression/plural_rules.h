#pragma once

#include <unicode/upluralrules.h>

#include <string>
#include <string_view>

#include "compiler/data/decimal.h"

namespace platen::front {

/// Which form of a word goes with a number, in one language. Everything throws Fault.
class PluralRules {
 public:
  PluralRules(std::string_view locale, bool for_ordinals);

  /// "zero", "one", "two", "few", "many" or "other". Decimals count: English has "1 litre" but "1.0 litres".
  std::string category_of(const Decimal& number) const;

 private:
  icu::LocalUPluralRulesPointer rules_;
};

}  // namespace platen::front

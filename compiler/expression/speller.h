#pragma once

#include <unicode/unum.h>

#include <string>
#include <string_view>

#include "compiler/data/decimal.h"

namespace platen::front {

/// Writes numbers in the words of one locale. Everything throws Fault.
class Speller {
 public:
  explicit Speller(std::string_view locale);

  /// Languages that make one long word of a number get soft hyphens between its parts.
  std::string words_for(const Decimal& number) const;

 private:
  icu::LocalUNumberFormatPointer format_;
};

}  // namespace platen::front

#pragma once

#include <string>
#include <string_view>

#include "compiler/expression/filters.h"

/// Keeps a locale's calendar and digits out of symbols.
///
/// In Thailand `date('yy')` gives 71 for 2028, which is right on the paper and wrong in a barcode. The filter cannot
/// know where its text will go: a <let> may serve both. Nor can a symbol work its expression out afresh in another
/// locale, since `where` or `group` might then pick other items than the text beside it shows. So a text that has such
/// local forms carries a second one for scanners, and each filter or operator that makes a new value of it does the
/// same to both. Conditions, order and grouping see only the first; a symbol prints the second.
namespace platen::front {

/// `tag` with the Gregorian calendar and ASCII digits; empty if it writes nothing that a scanner should not get.
/// With `keeps_stated`, a calendar or digits that the tag itself names stay. Throws Fault.
std::string locale_for_scanners(std::string_view tag, bool keeps_stated);

/// Right-to-left locales put invisible marks around signs and separators. `value` is a text, or an object of them.
Value without_direction_marks(const Value& value);

/// `output`, which `call` gave, with the forms for scanners that it needs.
Value with_scanner_forms(Value output, const FilterCall& call);

/// `people` with the texts of `scanners` beside its own, wherever they differ.
Value paired(const Value& people, const Value& scanners);

}  // namespace platen::front

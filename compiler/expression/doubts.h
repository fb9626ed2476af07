#pragma once

#include <span>
#include <string>
#include <vector>

#include "compiler/expression/expression.h"
#include "core/diagnostics.h"

/// Warnings about what Platen has had to infer.
///
/// Data seldom says what it is, so `1.990` is taken for a number with decimals and `0%` for a text that is true. Each
/// check here asks what else the value could ordinarily mean. It speaks only if that would give another result, and
/// then names what settles it. The checks run where a value is used and not where it is read: only there is it known
/// what the value is wanted for, and a column that no template uses troubles nobody. None of them changes a result.
namespace platen::front {

class Evaluator;

/// Tells doubts at one place apart, from each other and from the characters that RecordReporter counts.
enum class Doubt : char32_t {
  Truth = 0x110000,
  Equality,
  Order,
  Key,
  Scope,
  Total,
  HiddenRow,
  Date,
  Weekday,
  Amount,
  Entity
};

/// `value`, which `source` gave, has counted as true.
void doubt_truth(Evaluator& evaluator, const Value& value, const Expression& source);

/// `a` and `b` were found to be `equal`, or not, at `where`.
void doubt_equality(Evaluator& evaluator, const Value& a, const Value& b, bool equal, Location where);

/// The texts were compared by their characters.
void doubt_comparison(Evaluator& evaluator, const Value& a, const Value& b, Location where);

/// The keys were put in this order, the least first.
void doubt_sorting(Evaluator& evaluator, std::span<const Value* const> keys, Location where);

/// `argument` of a list filter is about to be worked out for `element`. A name in it that the element lacks is looked
/// for outside, which is right for `sum(price * rate)` and a trap for `sum(discount ?? 0)`.
void doubt_scope(Evaluator& evaluator, const Expression& argument, const Value& element, bool is_condition);

/// `item` is used like any other of its list, or as a record.
void doubt_row(Evaluator& evaluator, const Value& item, Location where);

/// Doubts about numbers such as 1.250, whose mark may part thousands or decimals. They wait for the end of the record,
/// since the template may yet calculate with a column that shows the mark, and so vouch for it.
class MarkDoubts {
 public:
  explicit MarkDoubts(Evaluator& evaluator) : evaluator_(evaluator) {}

  /// `value`, which `source` gave, is used as a number.
  void note_number(const Value& value, const Expression& source) {
    if (const Value::Cell* cell = value.cell()) note_cell(*cell, source);
  }
  /// And as an amount of a currency with that many decimals, in a locale that parts thousands by `group_separator`.
  void note_amount(const Value& value, const Expression& source, int decimals, std::string_view group_separator);

  /// The warnings that stand. It starts afresh.
  std::vector<Diagnostic> take();

 private:
  struct Pending {
    Location where;
    DecimalMark mark = DecimalMark::Unknown;
    bool is_firm = false;  ///< No other column can lay it to rest.
    Diagnostic warning;
  };

  void note_cell(const Value::Cell& cell, const Expression& source);
  void add(const Value& value, const Expression& source, bool is_firm);

  Evaluator& evaluator_;
  std::vector<Pending> pending_;
  bool point_vouched_for_ = false;
  bool comma_vouched_for_ = false;
};

}  // namespace platen::front

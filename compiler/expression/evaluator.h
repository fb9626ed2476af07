#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "compiler/expression/budget.h"
#include "compiler/expression/doubts.h"
#include "compiler/expression/expression.h"
#include "compiler/expression/formats.h"
#include "compiler/expression/record_reporter.h"
#include "core/diagnostics.h"

namespace platen::front {

class Messages;

/// A value, or the lack of one. Lack passes through operators and filters: it is false in a condition, and an
/// error only where something is to be printed.
struct Result {
  Value value;                          ///< When missing: what was searched in vain.
  const Expression* missing = nullptr;  ///< The Name, Member or Index that found nothing.

  bool is_true() const { return missing == nullptr && value.is_true(); }
  bool is_absent() const { return missing != nullptr || value.is_null(); }
};

/// Computes expressions for one record at a time. All faults are thrown as Error.
class Evaluator {
 public:
  explicit Evaluator(int slot_count) : slots_(slot_count) {}
  Evaluator(const Evaluator&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;

  /// Starts on a record, with a fresh budget. `reporter` takes its warnings.
  void start(const Value& record, const Value& printer, RecordReporter& reporter);
  /// Ends it, and gives the warnings that have waited for that.
  void finish();
  void assign(const Binding& binding, Result result) { slots_[binding.slot] = {std::move(result)}; }
  /// For a name whose value failed: each use throws the same error again, so that it is reported once.
  void spoil(const Binding& binding, const Error& error) {
    slots_[binding.slot] = {{}, std::make_shared<Error>(error)};
  }

  Result evaluate(const Expression& expression);
  /// Whether `result`, which `source` gave, is true. It warns of a text that may mean the opposite.
  bool is_true(const Result& result, const Expression& source);
  bool test(const Expression& condition) { return is_true(evaluate(condition), condition); }
  /// With `element` as `it`, and its fields as names.
  Result evaluate_on(const Value& element, const Expression& expression);
  /// The same for whatever `step` evaluates.
  template <typename Step>
  auto with_element(const Value& element, Step step) {
    struct Leave {
      std::vector<const Value*>& elements;
      ~Leave() { elements.pop_back(); }
    };
    elements_.push_back(&element);
    const Leave leave{elements_};
    return step();
  }
  bool has_element() const { return !elements_.empty(); }
  /// A missing value is an error.
  Value require(const Expression& expression) { return present(evaluate(expression)); }
  Value present(Result result) const;
  /// Appends what the expression prints.
  void print(const Expression& expression, std::string& text);
  /// The same for `value`, which it gave.
  void print(const Value& value, const Expression& expression, std::string& text);
  std::string print(const Interpolation& interpolation);
  /// What that prints, and its form for scanners.
  Value interpolate(const Interpolation& interpolation);

  /// Names what is missing, and suggests the nearest name.
  Error missing_error(const Result& result) const;
  /// Whether something with nearly the missing name exists.
  bool looks_misspelt(const Result& result) const;
  void warn_if_misspelt(const Result& result) const;

  /// What `name` means to a list filter that is about to start, if its elements lack it.
  Result look_up_outside(const Expression& name) const { return look_up_outer(name, elements_.size()); }
  /// Whether that is a field of the record.
  bool is_field_of_record(const Expression& name) const;

  RecordReporter& reporter() const { return *reporter_; }
  /// Once for each record. `describe` gives the Diagnostic.
  template <typename Describe>
  void warn(Location where, Doubt doubt, Describe describe) const {
    reporter_->warn_once(where, static_cast<char32_t>(doubt), describe);
  }

  Budget budget;
  MarkDoubts marks{*this};
  Formats formats{budget};
  Conventions conventions;
  const Messages* messages = nullptr;  ///< Not null if the template uses the filter `t`.
  bool has_symbols = false;            ///< If the template has none, no forms for scanners are made.

 private:
  struct Slot {
    Result result;
    std::shared_ptr<const Error> failure;
  };

  Result compute(const Expression& expression);
  Result look_up(const Expression& name);
  Result look_up_outer(const Expression& name, std::size_t element_count) const;
  Result apply_filter(const Expression& call);
  Result combine(const Expression& expression);
  Result make_range(const Expression& range);
  Result make_object(const Expression& object);
  std::vector<std::string_view> names_beside(const Result& result) const;

  Value record_;
  Value printer_;
  RecordReporter* reporter_ = nullptr;
  std::vector<Slot> slots_;
  std::vector<const Value*> elements_;  ///< Of the list filters that are at work, the innermost last.
};

}  // namespace platen::front

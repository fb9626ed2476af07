#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/data/wording.h"
#include "compiler/expression/evaluator.h"

namespace platen::front {

/// One use of a filter: its input and its arguments, which are evaluated when asked for.
class FilterCall {
 public:
  FilterCall(Evaluator& evaluator, const Expression& call, const Value& input)
      : evaluator_(evaluator), call_(call), input_(input) {}

  Evaluator& evaluator() const { return evaluator_; }
  const Value& input() const { return input_; }
  const Expression& input_expression() const { return call_.operands[0]; }
  Decimal input_number() const;
  /// Null is an empty list. Walking the items is paid for.
  std::span<const Value> input_items() const;

  /// Calls `visit` with each of `items`, which are the input's. What it throws or warns of names the item.
  template <typename Visit>
  void for_each(std::span<const Value> items, Visit visit) const {
    for (std::size_t index = 0; index < items.size(); ++index) {
      const RecordReporter::Visit turn(evaluator_.reporter(), {&input_expression(), items, index});
      try {
        visit(items[index]);
      } catch (const Error& error) {
        throw Error(evaluator_.reporter().placed(error.diagnostic()));
      } catch (const Fault& fault) {
        throw Error(evaluator_.reporter().placed(located(fault, where()).diagnostic()));
      }
    }
  }

  Location where() const { return call_.where; }
  std::span<const Expression> arguments() const { return std::span(call_.operands).subspan(1); }
  /// Null if it was not given.
  Value argument(std::size_t index) const;
  /// For one that must be given.
  Decimal number_argument(std::size_t index) const;
  /// An argument that was not given, or is null, is `otherwise`.
  std::string text_argument(std::size_t index, std::string_view otherwise = "") const;
  int integer_argument(std::size_t index, int otherwise, int least, int most) const;
  /// The locale to write in: the argument, or else the document's.
  std::string locale_argument(std::size_t index) const;

  /// Warns, once for each record, of what the input may mean instead.
  void doubt_input(Doubt kind, const Fault& doubt) const;

  const Filter& filter() const { return *call_.filter; }
  /// Whether an argument that was read is another one for scanners.
  bool met_local_forms() const { return met_local_forms_; }
  /// The same call on `input`, with the arguments for scanners.
  FilterCall for_scanners(const Value& input) const;

 private:
  Evaluator& evaluator_;
  const Expression& call_;
  const Value& input_;
  bool for_scanners_ = false;
  mutable bool met_local_forms_ = false;
};

struct Filter {
  enum class Input : std::uint8_t {
    Present,   ///< A missing input gives a missing result.
    Text,      ///< And null gives null.
    Elements,  ///< As Present, and the arguments are worked out for each element.
    Anything,  ///< A missing input is null.
  };

  std::string_view name;
  /// Such as "width, fill?": '?' marks what may be left out, and "..." after it what may be repeated.
  std::string_view parameters;
  std::string_view description;
  /// Throws Fault or Error.
  Value (*apply)(const FilterCall&) = nullptr;
  Input input = Input::Present;
};

std::span<const Filter> number_filters();
std::span<const Filter> reading_filters();
std::span<const Filter> date_filters();
std::span<const Filter> text_filters();
std::span<const Filter> list_filters();
std::span<const Filter> symbol_filters();
std::span<const Filter> message_filters();
std::vector<const Filter*> all_filters();

/// Whether `expression` ends in the filter of that name.
bool is_filter(const Expression& expression, std::string_view name);
/// Whether it ends in a filter that keeps a value from being read as structure.
bool is_escaped(const Expression& expression);

/// Both throw Error at `where`.
const Filter& find_filter(std::string_view name, Location where);
/// `operands` are the input, then the arguments.
void check_use(const Filter& filter, std::span<const Expression> operands, Location where);

}  // namespace platen::front

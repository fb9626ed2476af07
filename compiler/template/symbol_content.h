#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "compiler/expression/evaluator.h"
#include "layout/document.h"

namespace platen::front {

/// A symbol's data, and which of its bytes came from values.
struct SymbolContent {
  struct Part {
    layout::ValueBytes bytes;
    const Expression* source = nullptr;
  };

  std::string bytes;
  std::vector<Part> values;  ///< In order, and none empty.
};

/// Gathers the content of one symbol after another.
///
/// A symbol's data often has a syntax, such as GS1's "(21)…" or a web address. Its structure is what the template
/// wrote, whether between the tags or in quotes, as in {{ '(21)' ~ serial }}. So an expression is taken apart at each
/// `~`, and followed through choices, each <let>, changes of case and the `join` of a list that is written out, down to
/// its quoted texts and its values. What another filter gives is one value, except that `verbatim` counts as written.
///
/// Where one value would bring GS1 identifiers of its own, the data that `map` or `replace` has put into it would
/// become identifiers too. So there these two are followed as well.
class SymbolContentBuilder {
 public:
  explicit SymbolContentBuilder(Evaluator& evaluator) : evaluator_(evaluator) {}

  /// Remembers what a <let> stands for, while it is in scope.
  void define(const Binding& name, const Interpolation& value);

  /// The template's own text, or a {{ }}. Returns the bytes that it adds. Throws Error.
  std::size_t add(const Interpolation::Piece& piece);
  /// Without the white space that the template put around it. Leaves the builder empty.
  SymbolContent take();

 private:
  struct Definition {
    const Binding* name = nullptr;
    const Interpolation* value = nullptr;
  };

  void add_expression(const Expression& expression, bool in_join, int depth);
  const Expression* chosen_operand(const Expression& expression);
  const Interpolation* value_of_let(const Expression& expression) const;
  const Interpolation* definition_of(const Expression& expression) const;
  void add_respelled(const Expression& call, bool in_join, int depth);
  void add_joined_list(const Expression& call, int depth);
  const Expression* assembler_of(const Expression& expression) const;
  bool add_assembled_fields(const Expression& call, const Expression& assembler, int depth);
  void add_mapped(const Expression& join, const Expression& map, int depth);
  void add_replaced(const Expression& call, int depth);
  void add_leaf(const Expression& expression, bool in_join);

  Evaluator& evaluator_;
  std::vector<Definition> definitions_;  ///< By slot.
  SymbolContent content_;
  std::size_t kept_ = 0;         ///< The bytes that remain if only the template's white space follows.
  std::size_t piece_start_ = 0;  ///< Where the {{ }} in hand began.
};

}  // namespace platen::front

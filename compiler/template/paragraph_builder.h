#pragma once

#include <string_view>

#include "compiler/expression/record_reporter.h"
#include "compiler/template/styler.h"

namespace platen::front {

/// Gathers a paragraph's text, collapsing white space as HTML does and dropping control characters.
class ParagraphBuilder {
 public:
  explicit ParagraphBuilder(RecordReporter& reporter) : reporter_(reporter) {}

  /// The template's own text.
  void add_written(std::string_view text, const Inherited& look, Location where);
  /// A value: isolated from its neighbours, with its line breaks kept.
  void add_value(std::string_view text, const Inherited& look, Location where);
  void add_break(const Inherited& look, Location where);

  /// Gives `style` to the `words` in what has been added since the text had `from` bytes.
  void restyle(std::size_t from, const WordList& words, const layout::TextStyle* style);

  std::size_t size() const { return paragraph_.text.size(); }
  bool is_empty() const { return paragraph_.text.empty(); }
  /// Leaves the builder empty.
  layout::Paragraph take();

 private:
  void add(std::string_view text, const Inherited& look, Location where, bool is_value);
  void add_special(char32_t character, const Inherited& look, Location where, bool is_value);
  void add_space();
  void add_line_feed();
  void drop_loose_space();
  void end_span(const Inherited& look, Location where, bool is_value);

  RecordReporter& reporter_;
  layout::Paragraph paragraph_;
  bool ends_in_loose_space_ = false;  ///< One that goes if the line ends here.
  int last_isolate_ = 0;
  int open_isolates_ = 0;  ///< Opened by bidi controls in the value in hand.
};

}  // namespace platen::front

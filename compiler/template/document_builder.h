#pragma once

#include <cassert>
#include <string>
#include <vector>

#include "compiler/expression/record_reporter.h"
#include "compiler/template/paragraph_builder.h"
#include "compiler/template/styler.h"
#include "compiler/template/symbol_content.h"

namespace platen::front {

/// Walks a template once, for one document. A faulty element is reported and left out, so that the others are
/// checked too.
class DocumentBuilder {
 public:
  DocumentBuilder(Evaluator& evaluator, Styler& styler, RecordReporter& reporter)
      : evaluator_(evaluator), styler_(styler), reporter_(reporter) {}

  /// The root's own `for`, `if` and `copies` are the caller's. Throws Error for a fault in its other attributes.
  /// `locale` is as for Binder::choose_locale.
  layout::Document build(const Node& root, std::string_view locale);

 private:
  /// Where the children of an element go. A table cell takes both blocks and text.
  struct Sink {
    std::vector<layout::Block>* blocks = nullptr;
    ParagraphBuilder* text = nullptr;
    SymbolContentBuilder* symbol = nullptr;
    const Node* owner = nullptr;
    const layout::TextStyle* style = nullptr;

    /// The vocabulary lets text stand only where it has somewhere to go.
    ParagraphBuilder& paragraph() const {
      assert(text != nullptr);
      return *text;
    }
  };

  void add_children(const Node& parent, const Inherited& look, const Sink& sink);
  bool add_repetitions(const Node& node, const Inherited& look, const Sink& sink);
  void add(const Node& node, const Inherited& outer, const Sink& sink);
  void add_block(const Node& node, const Settings& settings, const Inherited& look, const Sink& sink);
  void add_piece(const Interpolation::Piece& piece, Inherited look, const Sink& sink);
  void add_font(layout::FontFamily font);
  bool bind_let(const Node& let);

  void fill(layout::Block& block, const Node& node, const Settings& settings, const Inherited& look);
  void fill_with_text(layout::Block& block, const Node& node, const Settings& settings, const Inherited& look);
  std::vector<layout::Block> blocks_of(const Node& parent, const Inherited& look);
  SymbolContent content_of(const Node& symbol, const Inherited& look);
  void end_loose_text(const Sink& sink);
  void count(Location where, std::int64_t blocks, std::size_t text_bytes);

  Evaluator& evaluator_;
  Styler& styler_;
  RecordReporter& reporter_;
  layout::Document document_;
  SymbolContentBuilder symbol_content_{evaluator_};
  std::string printed_;
  std::int64_t block_count_ = 0;
  std::size_t text_bytes_ = 0;
  int isolate_count_ = 0;
};

}  // namespace platen::front

#include "compiler/template/document_builder.h"

#include <fmt/format.h>

#include <utility>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "compiler/expression/filters.h"
#include "compiler/template/leaves.h"
#include "compiler/template/repetitions.h"
#include "compiler/template/symbol_syntax.h"

namespace platen::front {
namespace {

/// After so many, the rest of a loop would only say the same again.
constexpr std::size_t kMostErrorsInLoop = 20;

}  // namespace

layout::Document DocumentBuilder::build(const Node& root, std::string_view locale) {
  styler_.start_document();
  Settings settings = styler_.settings_of(root);
  if (locale.empty()) {
    settings.read(Property::Locale, evaluator_.conventions.locale);
  } else {
    settings.read(Property::Locale, evaluator_.conventions.currency_locale);
    std::erase_if(settings.all, [](const Setting* setting) { return setting->property == Property::Lang; });
  }
  settings.read(Property::Currency, evaluator_.conventions.currency);
  settings.read(Property::Timezone, evaluator_.conventions.timezone);
  if (root.tag == Tag::Label) {
    document_.label = make_stock(settings);
  } else {
    document_.cut = layout::Cut::Partial;
  }
  settings.read(Property::Cut, document_.cut);
  settings.read(Property::PageRotate, document_.rotate);
  const Inherited look = styler_.inherit(styler_.root_style(evaluator_.conventions.locale), settings);
  document_.root = {.source = root.where, .style = look.style, .box = styler_.box_of(settings)};
  document_.root.content = layout::Stack{blocks_of(root, look)};
  return std::move(document_);
}

void DocumentBuilder::add_children(const Node& parent, const Inherited& look, const Sink& sink) {
  bool answered = true;  // Whether an <else> here is too late.
  for (const Node& node : parent.children) {
    try {
      evaluator_.budget.spend_work(1);
      evaluator_.conventions.language = look.style->lang;
      if (std::exchange(answered, true) && node.tag == Tag::Else) continue;
      answered = node.tag == Tag::Let ? bind_let(node) : add_repetitions(node, look, sink);
    } catch (const Error& error) {
      reporter_.error(error);
    } catch (const Fault& fault) {
      reporter_.error(located(fault, node.where));
    }
  }
}

/// False if there were none.
bool DocumentBuilder::add_repetitions(const Node& node, const Inherited& look, const Sink& sink) {
  const Repetitions repetitions(node, evaluator_, reporter_);
  const std::size_t most_errors = reporter_.error_count() + kMostErrorsInLoop;
  for (std::size_t index = 0; index < repetitions.count() && reporter_.error_count() < most_errors; ++index) {
    const RecordReporter::Visit visit(reporter_, repetitions.enter(index));
    try {
      add(node, look, sink);
    } catch (const Error& error) {
      throw Error(reporter_.placed(error.diagnostic()));
    }
  }
  return repetitions.count() > 0;
}

bool DocumentBuilder::bind_let(const Node& let) {
  try {
    const bool applies = !let.condition || evaluator_.test(*let.condition);
    const Interpolation& value = applies ? let.text : let.children.front().text;
    symbol_content_.define(*let.binding, value);
    evaluator_.assign(*let.binding, value.pieces.size() == 1 ? evaluator_.evaluate(value.pieces.front().expression)
                                                             : Result{evaluator_.interpolate(value)});
    return applies;
  } catch (const Error& error) {
    evaluator_.spoil(*let.binding, error);
    throw;
  }
}

void DocumentBuilder::add(const Node& node, const Inherited& outer, const Sink& sink) {
  if (node.tag == Tag::Characters) {
    for (const Interpolation::Piece& piece : node.text.pieces) add_piece(piece, outer, sink);
    return;
  }
  evaluator_.conventions.language = outer.style->lang;  // The last turn of a loop may have left another.
  if (node.tag == Tag::Style) return styler_.define_class(node);
  const Settings settings = styler_.settings_of(node);
  Inherited look = styler_.inherit(outer, settings);
  switch (node.tag) {
    case Tag::Font: return add_font(make_font(node, settings));
    case Tag::Break: count(node.where, 0, 1); return sink.paragraph().add_break(look, node.where);
    case Tag::Span:
      settings.read(Property::Invert, look.invert);
      if (settings.find(Property::Dir) != nullptr) look.isolate = ++isolate_count_;
      [[fallthrough]];
    case Tag::Group:
    case Tag::Else:
    case Tag::Part: return add_children(node, look, sink);
    case Tag::Include: {
      const Location outer_include = reporter_.enter(node.where);
      add_children(node, look, sink);
      reporter_.enter(outer_include);
      return;
    }
    default: return add_block(node, settings, look, sink);
  }
}

void DocumentBuilder::add_piece(const Interpolation::Piece& piece, Inherited look, const Sink& sink) {
  const Location where = piece.expression.where;
  std::string_view text = piece.expression.literal.text();
  try {
    if (sink.symbol != nullptr) return count(where, 0, sink.symbol->add(piece));
    if (!piece.is_written) {
      printed_.clear();
      evaluator_.print(piece.expression, printed_);
      text = printed_;
    }
  } catch (const Error& error) {
    return reporter_.error(error);
  }
  count(where, 0, text.size());
  const std::size_t start = sink.paragraph().size();
  if (piece.is_written) {
    sink.paragraph().add_written(text, look, where);
  } else {
    look.preformatted = look.preformatted || is_filter(piece.expression, "pad");
    sink.paragraph().add_value(text, look, where);
  }
  if (look.bold_words == nullptr) return;
  evaluator_.budget.spend_text(std::uint64_t{text.size()} * (look.bold_words->size() + 16));
  sink.paragraph().restyle(start, *look.bold_words, styler_.in_bold(look));
}

void DocumentBuilder::add_block(const Node& node, const Settings& settings, const Inherited& look, const Sink& sink) {
  count(node.where, 1, 0);
  end_loose_text(sink);
  assert(sink.blocks != nullptr);
  layout::Block& block = sink.blocks->emplace_back();
  block.source = node.where;
  block.style = look.style;
  block.box = styler_.box_of(settings);
  settings.read(Property::VerticalAlign, block.valign);
  settings.read(Property::ColumnSpan, block.colspan);
  settings.read(Property::RowSpan, block.rowspan);
  fill(block, node, settings, look);
  if (auto* symbol = std::get_if<layout::Symbol>(&block.content)) symbol->origin = reporter_.place();
}

void DocumentBuilder::fill(layout::Block& block, const Node& node, const Settings& settings, const Inherited& look) {
  switch (node.tag) {
    case Tag::Text:
    case Tag::Cell: fill_with_text(block, node, settings, look); break;
    case Tag::Box: block.content = layout::Stack{blocks_of(node, look)}; break;
    case Tag::Row:
      settings.read(Property::Gap, block.content.emplace<layout::Row>(layout::Row{blocks_of(node, look)}).gap);
      break;
    case Tag::Table: {
      auto& table = block.content.emplace<layout::Table>(layout::Table{.rows = blocks_of(node, look)});
      if (const Setting* columns = settings.find(Property::Columns)) table.columns = columns->lengths;
      settings.read(Property::Gap, table.gap);
      evaluator_.budget.spend_work(table.columns.size() * 4);
      break;
    }
    case Tag::TableRow: block.content = layout::TableRow{blocks_of(node, look)}; break;
    case Tag::Rule: block.content = make_rule(settings); break;
    case Tag::Space: block.content = layout::Space{}; break;
    case Tag::Image: block.content = make_picture(settings); break;
    case Tag::Barcode:
    case Tag::Qr: block.content = make_symbol(node, settings, content_of(node, look)); break;
    default: block.content = make_action(node, settings, document_.cut);
  }
}

void DocumentBuilder::fill_with_text(layout::Block& block, const Node& node, const Settings& settings,
                                     const Inherited& look) {
  std::vector<layout::Block> blocks;
  ParagraphBuilder text(reporter_);
  const Sink sink{.blocks = &blocks, .text = &text, .owner = &node, .style = look.style};
  add_children(node, look, sink);
  if (blocks.empty()) {
    block.content = with_options(text.take(), settings);
  } else {
    end_loose_text(sink);
    block.content = layout::Stack{std::move(blocks)};
  }
}

/// Text that stands beside blocks in a cell is a paragraph of its own, as in HTML.
void DocumentBuilder::end_loose_text(const Sink& sink) {
  if (sink.text == nullptr || sink.text->is_empty()) return;
  layout::Paragraph paragraph = sink.text->take();
  if (trimmed(paragraph.text).empty()) return;
  sink.blocks->push_back(
      {.source = sink.owner->where, .style = sink.style, .box = styler_.box_of({}), .content = std::move(paragraph)});
}

std::vector<layout::Block> DocumentBuilder::blocks_of(const Node& parent, const Inherited& look) {
  constexpr std::size_t kMostReserved = 16;
  std::vector<layout::Block> blocks;
  blocks.reserve(std::min(parent.children.size(), kMostReserved));
  add_children(parent, look, {.blocks = &blocks});
  return blocks;
}

SymbolContent DocumentBuilder::content_of(const Node& symbol, const Inherited& look) {
  const std::size_t earlier_errors = reporter_.error_count();
  add_children(symbol, look, {.symbol = &symbol_content_});
  SymbolContent content = symbol_content_.take();
  if (reporter_.error_count() > earlier_errors) return {};
  if (content.bytes.empty()) {
    throw Error(symbol.where, "this symbol has no data",
                {"the data stands between its tags; if it may be empty, leave the symbol out with 'if'"});
  }
  check_values_stay_values(content, reporter_);
  return content;
}

/// A part that is included twice defines its fonts twice, and the later counts.
void DocumentBuilder::add_font(layout::FontFamily font) {
  evaluator_.budget.spend_work(document_.fonts.size());
  std::erase_if(document_.fonts, [&](const layout::FontFamily& old) { return old.name == font.name; });
  document_.fonts.push_back(std::move(font));
}

void DocumentBuilder::count(Location where, std::int64_t blocks, std::size_t text_bytes) {
  evaluator_.budget.spend_text(text_bytes);
  if ((block_count_ += blocks) > limits::kBlocks) {
    reporter_.abandon(where, fmt::format("this document has more blocks than the limit of {}", limits::kBlocks));
  }
  if ((text_bytes_ += text_bytes) > limits::kTextBytes) {
    reporter_.abandon(where, fmt::format("this document has more text than the limit of {} MB",
                                         limits::kTextBytes / limits::kMegabyte));
  }
}

}  // namespace platen::front

#include "layout/tree_builder.h"

#include <fmt/format.h>

#include <algorithm>

#include "layout/children.h"
#include "layout/symbol/maxicode.h"

namespace platen::layout {
namespace {

constexpr int kGridPaddingRows = 3;

bool has_negative_length(const BoxStyle& box) {
  const auto negative = [](const Edges& edges) {
    return std::min({edges.top.value, edges.right.value, edges.bottom.value, edges.left.value}) < 0;
  };
  return std::min({box.width.value, box.height.value, box.x.value, box.y.value}) < 0 || negative(box.margin) ||
         negative(box.padding);
}

class TreeBuilder {
 public:
  TreeBuilder(const DocumentContext& context, StyleBook& styles, TextShaper& shaper, PictureCache& pictures, Tree& tree)
      : context_(context), styles_(styles), shaper_(shaper), pictures_(pictures), tree_(tree) {}

  /// `index` is a node that has only its block and its rotation so far.
  void build(std::uint32_t index, Pitch pitch) {
    const Block& block = *tree_.nodes[index].block;
    pitch = turned(pitch, tree_.nodes[index].rotate);
    const std::span<const Block> blocks = children_of(block);
    const auto first = static_cast<std::uint32_t>(tree_.nodes.size());
    const Range children{first, static_cast<std::uint32_t>(first + blocks.size())};
    for (const Block& child : blocks) {
      const bool turns = !std::holds_alternative<TableRow>(child.content);
      tree_.nodes.push_back({.block = &child, .rotate = turns ? child.box->rotate : 0});
    }
    tree_.nodes[index].children = children;
    tree_.nodes[index].setting = &styles_.setting(*block.style, pitch, block.source);
    check_lengths(block);
    for (std::uint32_t child = children.first; child < children.end; ++child) build(child, pitch);
    try {
      add_item(tree_.nodes[index]);
    } catch (const Error& error) {
      context_.report(error, block);
    }
  }

 private:
  void check_lengths(const Block& block) {
    if (block.box == checked_) return;
    checked_ = block.box;
    if (has_negative_length(*block.box)) {
      context_.diagnostics.error(block.source, "a size, place, margin or padding cannot be negative",
                                 {"to place blocks freely, give them x and y inside a box of fixed height"});
    }
  }

  void add_item(Node& node) {
    if (const auto* paragraph = node.as<Paragraph>()) {
      node.item = tree_.texts.size();
      tree_.texts.push_back(shaper_.shape(*paragraph, *node.setting, node.block->source));
    } else if (const auto* table = node.as<Table>()) {
      node.item = tree_.grids.size();
      add_grid(node, *table, tree_.grids.emplace_back());
    } else if (const auto* picture = node.as<Picture>()) {
      node.item = tree_.pictures.size();
      tree_.pictures.emplace_back();
      tree_.pictures.back().facts = facts_of(*picture, *node.block);
    } else if (const auto* symbol = node.as<Symbol>()) {
      node.item = tree_.symbols.size();
      add_symbol(node, *symbol, tree_.symbols.emplace_back());
    }
  }

  PictureFacts facts_of(const Picture& picture, const Block& block) {
    const PictureFacts facts = pictures_.facts(picture.file);
    if (facts.has_text) {
      context_.diagnostics.warning(block.source,
                                   fmt::format("the text in '{}' is set in this system's fonts", picture.file->name),
                                   {"to print the same everywhere, turn it into paths in your editor"});
    }
    return facts;
  }

  void add_symbol(const Node& node, const Symbol& symbol, SetSymbol& set) {
    context_.allowance.spend_symbol(node.block->source);
    if (symbol.mark && symbol.mark->picture.file) set.mark_picture.facts = facts_of(symbol.mark->picture, *node.block);
    Encoding encoding = encode(symbol);
    if (symbol.type == Symbology::MaxiCode) draw_maxicode(encoding, node.setting->pitch);
    set.encoding = std::move(encoding);
    for (const Diagnostic& doubt : set.encoding.data.doubts) {
      context_.diagnostics.warning(node.block->source, doubt.message, with_origin(doubt.hints, *node.block));
    }
    if (symbol.caption == Caption::Retail) return;
    if (symbol.caption == Caption::None || (symbol.caption == Caption::Default && !set.encoding.linear())) return;
    set.caption.text = set.encoding.data.text;
    set.caption.overflow = Overflow::Wrap;
    std::ranges::replace_if(
        set.caption.text, [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }, ' ');
    set.caption.spans.push_back({.end = static_cast<std::uint32_t>(set.caption.text.size()),
                                 .style = node.block->style,
                                 .isolated = true,
                                 .has_value = !symbol.values.empty()});
    set.caption_text = shaper_.shape(set.caption, *node.setting, node.block->source);
  }

  void add_grid(const Node& node, const Table& table, Grid& grid) {
    for (const Length& column : table.columns) grid.columns.push_back({column});
    grid.gap = node.across(context_.head.width).dots(table.gap, 0);
    const int line = node.across().stroke(node.style().border);
    const Edges& padding = node.style().padding;
    const int rows = context_.head.default_dots(kGridPaddingRows, node.setting->pitch.y_dots_per_mm);
    const Sides cell_padding{node.down().dots(padding.top, rows), node.across().dots(padding.right, grid.gap / 2),
                             node.down().dots(padding.bottom, rows), node.across().dots(padding.left, grid.gap / 2)};
    if (line > 0) grid.gap = line;

    std::vector<std::int64_t> free_from;  // For each column, the first row that no cell from above reaches.
    std::int64_t row_number = 0;
    for (Node& row : tree_.children(node)) {
      std::size_t column = 0;
      for (Node& cell : tree_.children(row)) {
        while (column < free_from.size() && free_from[column] > row_number) ++column;
        const std::size_t end = column + std::max(cell.block->colspan, 1);
        if (!make_room(table, grid, cell, end, free_from, column, row_number)) {
          row.children.end = &cell - tree_.nodes.data();
          break;
        }
        if (line > 0) cell.default_padding = cell_padding;
        if (table.columns.empty() && end == column + 1 && cell.style().width.is_set()) {
          grid.columns[column].spec = cell.style().width;
        }
        cell.column = static_cast<int>(column);
        for (; column < end; ++column) free_from[column] = row_number + cell.block->rowspan;
      }
      ++row_number;
    }
  }

  /// Whether `cell` can have the columns from `first` up to `end`; if not, says why.
  bool make_room(const Table& table, Grid& grid, const Node& cell, std::size_t end,
                 std::vector<std::int64_t>& free_from, std::size_t first, std::int64_t row_number) {
    const Location where = cell.block->source;
    if (end > limits::kTableColumns) {
      context_.diagnostics.error(where,
                                 fmt::format("this cell is past the limit of {} columns", limits::kTableColumns));
      return false;
    }
    if (!table.columns.empty() && end > table.columns.size()) {
      context_.diagnostics.error(
          where, fmt::format("this cell reaches column {}, but the table has {}", end, table.columns.size()),
          {"add a width to the table's columns, or take a cell from this row"});
      return false;
    }
    if (grid.columns.size() < end) grid.columns.resize(end, {{1, Unit::Share}});
    if (free_from.size() < end) free_from.resize(end);
    for (; first < end; ++first) {
      if (free_from[first] <= row_number) continue;
      context_.diagnostics.error(where, "this cell's colspan runs into a cell that spans down from a row above");
      return false;
    }
    return true;
  }

  const DocumentContext& context_;
  StyleBook& styles_;
  TextShaper& shaper_;
  PictureCache& pictures_;
  Tree& tree_;
  const BoxStyle* checked_ = nullptr;
};

}  // namespace

void build_tree(const DocumentContext& context, StyleBook& styles, TextShaper& shaper, PictureCache& pictures,
                Tree& tree) {
  tree.nodes.push_back({.block = &context.document.root, .rotate = context.document.rotate});
  TreeBuilder(context, styles, shaper, pictures, tree).build(0, context.head.pitch);
}

}  // namespace platen::layout

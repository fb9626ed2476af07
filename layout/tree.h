#pragma once

#include <deque>
#include <forward_list>
#include <list>
#include <vector>

#include "layout/picture/picture_file.h"
#include "layout/symbol/encoding.h"
#include "layout/symbol/retail.h"
#include "layout/text/text.h"
#include "layout/tracks.h"

namespace platen::layout {

/// A block, and what layout has found out about it.
struct Node {
  /// How much of `content` is known. Finding the words of a text costs more, and is seldom needed.
  enum class Measured : std::uint8_t { Nothing, Lines, Words };

  const Block* block = nullptr;
  const Setting* setting = nullptr;  ///< For the pitch as its content sees it, once turned.
  Range children;
  std::uint32_t item = 0;  ///< Its place among the Tree's texts, grids, pictures or symbols.
  int rotate = 0;
  int column = 0;  ///< Of a table's cell.
  Sides default_padding;

  Measured measured = Measured::Nothing;
  Widths content;

  Sides margin;
  Sides inset;  ///< Border and padding.
  int border = 0;
  int radius = 0;
  int headroom = kEndless;  ///< What a fixed height of its parent leaves for its content.
  Rect box;                 ///< With its border, from the corner of its parent's content.
  int drop = 0;             ///< How far `valign` lowers its content.
  int baseline = kOpen;     ///< The first, from the top of `box`.
  int growth = 0;           ///< How far tall ink has lowered that baseline.

  template <class Kind>
  const Kind* as() const {
    return std::get_if<Kind>(&block->content);
  }
  const BoxStyle& style() const { return *block->box; }
  bool sideways() const { return rotate % 180 != 0; }
  bool absolute() const { return style().x.is_set() || style().y.is_set(); }
  int outer_height() const { return bounded(box.height + margin.down()); }
  Ruler across(int whole = kOpen) const { return {setting->pitch.x_dots_per_mm, setting->ch, whole}; }
  Ruler down(int whole = kOpen) const { return {setting->pitch.y_dots_per_mm, setting->ch, whole}; }
};

/// The columns of a table.
struct Grid {
  std::vector<Track> columns;
  int gap = 0;
  std::vector<Rect> frames;  ///< The areas that grid lines go around.
};

struct SetPicture {
  PictureFacts facts;
  Size size;
};

struct SetSymbol {
  /// A group of a retail caption.
  struct Digits {
    Paragraph paragraph;
    Text text;
    Rect area;
  };

  Encoding encoding;
  int module = 0;
  int module_rows = 0;
  int bar_height = kOpen;  ///< The `height` of a linear code.
  Rect modules;            ///< Within the node's content, as are the other areas.
  Paragraph caption;
  Text caption_text;
  Rect caption_area;
  RetailCaption retail;
  std::list<Digits> digits;  ///< Each text points to its paragraph.
  Rect mark;                 ///< What is cleared for it.
  SetPicture mark_picture;

  Sides quiet_zone() const {
    const Sides quiet = encoding.quiet;
    return {quiet.top * module_rows, quiet.right * module, quiet.bottom * module_rows, quiet.left * module};
  }
};

/// A document being laid out. It is reused from one document to the next, to spare allocations.
struct Tree {
  std::vector<Node> nodes;  ///< The root first. Siblings are adjacent.
  std::vector<Text> texts;
  std::vector<Grid> grids;
  std::vector<SetPicture> pictures;
  std::deque<SetSymbol> symbols;
  std::forward_list<TextStyle> digit_styles;  ///< Of retail captions. The StyleBook points to them.
  TextStore store;

  std::span<Node> children(const Node& node) { return node.children.of(nodes); }
  std::span<const Node> children(const Node& node) const { return node.children.of(nodes); }

  void clear() {
    nodes.clear();
    texts.clear();
    grids.clear();
    pictures.clear();
    symbols.clear();
    digit_styles.clear();
    store.go_back_to({});
  }
};

}  // namespace platen::layout

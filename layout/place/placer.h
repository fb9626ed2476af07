#pragma once

#include <string>

#include "layout/text/compositor.h"
#include "layout/tree.h"

namespace platen::layout {

/// The room that a parent offers a child, margins included.
struct Slot {
  int width = 0;
  int height = kOpen;   ///< If set, the child takes exactly this.
  Size parent;          ///< What percentages refer to; either may be kOpen.
  bool exact = false;   ///< `width` was worked out from the child's own `width`, which now has no more to say.
  bool shrink = false;  ///< With no `width` of its own, the child is as narrow as its content.
  int headroom =
      kEndless;  ///< What a fixed height, at any level above, has left. What has no size of its own keeps to it.
};

/// Gives every node its size and place. Widths come down the tree and heights come up, so each node is placed once;
/// what a node's content needs is measured only when a parent asks, and remembered.
/// The steps for each kind of block are in a file of their own.
class Placer {
 public:
  Placer(const DocumentContext& context, StyleBook& styles, TextShaper& shaper, Compositor& compositor, Tree& tree)
      : context_(context), styles_(styles), shaper_(shaper), compositor_(compositor), tree_(tree) {}

  /// Sets `node.box` as if the slot's corner were at (0, 0).
  void place(Node& node, const Slot& slot);

 private:
  using Measured = Node::Measured;

  // box.cpp
  void resolve_edges(Node& node, int parent_width) const;
  int own_width(const Node& node, const Slot& slot, int room) const;
  Size place_upright(Node& node, const Slot& slot, Size room);
  Size place_sideways(Node& node, const Slot& slot, Size room);
  Size place_inside(Node& node, Size size, bool width_is_given);
  Size place_content(Node& node, Size room, bool width_is_given);
  Size place_text(Node& node, Size room);
  static int headroom_in(const Node& node, Size room) { return room.height != kOpen ? room.height : node.headroom; }
  bool hugs_content(const Node& node) const;
  bool is_linear_code(const Node& node) const {
    return node.as<Symbol>() != nullptr && tree_.symbols[node.item].encoding.linear();
  }
  /// Such as "but custom-plus-ii prints 384".
  std::string but_there_is(int room) const;
  void report_too_wide(const Node& node, std::string_view what, int needed, int room) const;
  void report_too_tall(const Node& node, int needed, int room) const;

  // widths.cpp
  /// With margins. A `width` of the node's own counts only if `own_width_counts`.
  Widths outer_widths(Node& node, Measured detail, bool own_width_counts);
  Widths content_widths(Node& node, Measured detail);
  Widths measure(Node& node, Measured detail);

  // stack.cpp
  Size place_stack(Node& node, Size room);
  /// Places the children that are neither absolute nor shares, and returns the height that they take.
  int place_in_flow(Node& node, Size room);
  int place_absolutely(Node& child, Size room);
  void part_bars(const Node& above, Node& below) const;

  // row.cpp
  /// Appends the tracks of `row` to `tracks_`.
  Range measure_tracks(Node& row, Measured detail);
  Size place_row(Node& node, Size room);
  /// Lowers placed children, by `box.y`, to bring their baselines in line. Returns the height that they then need.
  int align_baselines(std::span<Node> children, VerticalAlign inherited);
  static VerticalAlign valign_of(const Node& child, VerticalAlign inherited);
  static int lowered(VerticalAlign valign, int spare);

  // table.cpp
  void measure_columns(Node& table, Measured detail);
  Size place_table(Node& node, Size room, bool width_is_given);
  void place_cells(Node& row, const Grid& grid, Size room, VerticalAlign valign);
  void stack_rows(Node& table, Size room);
  void fill_rows(Node& table, Grid& grid, VerticalAlign valign);

  // graphics.cpp
  /// A pixel a dot; on an impact head, a half dot. A drawing is as large on paper on any head.
  int natural_width(const Node& picture) const;
  Size place_picture(Node& node, Size room, bool width_is_given);
  Widths symbol_widths(const Node& node);
  Size place_symbol(Node& node, Size room, bool width_is_given);
  int choose_module(const Node& node, Size room, bool width_is_given);

  // symbol_parts.cpp
  const Setting& retail_setting(const Node& node, int module);
  void place_retail_caption(const Node& node, SetSymbol& set);
  void place_mark(const Node& node, SetSymbol& set);

  const DocumentContext& context_;
  StyleBook& styles_;
  TextShaper& shaper_;
  Compositor& compositor_;
  Tree& tree_;
  std::vector<Track> tracks_;  ///< Those of the rows being placed, the innermost last.
};

}  // namespace platen::layout

#pragma once

#include "layout/canvas.h"
#include "layout/picture/picture_cache.h"
#include "layout/tree.h"

namespace platen::layout {

/// Draws a tree that was placed without errors.
class Painter {
 public:
  Painter(const DocumentContext& context, const Tree& tree, PictureCache& pictures)
      : context_(context), tree_(tree), pictures_(pictures) {}

  /// (x, y) is the corner of the content of the node's parent.
  void paint(const Node& node, int x, int y, const Canvas& canvas);

 private:
  void paint_upright(const Node& node, Rect box, const Canvas& canvas);
  void paint_content(const Node& node, Rect area, const Canvas& canvas);
  void paint_watching_for_overlap(const Node& node, int x, int y, const Canvas& canvas);
  void paint_table(const Node& node, Rect area, const Canvas& canvas);
  void paint_picture(const Node& node, Rect area, const Canvas& canvas);

  // symbol_painter.cpp
  void paint_symbol(const Node& node, Rect area, const Canvas& canvas);
  void paint_retail_caption(const SetSymbol& set, Rect area, const Canvas& canvas);
  void paint_mark(const Node& node, Rect area, const Canvas& canvas);

  const DocumentContext& context_;
  const Tree& tree_;
  PictureCache& pictures_;
};

}  // namespace platen::layout

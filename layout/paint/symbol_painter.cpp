// The part of Painter that draws symbols.

#include "layout/paint/painter.h"
#include "layout/symbol/qr_mark.h"
#include "layout/text/text_painter.h"

namespace platen::layout {

/// A symbol is black on white on any ground, since many scanners read nothing else. To their red light, red ink is
/// as white as the paper.
void Painter::paint_symbol(const Node& node, Rect area, const Canvas& canvas) {
  const SetSymbol& set = tree_.symbols[node.item];
  const Symbol& symbol = *node.as<Symbol>();
  const Encoding& encoding = set.encoding;
  const Rect box = moved(set.modules, area.x, area.y);
  const Sides quiet = set.quiet_zone();
  const int module = set.module;
  const bool is_retail = symbol.caption == Caption::Retail;
  const int below = is_retail ? kRetailCaptionModules * set.module_rows : quiet.bottom;
  canvas.dots().fill(inset(box, {-quiet.top, -quiet.right, -below, -quiet.left}), Ink::White);
  const Canvas black_on_white{canvas.page, canvas.paper, false, canvas.upright};
  black_on_white.draw(encoding.modules.scaled(module, box.height / encoding.modules.height()), box.x, box.y);
  if (is_retail) paint_retail_caption(set, area, black_on_white);
  if (symbol.mark) paint_mark(node, area, black_on_white);
  // A printer's own encoder is given only the text, so it would leave out an ECI, or take a bracket for an identifier.
  const bool suits_printer = canvas.upright && !canvas.inverted && encoding.data.plain && !is_retail && !symbol.mark;
  canvas.page.symbols.push_back(
      {box, symbol.type, encoding.data.text, module, symbol.level, suits_printer, node.block->source});
  paint_text(set.caption_text, tree_.store, moved(set.caption_area, area.x, area.y), canvas);
}

void Painter::paint_retail_caption(const SetSymbol& set, Rect area, const Canvas& canvas) {
  const Rect box = moved(set.modules, area.x, area.y);
  for (const auto [first, end] : set.retail.long_bars) {
    const Bitmap bars = set.encoding.modules.cropped({first, 0, end - first, 1});
    canvas.draw(bars.scaled(set.module, kRetailGuardModules * set.module_rows), box.x + first * set.module,
                box.bottom());
  }
  const RetailCaption::Stretch add_on = set.retail.add_on_bars;
  canvas.dots().fill({box.x + add_on.first * set.module, box.y, (add_on.end - add_on.first) * set.module,
                      kRetailCaptionModules * set.module_rows},
                     Ink::White);
  for (const SetSymbol::Digits& group : set.digits) {
    paint_text(group.text, tree_.store, moved(group.area, area.x, area.y), canvas);
  }
}

void Painter::paint_mark(const Node& node, Rect area, const Canvas& canvas) {
  const SetSymbol& set = tree_.symbols[node.item];
  const Picture& picture = node.as<Symbol>()->mark->picture;
  const Rect box = moved(set.mark, area.x, area.y);
  canvas.dots().fill(box, Ink::White);
  if (!picture.file) return canvas.draw(swiss_cross({box.width, box.height}), box.x, box.y);
  try {
    const Bitmap& dots = pictures_.dots(picture, set.mark_picture.size).dots;
    canvas.draw(dots, box.x + (box.width - dots.width()) / 2, box.y + (box.height - dots.height()) / 2);
  } catch (const Error& error) {
    context_.report(error, node.block->source);
  }
}

}  // namespace platen::layout

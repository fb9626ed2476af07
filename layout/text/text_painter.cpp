#include "layout/text/text_painter.h"

#include <algorithm>

namespace platen::layout {
namespace {

constexpr char32_t kFirstEastAsian = 0x2E80;

/// Draws the pieces of one line.
class LinePainter {
 public:
  LinePainter(const TextStore& store, const Canvas& canvas, Rect box, int baseline)
      : store_(store), canvas_(canvas), page_(canvas.page), box_(box), baseline_(baseline) {}

  void paint(const Piece& piece) {
    const Rect area{box_.x + piece.x, box_.y, piece.width * piece.repeats, box_.height};
    const Canvas coloured = canvas_.in(piece.run.setting->style->color);
    if (piece.run.invert) coloured.fill(area);
    const Canvas canvas = piece.run.invert ? coloured.reversed() : coloured;
    const auto glyphs = piece.run.glyphs.of(store_.glyphs);
    font_ = nullptr;
    int pen = area.x;
    for (int repeat = 0; repeat < piece.repeats; ++repeat) {
      for (std::size_t index = 0; index < glyphs.size(); ++index) {
        const fonts::ShapedGlyph& shaped = glyphs[piece.run.rtl() ? glyphs.size() - 1 - index : index];
        if (!shaped.glyph->blank()) paint_glyph(shaped, pen, *piece.run.setting, canvas);
        pen += shaped.advance;
      }
    }
    decorate(*piece.run.setting, area, canvas);
  }

 private:
  /// An ideograph that stands in for the printer's may have to come down a dot to lie in its cell.
  int top_of(const fonts::ShapedGlyph& shaped, const Setting& setting) const {
    const int top = baseline_ - setting.raise - shaped.rise - shaped.glyph->top;
    const fonts::Cell cell = setting.typeface->spec().cell;
    if (shaped.advance != 2 * cell.width || shaped.character < kFirstEastAsian || !setting.is_resident()) return top;
    return std::max(std::min(top, baseline_ + cell.descent - shaped.glyph->dots.height()), baseline_ - cell.ascent);
  }

  void paint_glyph(const fonts::ShapedGlyph& shaped, int pen, const Setting& setting, const Canvas& canvas) {
    const fonts::Glyph& glyph = *shaped.glyph;
    // Ink that overhangs its advance at the paper's edge is moved in rather than lost.
    const int width = glyph.dots.width();
    const int left = std::max(std::min(pen + shaped.dx + glyph.left, canvas.paper.right() - width), canvas.paper.x);
    const int top = top_of(shaped, setting);
    canvas.draw(glyph.dots, left, top);
    if (shaped.advance == 0) return;

    // A reversed character would bring a black ground with it.
    const bool resident = setting.is_resident() && canvas.upright && !setting.style->strike &&
                          !(canvas.inverted && canvas.has_red()) &&
                          keeps_to_cells(shaped, pen, {left, top, width, glyph.dots.height()}, setting);
    if (glyph.font != font_ || resident != (page_.runs.back().resident.scale > 0))
      begin_run(*glyph.font, setting, canvas, top, resident);
    GlyphRun& run = page_.runs.back();
    run.ink_top = std::min(run.ink_top, top);
    run.ink_bottom = std::max(run.ink_bottom, top + glyph.dots.height());
    ++run.glyph_count;
    page_.glyphs.push_back({static_cast<std::int16_t>(pen), shaped.advance, static_cast<std::int16_t>(left),
                            static_cast<std::int16_t>(left + width), shaped.missing ? 0 : shaped.character});
  }

  /// Whether a character of the printer's, in one cell or two, would cover all of the glyph's `ink`. That holds for
  /// every glyph of `mono`, but not of the fonts that it falls back on.
  bool keeps_to_cells(const fonts::ShapedGlyph& shaped, int pen, Rect ink, const Setting& setting) const {
    const fonts::Cell cell = setting.typeface->spec().cell;
    if (shaped.glyph->font == &setting.typeface->primary()) return true;
    return (shaped.advance == cell.width || shaped.advance == 2 * cell.width) && ink.x >= pen &&
           ink.right() <= pen + shaped.advance && ink.y >= baseline_ - cell.ascent &&
           ink.bottom() <= baseline_ + cell.descent;
  }

  void begin_run(const fonts::Font& font, const Setting& setting, const Canvas& canvas, int ink_top, bool resident) {
    font_ = &font;
    GlyphRun run{baseline_ - setting.raise, font.em().down, ink_top, ink_top,
                 static_cast<std::uint32_t>(page_.glyphs.size())};
    run.ink = canvas.plane();
    if (resident) {
      run.resident = {.scale = setting.resident.down,
                      .top = baseline_ - setting.typeface->spec().cell.ascent,
                      .bold = setting.style->bold,
                      .underline = setting.style->underline,
                      .invert = canvas.inverted,
                      .across = setting.resident.across,
                      .small = setting.resident.small};
    }
    page_.runs.push_back(run);
  }

  void decorate(const Setting& setting, Rect area, const Canvas& canvas) {
    if (!setting.style->underline && !setting.style->strike) return;
    const int thickness = std::max(1, (setting.em() + 4) / 12);
    const int baseline = baseline_ - setting.raise;
    const auto stroke = [&](int y) {
      canvas.fill({area.x, std::min(y, area.bottom() - thickness), area.width, thickness});
    };
    if (setting.style->underline) stroke(baseline + std::max(1, setting.em() / 10));
    if (setting.style->strike) stroke(baseline - setting.em() * 3 / 10 - (thickness + 1) / 2);
  }

  const TextStore& store_;
  const Canvas& canvas_;
  Page& page_;
  Rect box_;
  int baseline_;
  const fonts::Font* font_ = nullptr;  ///< Of the page's last run, while that is still open.
};

/// How far the ink of the glyph at one end of `piece` reaches past that end.
int overhang(const Piece& piece, const TextStore& store, bool left_end) {
  if (piece.run.glyphs.empty()) return 0;
  const auto glyphs = piece.run.glyphs.of(store.glyphs);
  const fonts::ShapedGlyph& shaped = left_end != piece.run.rtl() ? glyphs.front() : glyphs.back();
  const int ink_left = shaped.dx + shaped.glyph->left;
  return std::max(left_end ? -ink_left : ink_left + shaped.glyph->dots.width() - shaped.advance, 0);
}

/// Where the line starts once it is on the printer's cells, or its overhanging ink is inside `area`, as far as
/// `area` allows.
int settled_x(const Line& line, const TextStore& store, Rect area) {
  const int x = area.x + line.box.x;
  const int last_x = area.right() - line.box.width;
  const auto pieces = line.pieces.of(store.pieces);
  if (pieces.empty()) return x;
  for (const Piece& piece : pieces) {
    const Setting& setting = *piece.run.setting;
    const int cell = setting.grid;
    if (cell == 0) continue;
    const int snapped = x - (x + piece.x) % cell;
    if (snapped >= area.x || (setting.style->on_grid && snapped >= 0)) return snapped;
    return snapped + cell <= last_x ? snapped + cell : x;
  }
  const TextStyle& style = *pieces.front().run.setting->style;
  if (!style.italic && pieces.front().run.setting->typeface->primary().face().is_mono()) return x;
  const int least = area.x + overhang(pieces.front(), store, true);
  const int most = last_x - overhang(pieces.back(), store, false);
  return least <= most ? std::clamp(x, least, most) : x;
}

}  // namespace

std::int64_t ink_area(const Text& text, const TextStore& store) {
  std::int64_t area = 0;
  for (const Line& line : text.lines.of(store.lines)) {
    for (const Piece& piece : line.pieces.of(store.pieces)) {
      for (const fonts::ShapedGlyph& shaped : piece.run.glyphs.of(store.glyphs)) {
        area += std::int64_t{shaped.glyph->dots.width()} * shaped.glyph->dots.height() * piece.repeats;
      }
    }
  }
  return area;
}

void paint_text(const Text& text, const TextStore& store, Rect area, const Canvas& canvas) {
  Page& page = canvas.page;
  for (const Line& line : text.lines.of(store.lines)) {
    const Rect box{settled_x(line, store, area), area.y + line.box.y, line.box.width, line.box.height};
    LinePainter painter(store, canvas, box, box.y + line.ascent);
    for (const Piece& piece : line.pieces.of(store.pieces)) painter.paint(piece);

    const auto start = static_cast<std::uint32_t>(page.text.size());
    page.text += line.text;
    for (int repeat = 0; repeat < line.ending_repeats; ++repeat) page.text += line.ending;
    page.lines.push_back(
        {box, box.y + line.ascent, start, static_cast<std::uint32_t>(page.text.size() - start), text.source});
  }
}

}  // namespace platen::layout

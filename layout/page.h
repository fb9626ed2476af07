#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/label_stock.h"
#include "core/planes.h"
#include "core/source.h"
#include "core/units.h"

/// What passes between layout and targets. This is the only header of layout/ that targets/ may include.
namespace platen::layout {

struct CellSize {
  int width = 0;
  int height = 0;
  bool operator==(const CellSize&) const = default;
};

/// The printer's own font, as far as layout must know it.
struct ResidentFont {
  CellSize cell;
  int largest_scale = 1;
  CellSize small_cell;  ///< Of a second, smaller font; empty if none may be used.
  bool bold = true;
  bool underline = true;
  bool reverse = true;
  bool one_size_a_line = false;  ///< The characters and spaces of a line are all of one width.
  /// Whether it can print a character, in one cell or, for an East Asian one, in two. Any thread may ask.
  std::function<bool(char32_t)> has = [](char32_t character) { return character >= ' ' && character <= '~'; };
};

/// One of the sizes of the printer's own font.
struct ResidentSize {
  int across = 0;  ///< Times the cell's width; 0: no such size.
  int down = 0;
  bool small = false;  ///< In `ResidentFont::small_cell`.
  bool operator==(const ResidentSize&) const = default;
};

/// All that layout knows of a printer.
struct Head {
  std::string name;  ///< For messages only.
  int width = 0;
  Pitch pitch;
  bool label_sensor = false;
  /// Set for `--native` and `--draft`: the font `mono`, at the sizes that this font has, then keeps to its cells.
  std::optional<ResidentFont> resident;
  int inks = 1;                     ///< 2: it prints red too.
  bool places_labels = false;       ///< The printer puts a label where its stock runs, so it is laid out from dot 0.
  int longest_label = 0;            ///< In rows; 0: no limit.
  bool draft = false;               ///< All text that `resident` can show is set in it.
  bool keeps_default_dots = false;  ///< Body text matches the printer's own font in dots, however fine those are.
  /// It strikes a ribbon with pins, at about 80 dpi. A template's dots are then its half dots; see layout/impact.h.
  bool impact = false;
  std::vector<LabelStock> stocks;  ///< Those that a document's size chooses among; most models have none.
  bool is_stock_named = false;     ///< There is one, which the user has chosen.

  /// Sizes that a template leaves open, such as those of body text and of a barcode's modules, are counted in dots of
  /// 203 dpi. This is what to multiply them by along an axis, so that they are as large on paper on a finer head.
  /// On an impact head they are counted in half dots, which gives the 33 or so columns of its own font.
  double default_scale(double dots_per_mm) const {
    constexpr double kUsual = 8;
    constexpr double kFinestUnscaled = 9;
    if (impact) return dots_per_mm / (2 * pitch.x_dots_per_mm);
    return keeps_default_dots || dots_per_mm <= kFinestUnscaled ? 1 : dots_per_mm / kUsual;
  }
  int default_dots(int usual_dots, double dots_per_mm) const {
    const double scale = default_scale(dots_per_mm);
    return scale == 1 ? usual_dots : to_dots(usual_dots * scale);
  }
};

enum class Cut : std::uint8_t { None, Partial, Full };

/// Something done when the paper has been printed down to row `y`.
struct Action {
  enum class Kind : std::uint8_t { Cut, Drawer, Beep };
  Kind kind = Kind::Cut;
  int y = 0;
  Cut cut = Cut::Partial;
  int pin = 2;
  int milliseconds = 100;
  int count = 1;
  Location source;
};

/// Where one glyph lies. It is a hint: a planner that ignores it prints the same dots in more bytes.
struct PlacedGlyph {
  std::int16_t x = 0;  ///< The left end of its advance.
  std::int16_t advance = 0;
  std::int16_t ink_left = 0;  ///< Its black dots lie in the columns from `ink_left` up to `ink_right`.
  std::int16_t ink_right = 0;
  char32_t character = 0;  ///< What it shows, if that is exactly one character; otherwise 0.
};

/// How the printer's own font would set a run.
struct ResidentStyle {
  int scale = 0;  ///< Times the cell's height; 0: the run is not on resident cells.
  int top = 0;    ///< The row at which its cells start. Each glyph's ink lies inside its cell.
  bool bold = false;
  bool underline = false;
  bool invert = false;  ///< White on black.
  int across = 1;       ///< Times the cell's width.
  bool small = false;   ///< In `ResidentFont::small_cell`.
};

/// Glyphs of one font and size on one baseline, from left to right; white space and marks are left out.
/// Text turned by 180 degrees has runs too, never resident; text turned by 90 or 270 has none.
struct GlyphRun {
  int baseline = 0;  ///< The first row below the feet of the letters.
  int em = 0;        ///< The font size in dots.
  int ink_top = 0;
  int ink_bottom = 0;
  std::uint32_t first_glyph = 0;  ///< In `Page::glyphs`.
  std::uint32_t glyph_count = 0;
  ResidentStyle resident;
  int ink = kBlackInk;
};

/// One laid-out line of one paragraph.
struct TextLine {
  Rect box;
  int baseline = 0;
  std::uint32_t text_start = 0;  ///< In `Page::text`, in logical order.
  std::uint32_t text_size = 0;
  Location source;
  int rotation = 0;  ///< Clockwise degrees.
};

enum class Symbology : std::uint8_t {
  Code128,
  Gs1_128,
  Ean13,
  Ean8,
  UpcA,
  UpcE,
  Code39,
  Code93,
  Itf,
  Codabar,
  DataBar,
  Pdf417,
  DataMatrix,
  Gs1DataMatrix,
  Aztec,
  Gs1Qr,
  MaxiCode,
  Qr,
};

struct PlacedSymbol {
  Rect box;  ///< The modules alone: no quiet zone, no caption.
  Symbology type = Symbology::Code128;
  std::string data;  ///< With its check digit, where the type shows one.
  int module = 0;
  char level = 'M';
  bool upright = true;  ///< A printer could draw it: not turned, black on white, of even bars and plain bytes.
  Location source;
};

/// The place of one element.
struct Region {
  Rect box;
  Location source;
  bool picture = false;
};

/// Present on the page of a label.
struct LabelPitch {
  double rows = 0;  ///< From this label's top to the next one's, not rounded.
  double height_mm = 0;
  double gap_mm = 0;
  int width = 0;           ///< In dots, of all the labels that lie side by side.
  int across = 1;          ///< How many those are. Layout fills only the first, and the pipeline puts pages together.
  double column_step = 0;  ///< From one's left edge to the next one's, in dots and not rounded.

  bool operator==(const LabelPitch&) const = default;
};

/// One document, painted: as wide as the head, and for a label as long as the label without its gap.
struct Page {
  Planes dots;  ///< A plane for each ink of the head. No dot is in two.
  /// In order of `y`. The document's own cut is the last, at the last row. No cut follows blank paper only.
  std::vector<Action> actions;
  std::optional<LabelPitch> label;
  Location source;
  /// One of `Head::stocks`. The dots that can be printed on it start at the page's first, and a die-cut label has all
  /// its rows.
  std::optional<LabelStock> stock;
  int copies = 1;  ///< More only for a label without a cut inside it, on a model that counts copies.

  std::vector<GlyphRun> runs;  ///< In any order.
  std::vector<PlacedGlyph> glyphs;
  std::vector<TextLine> lines;  ///< In the order of the document.
  std::string text;
  std::vector<PlacedSymbol> symbols;
  std::vector<Region> regions;  ///< An element before those inside it.
  int documents = 1;            ///< More than one when labels have been put side by side.

  bool is_die_cut() const { return stock && stock->is_die_cut(); }
};

}  // namespace platen::layout

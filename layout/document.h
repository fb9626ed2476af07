#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/source.h"
#include "layout/page.h"

/// A template bound to one record: no expressions, loops or classes are left, and inheritance is worked out.
/// Lengths keep their units, since they depend on the head.
namespace platen::layout {

enum class Unit : std::uint8_t {
  Unset,
  Dots,
  Millimetres,  ///< Inches and points too.
  Percent,      ///< Of the parent's content box; for `size` and `line_height`, stored as Times instead.
  Ch,           ///< Digits of the current font.
  Times,        ///< `size`: times the body size. `line_height`: times the font size, as in CSS.
  Auto,
  Share,  ///< `*`, `2*`
};

struct Length {
  double value = 0;
  Unit unit = Unit::Unset;

  bool is_set() const { return unit != Unit::Unset; }
  bool operator==(const Length&) const = default;
};

enum class Align : std::uint8_t { Start, End, Left, Center, Right, Justify };
enum class VerticalAlign : std::uint8_t { Top, Middle, Bottom, Baseline };
enum class Direction : std::uint8_t { Auto, LeftToRight, RightToLeft };
enum class Color : std::uint8_t { Black, Red };
enum class Shift : std::uint8_t { None, Superscript, Subscript };

/// The inherited properties. The views point into the template or into `Document::storage`.
struct TextStyle {
  std::string_view font = "mono";
  std::string_view lang;      ///< BCP 47; the root's `locale` unless set.
  std::string_view features;  ///< OpenType features, split by commas or spaces, in HarfBuzz's syntax.
  Length size{1, Unit::Times};
  Length line_height;
  Length letter_spacing;
  Align align = Align::Start;
  Direction dir = Direction::Auto;
  Shift shift = Shift::None;
  Color color = Color::Black;
  bool bold = false;
  bool italic = false;
  bool underline = false;
  bool strike = false;
  /// Set by a draft, never by a template: the size of the printer's own font that stands in for `size`.
  ResidentSize resident;
  bool on_grid = false;  ///< Likewise: its lines start on a cell, even if that lies a little left of their block.

  bool operator==(const TextStyle&) const = default;
};

struct Edges {
  Length top, right, bottom, left;
};

/// The properties of any block. `width` and `height` include padding and border, but not margin.
struct BoxStyle {
  Length width, height;
  Length x, y;  ///< Either one places the block absolutely.
  Edges margin, padding;
  Length border, radius;
  int rotate = 0;  ///< Clockwise degrees.
  bool invert = false;
};

/// Text of one style, up to byte `end` of its paragraph.
struct Span {
  std::uint32_t end = 0;
  const TextStyle* style = nullptr;
  bool isolated = false;  ///< One data value, or a <span dir>: it cannot reorder its neighbours.
  bool invert = false;
  Location source;
  bool has_value = false;  ///< Some of it comes from a {{ }}.
  bool continues = false;  ///< It is the span before it, going on in another style, and is ordered with that.
};

/// Wrap is Ellipsis, with leave to break a word that is longer than a line.
enum class Overflow : std::uint8_t { Ellipsis, Shrink, Clip, Wrap };

/// `text` is well-formed UTF-8 whose white space is already collapsed: every space in it counts, a line feed is a
/// forced break, and a tab occurs only under `whitespace="pre"`. It has no other control character.
struct Paragraph {
  std::string text;
  std::vector<Span> spans;
  int max_lines = 0;  ///< 0: no limit.
  Overflow overflow = Overflow::Ellipsis;
  std::string_view leader;
  Length min_size;  ///< No text of it may be smaller, as `TextStyle::size` counts.
};

struct Block;

/// <box>, a <td> that holds blocks, and the root.
struct Stack {
  std::vector<Block> children;
};

struct Row {
  std::vector<Block> children;
  Length gap{1, Unit::Ch};
};

/// A <tr>. Its cells are Paragraph or Stack blocks.
struct TableRow {
  std::vector<Block> cells;
};

/// The block's `border` draws the grid.
struct Table {
  std::vector<Length> columns;  ///< Empty: equal shares, as many as the widest row needs.
  std::vector<Block> rows;      ///< TableRow blocks.
  Length gap{1, Unit::Ch};
};

enum class RuleStyle : std::uint8_t { Solid, Dashed, Dotted, Double };

struct Rule {
  RuleStyle style = RuleStyle::Solid;
  Length thickness;  ///< Unset: the head's default.
};

struct Space {};

enum class Dither : std::uint8_t { Auto, Threshold, FloydSteinberg, Atkinson, Ordered };

struct Picture {
  SourcePtr file;  ///< Still encoded. The same file gives the same pointer, so it can key a cache.
  Dither dither = Dither::Auto;
};

enum class Caption : std::uint8_t { Default, Below, Above, None, Retail };

/// Whether the data ends in its check digit. Auto goes by the number of digits.
enum class CheckDigit : std::uint8_t { Auto, Add, Included, None };

/// The bytes of a symbol's data that one value gave. The template wrote the rest.
struct ValueBytes {
  std::size_t first = 0;
  std::size_t end = 0;
  bool joined = false;  ///< To what stands before it, by `~`.
};

/// What stands in the middle of a QR code.
struct Mark {
  Picture picture;  ///< With no file, it is the Swiss cross.
  Length size;
};

/// Where a MaxiCode says that its parcel goes.
struct Destination {
  std::optional<std::string_view> postcode;
  std::optional<int> country, service;

  bool is_given() const { return postcode || country || service; }
};

/// <barcode> and <qr>. The block's `height` is the height of a linear code's bars.
struct Symbol {
  Symbology type = Symbology::Code128;
  std::string data;
  int module = 0;  ///< In dots; 0: chosen by layout.
  char level = 'M';
  Caption caption = Caption::Default;
  std::string_view data_name;  ///< For messages: the expression that gave the data, such as "order.id". May be empty.
  CheckDigit check_digit = CheckDigit::Auto;
  std::string_view character_set;  ///< Such as "iso-8859-1". Empty: not stated, and so UTF-8.
  bool omits_eci = false;
  std::vector<ValueBytes> values;  ///< In order.
  std::string origin;              ///< A hint that names the item of a list which it is for. May be empty.
  std::optional<Mark> mark;
  Destination destination;
};

struct Block {
  Location source;  ///< The element's "<name".
  const TextStyle* style = nullptr;
  const BoxStyle* box = nullptr;        ///< Never null.
  std::optional<VerticalAlign> valign;  ///< Of a row's children; a cell's falls back to its <tr>'s, then the table's.
  int colspan = 1;
  int rowspan = 1;
  /// An Action stands only in the root Stack of a receipt or label; its `y` is not set yet.
  std::variant<Paragraph, Stack, Row, Table, TableRow, Rule, Space, Picture, Symbol, Action> content;
};

/// A <font> element. The other files may be null.
struct FontFamily {
  std::string name;
  SourcePtr regular, bold, italic, bold_italic;
  int index = 0;  ///< The face within a collection.
  Location source;
};

/// The stock of a <label>.
struct Stock {
  Length width, height, gap;
  Align align = Align::Center;  ///< Where the label lies on the head.
  int across = 1;               ///< Labels side by side, each of `width`.
  Length column_gap;
};

struct Document {
  /// A Stack with the root element's padding, border and so on. A label's size is in `label`, not in its box.
  Block root;
  std::optional<Stock> label;
  int rotate = 0;
  /// As the root's `cut` says. Unset on a label that does not say: layout then decides from the gap and the head.
  std::optional<Cut> cut;
  std::vector<FontFamily> fonts;
  /// Owns the styles and strings that the blocks point to, where the template does not.
  std::shared_ptr<const void> storage;
  bool is_repeat = false;  ///< A further copy of the document before it, alike in every dot.
};

}  // namespace platen::layout

#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

/// The elements and attributes of the language, as data. The parser's checks and suggestions and the XSD all come
/// from these tables.
namespace platen::front {

// clang-format off
/// What an attribute sets. Attributes of one name may set different things on different elements.
enum class Property {
  // Read by the parser.
  For, If, Name, Value, Version, Copies, DocumentName, Messages,
  // Inherited.
  Font, Size, Bold, Italic, Underline, Strike, Align, LineHeight, LetterSpacing, Features, Dir, Lang, WhiteSpace,
  Color, BoldWords, Shift,
  // Of a box.
  Width, Height, X, Y, Margin, MarginTop, MarginRight, MarginBottom, MarginLeft, Padding, PaddingTop, PaddingRight,
  PaddingBottom, PaddingLeft, Border, Radius, Rotate, Invert,
  // Of single elements.
  Class, Locale, Currency, Timezone, Cut, PageRotate, StockWidth, StockHeight, StockGap, StockAlign, Lines, Overflow,
  Leader, Gap, VerticalAlign, Columns, ColumnSpan, RowSpan, RuleStyle, Thickness, Source, BoldSource, ItalicSource,
  BoldItalicSource, Index, Dither, Stored, Symbology, Module, Level, Caption, CheckDigit, Encoding, Pin, Duration, Count,
  MinSize, Across, ColumnGap, Mark, MarkSize, Postcode, Country, Service,
};
// clang-format on

constexpr bool is_inherited(Property property) { return property >= Property::Font && property <= Property::Shift; }
constexpr bool is_of_box(Property property) { return property >= Property::Width && property <= Property::Invert; }

enum class ValueKind {
  Flag,
  Keyword,
  Integer,
  Length,       ///< Dots, mm, cm, in, pt, % or ch; not negative.
  Offset,       ///< A Length that may be negative.
  Extent,       ///< A Length, `auto` or a share.
  PaperLength,  ///< Dots, mm, cm, in or pt.
  Size,
  LineHeight,
  Padding,  ///< One to four of Length.
  Margin,   ///< One to four of Length or `auto`.
  Columns,  ///< Any number of Extent.
  Duration,
  Encoding,  ///< One of its choices, or a character set and then the last of them, no-eci.
  Text,
  Words,  ///< Text on any number of lines, in which a {{ }} may give a list.
  Language,
  Features,
  Locale,
  Currency,
  Timezone,
  Path,
  Code,  ///< A name, an expression or a loop: never interpolated.
};

struct AttributeSpec {
  std::string_view name;
  Property property = Property::Name;
  ValueKind kind = ValueKind::Text;
  std::string_view description;
  /// Of a Keyword, split by spaces. They stand for the numbers from `least` on, which are layout's enumerators.
  std::string_view choices;
  int least = 0;
  int most = 0;
  bool required = false;
};

enum class Tag : std::uint8_t {
  Receipt,
  Label,
  Part,
  Text,
  Row,
  Box,
  Table,
  TableRow,
  Cell,
  Rule,
  Space,
  Image,
  Barcode,
  Qr,
  Cut,
  Drawer,
  Beep,
  Span,
  Break,
  Group,
  Else,
  Let,
  Include,
  Style,
  Font,
  Characters,  ///< The text between tags.
};

/// A set of the kinds of node below.
using Roles = std::uint16_t;
inline constexpr Roles kRootRole = 1, kActionRole = 2, kBlockRole = 4, kInlineRole = 8, kRowRole = 16, kCellRole = 32,
                       kCharactersRole = 64, kLetRole = 128, kLogicRole = 256, kDefinitionRole = 512;
/// As content: whatever the element's parent may hold.
inline constexpr Roles kSameAsParent = 0x8000;

struct ElementSpec {
  std::string_view name;
  Tag tag = Tag::Group;
  Roles role = 0;
  Roles content = 0;
  std::string_view description;
  /// Where two have an attribute of one name, the earlier counts.
  std::array<std::span<const AttributeSpec>, 6> attribute_sets;
  /// What the element's name itself sets, as <b> sets bold.
  Property implied_property = Property::Name;
  int implied_value = 0;  ///< 0: nothing.

  const AttributeSpec* find_attribute(std::string_view attribute) const;
  std::vector<const AttributeSpec*> attributes() const;
};

std::span<const ElementSpec> all_elements();
const ElementSpec* find_element(std::string_view name);

}  // namespace platen::front

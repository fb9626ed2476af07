#include "compiler/template/vocabulary.h"

#include <algorithm>

#include "core/limits.h"

namespace platen::front {
namespace {

using P = Property;
using K = ValueKind;

constexpr AttributeSpec required(AttributeSpec spec) {
  spec.required = true;
  return spec;
}

constexpr std::string_view kAligns = "start end left center right justify";
constexpr std::string_view kCuts = "none partial full";
constexpr std::string_view kTurns = "0 90 180 270";
constexpr int kMostCells = 1000;

// clang-format off
constexpr AttributeSpec kLogic[] = {
  {"for", P::For, K::Code, "Repeats the element: \"item in items\", or \"key, value in object\"."},
  {"if", P::If, K::Code, "Keeps the element only if this is true; beside 'for', it picks the items."},
};

constexpr AttributeSpec kInherited[] = {
  {"class", P::Class, K::Text, "Names of <style> elements, split by spaces; a later one wins."},
  {"font", P::Font, K::Text, "mono, sans, or the name of a <font>."},
  {"size", P::Size, K::Size, "A multiple of the body size, or a length in pt, mm or dots."},
  {"bold", P::Bold, K::Flag, "Heavy letters."},
  {"bold-words", P::BoldWords, K::Words, "Words or phrases to set in bold, split by commas: \"milk, wheat flour, egg*\"."},
  {"italic", P::Italic, K::Flag, "Slanted letters."},
  {"underline", P::Underline, K::Flag, "A line under the text."},
  {"strike", P::Strike, K::Flag, "A line through the text."},
  {"color", P::Color, K::Keyword, "red on a printer with two colours; black on any other.", "black red"},
  {"align", P::Align, K::Keyword, "Places lines, pictures and symbols in their room.", kAligns},
  {"line-height", P::LineHeight, K::LineHeight, "A length; a bare number up to 4 is a multiple of the font size."},
  {"letter-spacing", P::LetterSpacing, K::Offset, "Added after each character."},
  {"features", P::Features, K::Features, "OpenType features, such as \"smcp -liga\"."},
  {"dir", P::Dir, K::Keyword, "The reading direction; rtl also mirrors rows and tables.", "auto ltr rtl"},
  {"lang", P::Lang, K::Language, "The text's language, which chooses letter forms and line breaks."},
  {"whitespace", P::WhiteSpace, K::Keyword, "pre keeps spaces and line breaks as written.", "normal pre"},
};

constexpr AttributeSpec kInvert = {"invert", P::Invert, K::Flag, "White on black."};
constexpr AttributeSpec kSpan[] = {kInvert};

constexpr AttributeSpec kBox[] = {
  {"width", P::Width, K::Extent, "With padding and border. In a row also auto, or a share such as 2*."},
  {"height", P::Height, K::Extent, "With padding and border; * takes what is left of a fixed height."},
  {"margin", P::Margin, K::Margin, "Room outside the border: one to four lengths, in the order of CSS."},
  {"margin-top", P::MarginTop, K::Length, "One side of the margin."},
  {"margin-right", P::MarginRight, K::Length, "One side of the margin."},
  {"margin-bottom", P::MarginBottom, K::Length, "One side of the margin."},
  {"margin-left", P::MarginLeft, K::Length, "One side of the margin."},
  {"padding", P::Padding, K::Padding, "Room inside the border: one to four lengths, in the order of CSS."},
  {"padding-top", P::PaddingTop, K::Length, "One side of the padding."},
  {"padding-right", P::PaddingRight, K::Length, "One side of the padding."},
  {"padding-bottom", P::PaddingBottom, K::Length, "One side of the padding."},
  {"padding-left", P::PaddingLeft, K::Length, "One side of the padding."},
  {"border", P::Border, K::Length, "The thickness of a frame, or of a table's grid."},
  {"radius", P::Radius, K::Length, "Rounds the corners."},
  kInvert,
};

constexpr AttributeSpec kPlace[] = {
  {"x", P::X, K::Offset, "Places the block from the left of a label or of a box with a height."},
  {"y", P::Y, K::Offset, "Places the block from the top of a label or of a box with a height."},
  {"rotate", P::Rotate, K::Keyword, "Turns the block clockwise.", kTurns},
};

constexpr AttributeSpec kRoot[] = {
  {"version", P::Version, K::Code, "The version of the language: 1."},
  {"locale", P::Locale, K::Locale, "How numbers, money and dates are written; en-US by default."},
  {"messages", P::Messages, K::Code, "The file of translations for the filter t."},
  {"currency", P::Currency, K::Currency, "The ISO 4217 code for the filter money; by default the locale's."},
  {"timezone", P::Timezone, K::Timezone, "The zone in which to print times; by default they print as written."},
  {"cut", P::Cut, K::Keyword, "The cut that ends each document.", kCuts},
  {"name", P::DocumentName, K::Text, "Names the document: for {document} in a file's name, and for its printer."},
  {"copies", P::Copies, K::Integer, "Repeats the document, with copy.index and copy.count.", "", 0, limits::kCopies},
};

constexpr AttributeSpec kReceipt[] = {{"rotate", P::PageRotate, K::Keyword, "180 prints upside down.", "0 180"}};

constexpr AttributeSpec kLabel[] = {
  required({"width", P::StockWidth, K::Length, "The label's size across the paper; 100% is the whole head.", "", 1}),
  required({"height", P::StockHeight, K::PaperLength, "The label's size along the paper.", "", 1}),
  {"gap", P::StockGap, K::PaperLength, "The distance between two labels."},
  {"across", P::Across, K::Integer, "How many labels the stock has side by side.", "", 1, limits::kLabelsAcross},
  {"column-gap", P::ColumnGap, K::PaperLength, "The distance between two labels that lie side by side."},
  {"align", P::StockAlign, K::Keyword, "Where the label lies on the head; not inherited.", "start end left center right"},
  {"rotate", P::PageRotate, K::Keyword, "Turns the content clockwise.", kTurns},
};

constexpr AttributeSpec kParagraph[] = {
  {"lines", P::Lines, K::Integer, "The most lines that the text may take.", "", 1, 100'000},
  {"overflow", P::Overflow, K::Keyword, "For text that needs more than 'lines', or than one; wrap lets long words break.",
   "ellipsis shrink clip wrap"},
  {"min-size", P::MinSize, K::Size, "Text shrinks no further than this size; if it does not fit then, that is an error."},
  {"leader", P::Leader, K::Text, "Fills the rest of the last line, as \".\" does with dots."},
};

constexpr AttributeSpec kGap = {"gap", P::Gap, K::Length, "The room between columns; 1ch by default."};
constexpr AttributeSpec kVerticalAlign =
  {"valign", P::VerticalAlign, K::Keyword, "How blocks side by side line up.", "top middle bottom baseline"};
constexpr AttributeSpec kRow[] = {kGap, kVerticalAlign};
constexpr AttributeSpec kTableRow[] = {kVerticalAlign};

constexpr AttributeSpec kTable[] = {
  {"columns", P::Columns, K::Columns, "The width of each column: a length, auto or a share."}, kGap, kVerticalAlign,
};

constexpr AttributeSpec kCell[] = {
  {"colspan", P::ColumnSpan, K::Integer, "How many columns the cell covers.", "", 1, kMostCells},
  {"rowspan", P::RowSpan, K::Integer, "How many rows the cell covers.", "", 1, kMostCells},
  kVerticalAlign,
};

constexpr AttributeSpec kRuleStyle = {"style", P::RuleStyle, K::Keyword, "The kind of line.", "solid dashed dotted double"};
constexpr AttributeSpec kThickness = {"thickness", P::Thickness, K::Length, "2 dots by default."};
constexpr AttributeSpec kRule[] = {kRuleStyle, kThickness};

constexpr AttributeSpec kImage[] = {
  required({"src", P::Source, K::Path, "A PNG, JPEG, WebP, BMP, GIF or SVG file, or a data: URI."}),
  {"dither", P::Dither, K::Keyword, "How greys become dots.", "auto threshold floyd-steinberg atkinson ordered"},
  {"stored", P::Stored, K::Text, "The key under which `platen store` keeps it in the printer, such as LG."},
};

constexpr AttributeSpec kModule =
  {"module", P::Module, K::Integer, "The narrowest bar or square, in dots; by default what fits.", "", 2, 100};

constexpr AttributeSpec kEncoding =
  {"encoding", P::Encoding, K::Encoding, "The character set; utf-8 by default. With no-eci, a 2D symbol does not name it.",
   "utf-8 iso-8859-1 iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8 iso-8859-9 "
   "iso-8859-10 iso-8859-11 iso-8859-13 iso-8859-14 iso-8859-15 windows-1250 windows-1251 windows-1252 windows-1256 "
   "shift_jis big5 gb2312 euc-kr no-eci"};

constexpr AttributeSpec kBarcode[] = {
  {"type", P::Symbology, K::Keyword, "The symbology; code128 by default.",
   "code128 gs1-128 ean13 ean8 upca upce code39 code93 itf codabar databar pdf417 datamatrix gs1-datamatrix aztec "
   "gs1-qr maxicode"},
  {"caption", P::Caption, K::Keyword, "Where the data is printed as text; retail sets it among an EAN's guard bars.",
   "below above none retail", 1},
  {"check-digit", P::CheckDigit, K::Keyword, "Whether the data ends in it; included also restores leading zeros.",
   "auto add included none"},
  {"level", P::Level, K::Keyword, "The error correction of a gs1-qr; M by default.", "L M Q H"},
  {"postcode", P::Postcode, K::Text, "Of a MaxiCode's destination: up to 9 digits, or 6 capitals and digits."},
  {"country", P::Country, K::Integer, "Of a MaxiCode's destination: its number in ISO 3166, such as 840.", "", 0, 999},
  {"service", P::Service, K::Integer, "The carrier's class of service, for a MaxiCode.", "", 0, 999},
  kModule, kEncoding,
};

constexpr AttributeSpec kQr[] = {
  {"level", P::Level, K::Keyword, "Error correction; M by default, and H under a picture.", "L M Q H"},
  {"mark", P::Mark, K::Path, "A picture for the middle of the code, or swiss-cross."},
  {"mark-size", P::MarkSize, K::Length, "The mark's width: a length, or a percentage of the code's.", "", 1},
  kModule, kEncoding,
};

constexpr AttributeSpec kCut[] = {{"type", P::Cut, K::Keyword, "By default the root's cut, or partial.", kCuts}};

constexpr AttributeSpec kDrawer[] = {
  {"pin", P::Pin, K::Keyword, "The pin of the connector; 2 by default.", "2 5"},
  {"duration", P::Duration, K::Duration, "The length of the pulse; 100ms by default.", "", 1, 510},
};

constexpr AttributeSpec kBeep[] = {{"count", P::Count, K::Integer, "How many times; once by default.", "", 1, 9}};

constexpr AttributeSpec kLet[] = {
  required({"name", P::Name, K::Code, "What the value is called."}),
  required({"value", P::Value, K::Code, "An expression."}),
};

constexpr AttributeSpec kInclude[] = {required({"src", P::Source, K::Path, "A file whose root is <part>."})};

constexpr AttributeSpec kStyle[] = {
  required({"name", P::Name, K::Code, "The name for 'class'."}), kGap, kVerticalAlign, kRuleStyle, kThickness,
};

constexpr AttributeSpec kFont[] = {
  required({"name", P::Name, K::Text, "The name for 'font'."}),
  required({"src", P::Source, K::Path, "The regular face."}),
  {"bold-src", P::BoldSource, K::Path, "The bold face."},
  {"italic-src", P::ItalicSource, K::Path, "The italic face."},
  {"bold-italic-src", P::BoldItalicSource, K::Path, "The bold italic face."},
  {"index", P::Index, K::Integer, "The face within a collection, from 0.", "", 0, 65'535},
};

constexpr Roles kAnywhere = kLetRole | kLogicRole | kDefinitionRole;
constexpr Roles kBlocks = kBlockRole | kAnywhere;
constexpr Roles kTop = kBlocks | kActionRole;
constexpr Roles kProse = kInlineRole | kCharactersRole | kAnywhere;
constexpr Roles kRows = kRowRole | kAnywhere;
constexpr Roles kData = kCharactersRole | kLetRole | kLogicRole;

constexpr ElementSpec block(std::string_view name, Tag tag, Roles content, std::string_view description,
                            std::span<const AttributeSpec> own = {}) {
  return {name, tag, kBlockRole, content, description, {own, kInherited, kBox, kPlace, kLogic}};
}

constexpr ElementSpec span(std::string_view name, std::string_view description, Property implied, int value) {
  return {name, Tag::Span, kInlineRole, kProse, description, {kInherited, kSpan, kLogic}, implied, value};
}

constexpr ElementSpec cell(std::string_view name, std::string_view description, int bold) {
  return {name, Tag::Cell, kCellRole, kProse | kBlocks, description, {kCell, kParagraph, kInherited, kBox, kLogic},
          P::Bold, bold};
}

constexpr ElementSpec kElements[] = {
  {"receipt", Tag::Receipt, kRootRole, kTop, "Continuous paper, as wide as the head and as long as its content.",
   {kReceipt, kRoot, kInherited, kBox, kLogic}},
  {"label", Tag::Label, kRootRole, kTop, "A label of a fixed size.", {kLabel, kRoot, kInherited, kBox, kLogic}},
  {"part", Tag::Part, kRootRole, kSameAsParent, "The root of a file for <include>.",
   {std::span(kRoot).first<1>(), kInherited, kLogic}},

  block("text", Tag::Text, kProse, "A paragraph.", kParagraph),
  block("row", Tag::Row, kBlocks, "Blocks side by side.", kRow),
  block("box", Tag::Box, kBlocks, "Blocks one below another."),
  block("table", Tag::Table, kRows, "Rows that share their columns.", kTable),
  block("rule", Tag::Rule, 0, "A line across.", kRule),
  block("space", Tag::Space, 0, "Blank paper, one line high by default."),
  block("image", Tag::Image, 0, "A picture, shrunk to fit.", kImage),
  block("barcode", Tag::Barcode, kData, "A barcode of its content; height is that of the bars.", kBarcode),
  block("qr", Tag::Qr, kData, "A QR code of its content.", kQr),

  {"thead", Tag::Group, kRowRole, kRows, "Groups the heading rows of a table.", {kInherited, kLogic}},
  {"tbody", Tag::Group, kRowRole, kRows, "Groups the main rows of a table.", {kInherited, kLogic}},
  {"tfoot", Tag::Group, kRowRole, kRows, "Groups the last rows of a table.", {kInherited, kLogic}},
  {"tr", Tag::TableRow, kRowRole, kCellRole | kAnywhere, "A row of a table.", {kTableRow, kInherited, kBox, kLogic}},
  cell("td", "A cell of a table, holding text or blocks.", 0),
  cell("th", "A cell in bold.", 1),

  span("span", "Text in another style.", P::Name, 0),
  span("b", "Bold text.", P::Bold, 1),
  span("i", "Italic text.", P::Italic, 1),
  span("u", "Underlined text.", P::Underline, 1),
  span("s", "Text struck through.", P::Strike, 1),
  span("sup", "Small raised text, level with the top of the digits.", P::Shift, 1),
  span("sub", "Small lowered text.", P::Shift, 2),
  {"br", Tag::Break, kInlineRole, 0, "A line break.", {kLogic}},

  {"cut", Tag::Cut, kActionRole, 0, "Cuts the paper here.", {kCut, kLogic}},
  {"drawer", Tag::Drawer, kActionRole, 0, "Opens the cash drawer.", {kDrawer, kLogic}},
  {"beep", Tag::Beep, kActionRole, 0, "Sounds the buzzer.", {kBeep, kLogic}},

  {"group", Tag::Group, kLogicRole, kSameAsParent, "Carries for, if and inherited style without being a box.",
   {kInherited, kLogic}},
  {"else", Tag::Else, kLogicRole, kSameAsParent, "Stands in when the 'if' or 'for' before it gave nothing.",
   {kInherited, kLogic}},
  {"let", Tag::Let, kLetRole, 0, "Names a value for its later siblings and their children.",
   {kLet, std::span(kLogic).last<1>()}},
  {"include", Tag::Include, kDefinitionRole, kLetRole, "Inserts a <part>; its <let> children are the arguments.",
   {kInclude, kInherited, kLogic}},
  {"style", Tag::Style, kDefinitionRole, 0, "Defines a class.", {kStyle, kParagraph, kInherited, kBox, kPlace, kLogic}},
  {"font", Tag::Font, kDefinitionRole, 0, "Adds a font of your own.", {kFont, kLogic}},
};
// clang-format on

}  // namespace

const AttributeSpec* ElementSpec::find_attribute(std::string_view attribute) const {
  if (tag == Tag::Style && attribute == "class") return nullptr;
  for (const std::span<const AttributeSpec> set : attribute_sets) {
    const auto found = std::ranges::find(set, attribute, &AttributeSpec::name);
    if (found != set.end()) return &*found;
  }
  return nullptr;
}

std::vector<const AttributeSpec*> ElementSpec::attributes() const {
  std::vector<const AttributeSpec*> all;
  for (const std::span<const AttributeSpec> set : attribute_sets) {
    for (const AttributeSpec& each : set) {
      if (find_attribute(each.name) == &each) all.push_back(&each);
    }
  }
  return all;
}

std::span<const ElementSpec> all_elements() { return kElements; }

const ElementSpec* find_element(std::string_view name) {
  const ElementSpec* found = std::ranges::find(kElements, name, &ElementSpec::name);
  return found != std::end(kElements) ? found : nullptr;
}

}  // namespace platen::front

#include "compiler/preview/stand_ins.h"

#include "core/utf8.h"
#include "fonts/default_fonts.h"
#include "layout/symbol/pdf417.h"

namespace platen::preview {
namespace {

constexpr layout::CellSize kCell{12, 24};
constexpr layout::CellSize kPinCell{6, 9};
constexpr int kModule = 2;  // The smallest that layout draws.
const layout::BoxStyle kNoBox;
const layout::TextStyle kPlain;
const layout::TextStyle kBold{.bold = true};

/// `source` stretched over `box`. When it shrinks, a dot is black if any that it stands for is.
void draw_stretched(Bitmap& dots, const Bitmap& source, const Rect& box, Ink ink) {
  if (source.width() == box.width && source.height() == box.height) return dots.draw(source, box.x, box.y, ink);
  const auto span = [](int at, int from, int to) {
    const int start = static_cast<int>(static_cast<std::int64_t>(at) * to / from);
    return std::pair(start, std::max(1, static_cast<int>(static_cast<std::int64_t>(at + 1) * to / from) - start));
  };
  for (int y = 0; y < source.height(); ++y) {
    const auto [top, height] = span(y, source.height(), box.height);
    for (int x = 0; x < source.width(); ++x) {
      const auto [left, width] = span(x, source.width(), box.width);
      if (source.get(x, y)) dots.fill({box.x + left, box.y + top, width, height}, ink);
    }
  }
}

/// The digits of the application identifier that starts with the two digits `prefix`, by the GS1 General
/// Specifications.
std::size_t identifier_size(int prefix) {
  if (prefix <= 22 || prefix == 30 || prefix == 37 || prefix >= 90) return 2;
  return prefix <= 25 || (prefix >= 40 && prefix <= 42) || prefix == 71 ? 3 : 4;
}

/// The size of such a field, identifier included, if it needs no FNC1 to end it.
std::optional<std::size_t> fixed_size(int prefix) {
  if (prefix == 0) return 20;
  if (prefix <= 3 || prefix == 41) return 16;
  if (prefix >= 11 && prefix <= 19) return 8;
  if (prefix == 20) return 4;
  return prefix >= 31 && prefix <= 36 ? std::optional<std::size_t>(10) : std::nullopt;
}

/// GS1 data as a scanner reads it, with its identifiers put in brackets as layout takes them.
std::string bracketed(std::string_view data) {
  std::string text;
  while (data.size() > 2 && data.find_first_not_of("0123456789") >= 2) {
    const int prefix = 10 * (data[0] - '0') + data[1] - '0';
    const std::string_view field = data.substr(0, fixed_size(prefix).value_or(data.find('\x1D')));
    const std::size_t size = std::min(identifier_size(prefix), field.size());
    text.append("(").append(field.substr(0, size)).append(")").append(field.substr(size));
    data.remove_prefix(field.size());
    if (data.starts_with('\x1D')) data.remove_prefix(1);
  }
  return text.append(data);
}

}  // namespace

std::optional<layout::Page> StandIns::set(layout::Block block, const layout::Head& head) {
  if (!typesetter_) typesetter_.emplace(fonts_, layout::TypesetOptions{.box_missing_glyphs = true});
  layout::Stack stack;
  stack.children.push_back(std::move(block));
  Diagnostics ignored;
  return typesetter_->set({.root = {.style = &kPlain, .box = &kNoBox, .content = std::move(stack)}}, head, ignored);
}

const Bitmap& StandIns::glyph(char32_t character, bool bold, bool pins) {
  const layout::CellSize size = pins ? kPinCell : kCell;
  const auto [entry, is_new] = glyphs_.try_emplace({character, bold, pins}, size.width, size.height);
  if (!is_new || character <= ' ' || (character >= 0x7F && character <= 0xA0)) return entry->second;
  const layout::TextStyle* style = bold ? &kBold : &kPlain;
  layout::Paragraph paragraph;
  utf8::append(paragraph.text, character);
  paragraph.spans.push_back({static_cast<std::uint32_t>(paragraph.text.size()), style});
  const auto page = set({.style = style, .box = &kNoBox, .content = std::move(paragraph)},
                        {.width = 8 * size.width, .resident = layout::ResidentFont{size}, .impact = pins});
  if (page && !page->runs.empty() && !page->glyphs.empty()) {
    const int ascent = size.height * fonts::kCellAscent / fonts::kCellHeight;
    const layout::PlacedGlyph& placed = page->glyphs.front();
    const Rect cell{placed.x, page->runs.front().baseline - ascent, std::max<int>(placed.advance, size.width),
                    size.height};
    entry->second = page->dots.black().cropped(cell);
  }
  return entry->second;
}

/// A dot for each module; empty if the data cannot be encoded.
Bitmap StandIns::modules(const targets::ResidentSymbol& symbol) {
  if (const auto& shape = symbol.pdf417)
    return layout::pdf417_of_shape(symbol.data, shape->columns, shape->rows, shape->level, shape->truncated);
  const auto encode = [&](layout::Symbology type, const std::string& data) {
    layout::Symbol content{type, data, kModule, type == layout::Symbology::Qr ? symbol.level : 'M',
                           layout::Caption::None};
    content.omits_eci = true;  // A printer encodes the bytes that it is given.
    return set({.style = &kPlain, .box = &kNoBox, .content = content}, {.width = 4096});
  };
  const bool is_gs1 = symbol.type == layout::Symbology::Gs1_128;
  auto page =
      encode(symbol.type, is_gs1 || symbol.type == layout::Symbology::DataBar ? bracketed(symbol.data) : symbol.data);
  // A printer does not check GS1's rules, so it draws data that layout refuses.
  if (is_gs1 && (!page || page->symbols.empty())) page = encode(layout::Symbology::Code128, symbol.data);
  if (!page || page->symbols.empty()) return {};
  const Rect box = page->symbols.front().box;
  Bitmap result(box.width / kModule, box.height / kModule);
  for (int y = 0; y < result.height(); ++y) {
    for (int x = 0; x < result.width(); ++x)
      result.set(x, y, page->dots.black().get(box.x + x * kModule, box.y + y * kModule));
  }
  return result;
}

targets::PrinterOptions StandIns::printer_options(std::string_view earlier) {
  return {.measure_symbol =
              [this](const targets::ResidentSymbol& symbol) {
                const Bitmap dots = modules(symbol);
                return layout::CellSize{dots.width(), dots.height()};
              },
          .earlier = earlier};
}

Planes StandIns::draw(const targets::Paper& paper) {
  Planes inks = paper.dots;
  for (const targets::ResidentCell& cell : paper.cells) {
    Bitmap& dots = inks[cell.ink];
    if (cell.invert) dots.fill(cell.box);
    // Shrunk to nine rows, a thermal printer's letters could not be read.
    const bool pins = !cell.sideways && (cell.box.height == kPinCell.height || cell.box.height == 2 * kPinCell.height);
    Bitmap shape = glyph(cell.character, cell.bold, pins);
    if (pins && cell.box.width % kPinCell.width != 0)
      shape = shape.cropped({0, 0, kPinCell.width - 1, kPinCell.height});
    const int degrees = (cell.sideways ? 90 : 0) + (cell.upside_down ? 180 : 0);
    draw_stretched(dots, shape.rotated(degrees), cell.box, cell.invert ? Ink::White : Ink::Black);
    if (cell.underline && !cell.invert && !cell.sideways)
      dots.fill({cell.box.x, cell.upside_down ? cell.box.y : cell.box.bottom() - 1, cell.box.width, 1});
  }
  for (const targets::ResidentSymbol& symbol : paper.symbols) {
    const int degrees = (symbol.sideways ? 90 : 0) + (symbol.upside_down ? 180 : 0);
    draw_stretched(inks.black(), modules(symbol).rotated(degrees), symbol.box, Ink::Black);
  }
  return inks;
}

}  // namespace platen::preview

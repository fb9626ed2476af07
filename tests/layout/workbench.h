#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "layout/typesetter.h"

/// Documents built by hand, so that layout is tested without the front end.
namespace platen::test {

using namespace layout;

inline Length dots(double value) { return {value, Unit::Dots}; }
inline Length mm(double value) { return {value, Unit::Millimetres}; }
inline Length percent(double value) { return {value, Unit::Percent}; }
inline Length times(double value) { return {value, Unit::Times}; }
inline Length share(double value = 1) { return {value, Unit::Share}; }
inline constexpr Length kAuto{0, Unit::Auto};
inline constexpr TextStyle kRtl{.dir = Direction::RightToLeft};
inline Edges all_round(Length length) { return {length, length, length, length}; }

inline Head head_of(int width, double dots_per_mm = 8) { return {"test-head", width, {dots_per_mm, dots_per_mm}}; }

struct Part {
  std::string text;
  TextStyle style;
  bool isolated = false;
};

class Workbench {
 public:
  explicit Workbench(fonts::LibraryOptions fonts = {}, TypesetOptions options = {});

  Block block(decltype(Block::content) content, const BoxStyle& box = {}, const TextStyle& style = {});
  Block text(const std::string& characters, const TextStyle& style = {}, const BoxStyle& box = {});
  Block rich_text(const std::vector<Part>& parts, const TextStyle& style = {}, const BoxStyle& box = {});
  Block stack(std::vector<Block> children, const BoxStyle& box = {}, const TextStyle& style = {});
  Block row(std::vector<Block> children, const BoxStyle& box = {}, const TextStyle& style = {});
  Block table(std::vector<Length> columns, std::vector<std::vector<Block>> rows, const BoxStyle& box = {},
              const TextStyle& style = {});
  Document receipt(std::vector<Block> children);
  Document label(Stock stock, std::vector<Block> children);

  /// Adds the messages and hints to `said`.
  std::optional<Page> attempt(const Document& document, const Head& head, std::string& said);
  /// Throws, with the diagnostics as its message, if there is no page.
  Page set(const Document& document, const Head& head);
  Page set(std::vector<Block> children, int width = 384);
  /// The messages and hints, a line each.
  std::string complaints(const Document& document, const Head& head);
  std::string complaints(std::vector<Block> children, int width = 384);

  Resolver resolver;
  fonts::Library library;

 private:
  Typesetter typesetter_;
  std::deque<TextStyle> styles_;
  std::deque<BoxStyle> boxes_;
};

inline Paragraph& paragraph_of(Block& block) { return std::get<Paragraph>(block.content); }

using Lines = std::vector<std::string>;
Lines lines_of(const Page& page);

/// The characters of the page's glyphs from left to right, with "?" for a glyph that shows no single one.
std::string seen_order(const Page& page);

/// The first glyph that shows `character`. Throws if there is none.
PlacedGlyph glyph_of(const Page& page, char32_t character);

int count_black(const Bitmap& dots);

}  // namespace platen::test

#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace platen::targets {

/// A stretch of a vector that belongs to someone else.
struct Slice {
  std::uint32_t first = 0;
  std::uint32_t count = 0;

  template <class Vector>
  auto of(Vector& all) const {
    return std::span(all.data() + first, count);
  }
  /// What has been added to `all` since it had `size` elements.
  template <class Vector>
  static Slice since(std::size_t size, const Vector& all) {
    return {static_cast<std::uint32_t>(size), static_cast<std::uint32_t>(all.size() - size)};
  }
};

using TileId = std::int32_t;
inline constexpr TileId kNoTile = -1;

/// One character position of a line: a tile, or a character of the printer's own font.
struct Cell {
  TileId tile = kNoTile;
  char32_t character = 0;
  std::int16_t x = 0;
  /// The columns of the page that a tile shows, if they are fewer than its cell has; otherwise 0.
  std::uint8_t extent = 0;
  /// The byte that prints it, once slots and code pages are settled. 0: it is left to the line's pieces.
  std::uint8_t code = 0;
  std::int16_t code_page = -1;  ///< The number of the page that `code` needs, if any.
  bool invert = false;
  bool bold = false;
  bool underline = false;
  std::uint8_t across = 0;  ///< The enlargement of a character, which need not be its line's; 0 for a tile.
  bool wide = false;        ///< A double-byte character, which takes two cells.
  std::uint8_t trail = 0;   ///< Its second byte.
  std::uint8_t ink = 0;

  /// The width of a character, in plain cells of its font.
  int columns() const { return across * (wide ? 2 : 1); }
};

}  // namespace platen::targets

#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "targets/languages/star/facts/model.h"
#include "targets/planning/cell.h"

namespace platen::targets::star {

/// The sizes of commands, in bytes, as the planner counts them.
namespace cost {
inline constexpr int kPieceHeader = 4;  // ESC X nL nH
inline constexpr int kMove = 5;         // ESC GS A nL nH
inline constexpr int kFeed = 3;         // ESC I n
inline constexpr int kLineEnd = 1;      // LF
inline constexpr int kRowHeader = 3;    // b nL nH
inline constexpr int kRasterMode = 20;  // ESC * r A, P 0, E 1 and B
inline constexpr int kBandHeader = 9;   // ESC GS S m xL xH yL yH n
inline constexpr int kDefinition = 53;  // ESC & 1 1 c, and 48 bytes
}  // namespace cost

/// The rows of a download character, each with its dots in the highest 12 bits.
using Tile = std::array<std::uint16_t, kFontA.height>;

/// A line of resident characters or of tiles that holds all the ink of its rows.
struct CellLine {
  int top = 0;
  int rows = 0;
  int down = 1;  ///< Times the font's height.
  bool small = false;
  int cost = 0;  ///< Without the feed that ends it.
  std::vector<Cell> cells;
};

struct Definition {
  std::uint8_t code = 0;
  Tile dots{};
};

/// A way to print the rows from `top` up to `bottom` of a page, or something between rows.
struct Step {
  enum class Kind : std::uint8_t {
    Feed,
    Strip,   ///< Like Cells, it leaves its line pending.
    Cells,   ///< The page's CellLine `index`.
    Rows,    ///< In raster mode.
    Band,    ///< From the left edge, as far as its ink reaches.
    Action,  ///< `Page::actions[index]`.
    PageEnd,
  };

  Kind kind = Kind::Feed;
  int top = 0;
  int bottom = 0;
  int index = 0;
  const layout::Page* page = nullptr;
  int down = 1;  ///< As in CellLine.
  bool small = false;
  Slice cells;
  Slice definitions;  ///< To be sent before the line.
};

/// How one run is to be printed. It points to the run's pages.
struct Plan {
  std::vector<Step> steps;
  std::vector<Cell> cells;
  std::vector<Definition> definitions;
};

}  // namespace platen::targets::star

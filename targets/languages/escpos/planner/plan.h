#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "layout/page.h"
#include "targets/languages/escpos/planner/tile_table.h"
#include "targets/planning/cell.h"

namespace platen::targets::escpos {

/// How the cells of one line are printed. They all have the same height.
struct LineMode {
  std::uint8_t font = 0;
  std::uint8_t across = 1;
  std::uint8_t down = 1;

  /// Only such a line can hold `ESC *` pieces too.
  bool plain() const { return font == 0 && across == 1 && down == 1; }
  bool operator==(const LineMode&) const = default;
  auto operator<=>(const LineMode&) const = default;  // NOLINT(modernize-use-nullptr): it sees the implied "< 0".
};

struct Definition {
  std::uint8_t code = 0;
  TileId tile = kNoTile;
};

/// One edge of the path: a way to print the rows from `top` up to `bottom` of a page, or an action between rows.
struct Step {
  enum class Kind : std::uint8_t {
    Feed,
    Band,    ///< `mode` gives its density.
    DotRow,  ///< PLUS II.
    Line,    ///< `rows` rows of cells and pieces, then blank paper down to `bottom`.
    Symbol,  ///< `Page::symbols[index]`, drawn by the printer.
    Stored,  ///< The picture that the encoder has stored.
    Flash,   ///< `Plan::from_flash[index]`.
    Action,  ///< `Page::actions[index]`.
    PageEnd,
  };

  Kind kind = Kind::Feed;
  LineMode mode;
  bool shifted = false;       ///< Band, DotRow: it starts at its ink, not at the left edge.
  bool has_pieces = false;    ///< Line: some ink lies outside its cells.
  bool takes_pieces = false;  ///< Line: pieces could stand in for any of its tiles.
  int top = 0;
  int bottom = 0;
  int rows = 0;
  int index = 0;
  Slice cells;        ///< From left to right.
  Slice definitions;  ///< To be sent before the line, in order of code.
  const layout::Page* page = nullptr;
};

/// Rows of a page that one ready command can print: a picture in the printer's flash, or a band in two colours.
struct FlashPlace {
  const layout::Page* page = nullptr;
  std::string command;
  Rect box;
  bool has_red = false;  ///< Then nothing else can print them.
};

/// How one run is to be printed. It points to the run's pages.
struct Plan {
  std::vector<Step> steps;
  std::vector<Cell> cells;
  std::vector<Definition> definitions;
  std::span<const FlashPlace> from_flash;
  const TileTable* tiles = nullptr;
  std::int64_t cost = 0;  ///< Of the shortest paths, as estimated, with the profile's charges.
};

}  // namespace platen::targets::escpos

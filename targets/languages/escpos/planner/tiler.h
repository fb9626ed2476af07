#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "targets/languages/escpos/planner/columns.h"
#include "targets/languages/escpos/planner/pieces.h"
#include "targets/languages/escpos/planner/tile_table.h"
#include "targets/languages/escpos/planner/window.h"

namespace platen::targets::escpos {

/// A place in a window where a tile could be printed.
struct TileOption {
  TileId tile = kNoTile;
  std::int16_t x = 0;
  std::uint8_t extent = 0;    ///< The columns that it shows: those of its cell, unless the next cell may overlap it.
  std::int16_t next_ink = 0;  ///< The first inked column after it.
  bool invert = false;        ///< The page shows `tile` white on black.
  bool chosen = false;

  int end() const { return x + extent; }
};

/// See Window::cover_cost.
int cover_cost(const Window& window, std::span<const TileOption> options, const Abilities& abilities);

/// Looks into windows: finds the tiles that each could use, and what the window costs without them.
class Tiler {
 public:
  Tiler(const Abilities& abilities, TileTable& table);

  /// Fills in what `windows` (sorted by `top`) hold, and adds their options. `resident` is the list that they point
  /// into; `slots` says how many different tiles a line can hold. A window that cannot be printed is
  /// left with no options and no pieces.
  void examine(const layout::Page& page, std::span<Window> windows, std::span<const Cell> resident, int slots,
               std::vector<TileOption>& options);

 private:
  void examine_window(const layout::Page& page, Window& window, std::span<const Cell> resident, int slots,
                      std::vector<TileOption>& options);
  void find_anchors(const layout::Page& page, const Window& window, int span);
  bool cover_ink(int span);
  bool cut_at_letters(const layout::Page& page, const Window& window, int span);
  static int count_different(std::span<const TileOption> options);
  bool add_options(const Window& window, std::span<const Cell> resident, std::vector<TileOption>& options);
  TileId tile_at(int x, int extent, const Window& window, bool& invert);

  const Abilities& abilities_;
  TileTable& table_;
  PieceCutter cutter_;
  Columns columns_;
  std::array<Tile::Dots, kWidestTile + 1> masks_{};  ///< By the number of columns that they keep.
  std::vector<const layout::GlyphRun*> waiting_runs_;
  std::vector<const layout::GlyphRun*> active_runs_;
  std::vector<int> anchors_;  ///< Where each glyph would like its first tile.
  std::vector<int> starts_;   ///< Tiles that do not overlap and cover the ink, then those at the other anchors.
  std::vector<int> extents_;  ///< Of each of those, if they were cut at letters; otherwise empty.
  std::vector<layout::PlacedGlyph> letters_;
};

/// Chooses the cheapest mix of a window's tiles and pieces, given what each use of a tile is thought to cost.
class TileChooser {
 public:
  explicit TileChooser(const Abilities& abilities) : abilities_(abilities) {}

  /// Sets `window.cost`, and `chosen` in its options.
  void choose(Window& window, std::span<TileOption> options, std::span<const float> prices);

 private:
  struct Node {
    float cost = 0;
    int previous = -1;
  };

  static bool take_all(Window& window, std::span<TileOption> options, std::span<const float> prices);

  const Abilities& abilities_;
  std::vector<Node> nodes_;
};

}  // namespace platen::targets::escpos

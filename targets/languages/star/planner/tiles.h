#pragma once

#include <map>
#include <vector>

#include "layout/page.h"
#include "targets/languages/star/planner/plan.h"

namespace platen::targets::star {

/// The tiles of one run. A download character always has font A's cell and may not overlap its neighbour, so only
/// lines of monospaced text give the same tiles again, and only those are tried.
class Tiler {
 public:
  explicit Tiler(int slots) : slots_(slots) {}

  /// The lines of `page` that tiles could print, from the top down. They have no cost yet.
  std::vector<CellLine> cut_lines(const layout::Page& page);
  /// Once every page is cut: each definition is shared among the tile's uses.
  int cost_of(const CellLine& line) const;
  /// Gives each cell of the plan its code, and each step its definitions. When the slots are full, the tile whose next
  /// use is furthest off makes way.
  void allocate_slots(Plan& plan) const;

 private:
  TileId tile_at(const Bitmap& dots, int x, int top);

  int slots_;
  std::map<Tile, TileId> ids_;
  std::vector<const Tile*> tiles_;
  std::vector<int> uses_;
};

}  // namespace platen::targets::star

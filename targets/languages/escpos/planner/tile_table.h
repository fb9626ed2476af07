#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "targets/languages/escpos/planner/columns.h"
#include "targets/languages/escpos/planner/real_time.h"
#include "targets/planning/cell.h"

namespace platen::targets::escpos {

inline constexpr int kWidestTile = 15;

/// A cell-sized piece of the page, which can be downloaded as a user-defined character.
struct Tile {
  /// Its columns, white to the right of the cell.
  using Dots = std::array<Column, kWidestTile + 1>;

  Dots dots{};
  int width = 0;  ///< The columns that are sent. Blank ones at the right are left off where the model allows.

  int definition_bytes() const { return 1 + 3 * width; }
};

/// Gives equal tiles one number, for the length of a run.
class TileTable {
 public:
  /// A tile that is not blank is sent at least `least_width` columns wide.
  TileTable(const RealTimeSequences& real_time, int least_width) : real_time_(real_time), least_width_(least_width) {
    clear();
  }

  void clear();
  /// kNoTile if its definition would hold a real-time sequence.
  TileId intern(const Tile::Dots& dots);

  const Tile& operator[](TileId id) const { return tiles_[id]; }
  int size() const { return static_cast<int>(tiles_.size()); }

 private:
  struct Bucket {
    std::uint32_t hash = 0;
    TileId id = kNoTile;
  };

  void grow();

  const RealTimeSequences& real_time_;
  int least_width_;
  std::vector<Tile> tiles_;
  std::vector<Bucket> buckets_;
};

}  // namespace platen::targets::escpos

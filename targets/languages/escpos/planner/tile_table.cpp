#include "targets/languages/escpos/planner/tile_table.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace platen::targets::escpos {
namespace {

constexpr std::size_t kFirstBuckets = 1024;

std::uint32_t hash_of(const Tile::Dots& dots) {
  constexpr std::array<std::uint64_t, 8> kOddFactors{0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9,
                                                     0xD6E8FEB86659FD93, 0xFF51AFD7ED558CCD, 0xC4CEB9FE1A85EC53,
                                                     0xBF58476D1CE4E5B9, 0x94D049BB133111EB};
  std::uint64_t sum = 0;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < kOddFactors.size(); ++i) {
    std::uint64_t pair = 0;
    std::memcpy(&pair, &dots[2 * i], sizeof pair);
    sum += pair * kOddFactors[i];
  }
  return static_cast<std::uint32_t>((sum ^ sum >> 32) * kOddFactors[0] >> 32);
}

/// Unlike operator==, this compiles to a few vector instructions and no call.
bool same(const Tile::Dots& a, const Tile::Dots& b) {
  using Pair = std::uint64_t __attribute__((vector_size(16)));
  const auto left = std::bit_cast<std::array<Pair, 4>>(a);
  const auto right = std::bit_cast<std::array<Pair, 4>>(b);
  const Pair difference = (left[0] ^ right[0]) | (left[1] ^ right[1]) | (left[2] ^ right[2]) | (left[3] ^ right[3]);
  return (difference[0] | difference[1]) == 0;
}

}  // namespace

void TileTable::clear() {
  tiles_.clear();
  buckets_.assign(kFirstBuckets, {});
}

TileId TileTable::intern(const Tile::Dots& dots) {
  const std::uint32_t hash = hash_of(dots);
  const std::size_t mask = buckets_.size() - 1;
  std::size_t at = hash & mask;
  for (; buckets_[at].id != kNoTile; at = (at + 1) & mask) {
    const Bucket& bucket = buckets_[at];
    if (bucket.hash == hash && same(tiles_[bucket.id].dots, dots)) return bucket.id;
  }

  Tile tile{dots, kWidestTile};
  while (tile.width > 0 && dots[tile.width - 1] == 0) --tile.width;
  if (tile.width > 0) tile.width = std::max(tile.width, least_width_);
  if (real_time_.occur_in_columns(std::span(dots).first(tile.width))) return kNoTile;

  const TileId id = size();
  tiles_.push_back(tile);
  buckets_[at] = {hash, id};
  if (tiles_.size() * 2 > buckets_.size()) grow();
  return id;
}

void TileTable::grow() {
  std::vector<Bucket> larger(buckets_.size() * 4);
  const std::size_t mask = larger.size() - 1;
  for (const Bucket& bucket : buckets_) {
    if (bucket.id == kNoTile) continue;
    std::size_t at = bucket.hash & mask;
    while (larger[at].id != kNoTile) at = (at + 1) & mask;
    larger[at] = bucket;
  }
  buckets_ = std::move(larger);
}

}  // namespace platen::targets::escpos

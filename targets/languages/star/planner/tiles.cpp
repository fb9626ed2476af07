#include "targets/languages/star/planner/tiles.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

#include "targets/planning/ink_mask.h"

namespace platen::targets::star {
namespace {

/// The rows of a cell above the baseline, at which the letters of the font `mono` fit it.
constexpr int kAscent = 19;
constexpr std::size_t kNever = std::numeric_limits<std::size_t>::max();

/// The left edges of the glyphs that keep to font A's cells, by the top row of those cells.
std::map<int, std::set<int>> cells_of_glyphs(const layout::Page& page) {
  std::map<int, std::set<int>> lines;
  for (const layout::GlyphRun& run : page.runs) {
    const int top = run.baseline - kAscent;
    const int bottom = top + kFontA.height;
    if (top < 0 || bottom > page.dots.height() || run.ink_top < top || run.ink_bottom > bottom) continue;
    const auto glyphs = Slice{run.first_glyph, run.glyph_count}.of(page.glyphs);
    if (!std::ranges::all_of(glyphs, [](const auto& glyph) { return glyph.advance % kFontA.width == 0; })) continue;
    for (const layout::PlacedGlyph& glyph : glyphs) lines[top].insert(glyph.x);
  }
  return lines;
}

/// Where tiles must start to cover all the ink: at a glyph if they can, and otherwise in step with the last tile.
/// Empty if one would pass the right edge.
std::vector<int> cover(const InkMask& ink, const std::set<int>& glyphs, int width) {
  std::vector<int> starts;
  for (int end = 0, next = ink.next_ink(0); next != kNoInk; next = ink.next_ink(end)) {
    const auto glyph = glyphs.lower_bound(std::max(end, next - kFontA.width + 1));
    starts.push_back(glyph != glyphs.end() && *glyph <= next ? *glyph : next - (next - end) % kFontA.width);
    end = starts.back() + kFontA.width;
    if (end > width) return {};
  }
  return starts;
}

}  // namespace

TileId Tiler::tile_at(const Bitmap& dots, int x, int top) {
  Tile tile;
  for (int y = 0; y < kFontA.height; ++y) tile[y] = dots.word_at(x, top + y) >> 48 & 0xFFF0;
  const auto [entry, is_new] = ids_.try_emplace(tile, static_cast<TileId>(tiles_.size()));
  if (is_new) {
    tiles_.push_back(&entry->first);
    uses_.push_back(0);
  }
  ++uses_[entry->second];
  return entry->second;
}

std::vector<CellLine> Tiler::cut_lines(const layout::Page& page) {
  const Bitmap& dots = page.dots.black();
  std::vector<CellLine> lines;
  for (const auto& [top, glyphs] : cells_of_glyphs(page)) {
    CellLine line{top, kFontA.height};
    std::set<TileId> kinds;
    for (const int x : cover(InkMask(dots, top, line.rows), glyphs, dots.width())) {
      line.cells.push_back({.tile = tile_at(dots, x, top), .x = static_cast<std::int16_t>(x)});
      kinds.insert(line.cells.back().tile);
    }
    if (!kinds.empty() && std::ssize(kinds) <= slots_) lines.push_back(std::move(line));
  }
  return lines;
}

int Tiler::cost_of(const CellLine& line) const {
  double bytes = 0;
  int end = 0;
  for (const Cell& cell : line.cells) {
    const int gap = cell.x - end;
    bytes += gap % kFontA.width == 0 ? std::min(gap / kFontA.width, cost::kMove) : cost::kMove;
    bytes += 1 + static_cast<double>(cost::kDefinition) / uses_[cell.tile];
    end = cell.x + kFontA.width;
  }
  return static_cast<int>(std::lround(bytes));
}

void Tiler::allocate_slots(Plan& plan) const {
  std::vector<std::size_t> next_use(tiles_.size(), kNever);
  std::vector<std::size_t> use_after(plan.cells.size());
  for (std::size_t index = plan.cells.size(); index-- > 0;)
    use_after[index] = std::exchange(next_use[plan.cells[index].tile], index);

  std::vector<TileId> held;
  std::vector<std::uint8_t> codes(tiles_.size());
  const auto make_room = [&] {
    if (std::ssize(held) < slots_) return held.emplace(held.end());
    const auto slot = std::ranges::max_element(held, {}, [&](TileId tile) { return next_use[tile]; });
    codes[*slot] = 0;
    return slot;
  };
  for (Step& step : plan.steps) {
    const std::size_t first = plan.definitions.size();
    for (Cell& cell : step.cells.of(plan.cells)) {
      if (codes[cell.tile] == 0) {
        const auto slot = make_room();
        *slot = cell.tile;
        codes[cell.tile] = static_cast<std::uint8_t>(' ' + 1 + (slot - held.begin()));
        plan.definitions.push_back({codes[cell.tile], *tiles_[cell.tile]});
      }
      cell.code = codes[cell.tile];
    }
    step.definitions = Slice::since(first, plan.definitions);
    // Only now, so that no tile of this line has made way for another of it.
    for (std::size_t index = step.cells.first; index < step.cells.first + step.cells.count; ++index)
      next_use[plan.cells[index].tile] = use_after[index];
  }
}

}  // namespace platen::targets::star

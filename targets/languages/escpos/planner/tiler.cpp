#include "targets/languages/escpos/planner/tiler.h"

#include <algorithm>
#include <cstring>

namespace platen::targets::escpos {
namespace {

/// Where a glyph's first tile starts. It depends on the glyph alone, so that the glyph always gives the same tiles.
int anchor_of(const layout::PlacedGlyph& glyph, int span) {
  if (glyph.advance == span && glyph.ink_left >= glyph.x) return glyph.x;
  const int tiles_width = (glyph.ink_right - glyph.ink_left + span - 1) / span * span;
  if (glyph.advance % span == 0 && glyph.advance > 0 && glyph.ink_left >= glyph.x) return glyph.x;
  if (glyph.advance < tiles_width) return glyph.ink_left;
  return std::clamp<int>(glyph.x + (glyph.advance - tiles_width) / 2, glyph.ink_right - tiles_width, glyph.ink_left);
}

/// The gap that most neighbours have, if it is narrow.
int usual_gap(std::span<const int> starts, int span) {
  std::size_t touching = 0;
  for (std::size_t i = 1; i < starts.size(); ++i) touching += starts[i] - starts[i - 1] == span ? 1 : 0;
  if (2 * touching >= starts.size()) return 0;
  std::array<int, kWidestTile> seen{};
  for (std::size_t i = 1; i < starts.size(); ++i) {
    const int gap = starts[i] - starts[i - 1] - span;
    if (gap * 2 <= span) ++seen[gap];
  }
  return static_cast<int>(std::ranges::max_element(seen) - seen.begin());
}

}  // namespace

Tiler::Tiler(const Abilities& abilities, TileTable& table) : abilities_(abilities), table_(table), cutter_(abilities) {
  for (int columns = 0; columns <= kWidestTile; ++columns) std::fill_n(masks_[columns].begin(), columns, ~Column{0});
}

void Tiler::examine(const layout::Page& page, std::span<Window> windows, std::span<const Cell> resident, int slots,
                    std::vector<TileOption>& options) {
  waiting_runs_.clear();
  active_runs_.clear();
  if (abilities_.tiles()) {
    for (const layout::GlyphRun& run : page.runs) waiting_runs_.push_back(&run);
  }
  std::ranges::sort(waiting_runs_,
                    [](auto* a, auto* b) { return std::pair(a->ink_top, a) > std::pair(b->ink_top, b); });
  for (Window& window : windows) {
    for (; !waiting_runs_.empty() && waiting_runs_.back()->ink_top < window.bottom(); waiting_runs_.pop_back()) {
      active_runs_.push_back(waiting_runs_.back());
    }
    std::erase_if(active_runs_, [&](auto* run) { return run->ink_bottom <= window.top; });
    examine_window(page, window, window.resident.of(resident), slots, options);
  }
}

void Tiler::examine_window(const layout::Page& page, Window& window, std::span<const Cell> resident, int slots,
                           std::vector<TileOption>& options) {
  window.fixed_cost += cost::kLineEnd + (window.mode.plain() ? 0 : 2 * cost::kMode);
  window.first_ink = kNoInk;
  if (window.all_resident) return;
  columns_.load(page.dots.black(), window.top, window.rows / window.mode.down, window.mode.down);
  for (const Cell& cell : resident) columns_.erase(cell.x, abilities_.model.text.fonts[0].width * cell.columns());
  window.first_ink = columns_.ink().next_ink(0);
  if (window.first_ink == kNoInk) return;

  const bool may_mix = abilities_.mixed_lines() || (abilities_.strips && resident.empty() && !abilities_.tiles());
  window.takes_pieces = may_mix && window.mode.plain() && window.rows == kStripRows &&
                        !abilities_.real_time.find_in_strip(page.dots.black(), window.top);
  if (window.takes_pieces) {
    window.ink = columns_.ink();
    window.pieces_cost =
        window.text ? plain_strip_cost(columns_.ink(), abilities_) : cutter_.cut(columns_, 0, abilities_.width);
  }
  if (!abilities_.tiles() || window.mode.font != 0) return;

  const int span = abilities_.tile_cell->width * window.mode.across;
  extents_.clear();
  if (!(abilities_.tiles_overlap && window.takes_pieces && cut_at_letters(page, window, span))) {
    find_anchors(page, window, span);
    if (!cover_ink(span) && !window.takes_pieces) return;
    if (abilities_.cell_spacing && window.mode.across == 1) window.usual_gap = usual_gap(starts_, span);
    if (window.takes_pieces && starts_ != anchors_) {
      const auto middle = static_cast<std::ptrdiff_t>(starts_.size());
      starts_.insert(starts_.end(), anchors_.begin(), anchors_.end());
      std::inplace_merge(starts_.begin(), starts_.begin() + middle, starts_.end());
      starts_.erase(std::unique(starts_.begin(), starts_.end()), starts_.end());
    }
  }

  const std::size_t before = options.size();
  const bool all_usable = add_options(window, resident, options);
  const std::span<const TileOption> added = Slice::since(before, options).of(options);
  if (!window.takes_pieces && (!all_usable || (std::ssize(added) > slots && count_different(added) > slots))) {
    options.resize(before);
  }
  window.options = Slice::since(before, options);
  window.cover_cost = cover_cost(window, window.options.of(options), abilities_);
}

int Tiler::count_different(std::span<const TileOption> options) {
  std::vector<TileId> tiles;
  for (const TileOption& option : options) tiles.push_back(option.tile);
  std::ranges::sort(tiles);
  return static_cast<int>(std::unique(tiles.begin(), tiles.end()) - tiles.begin());
}

/// A cell-wide cut through proportional or joined text takes in part of the next letter, so the same tile hardly ever
/// comes again. Where cells may overlap, a tile shows only the columns up to the next letter's ink, and is blank from
/// there on. Cells go from left to right, so one never lies over earlier ink, and it does not matter whether the
/// printer adds its dots or replaces those under it. False if all the letters are as wide as cells.
bool Tiler::cut_at_letters(const layout::Page& page, const Window& window, int span) {
  letters_.clear();
  for (const layout::GlyphRun* run : active_runs_) {
    if (run->ink_top >= window.bottom()) continue;
    const Slice glyphs{run->first_glyph, run->glyph_count};
    for (const layout::PlacedGlyph& glyph : glyphs.of(page.glyphs)) {
      if (glyph.ink_left >= 0 && glyph.ink_right > glyph.ink_left) letters_.push_back(glyph);
    }
  }
  if (std::ranges::all_of(letters_, [&](const layout::PlacedGlyph& it) { return it.advance % span == 0; }))
    return false;
  std::ranges::stable_sort(letters_, {}, &layout::PlacedGlyph::ink_left);
  starts_.clear();
  for (std::size_t i = 0; i < letters_.size(); ++i) {
    const int end =
        i + 1 < letters_.size() ? std::min(letters_[i].ink_right, letters_[i + 1].ink_left) : letters_[i].ink_right;
    for (int x = letters_[i].ink_left; x < end && x + span <= abilities_.width; x += span) {
      starts_.push_back(x);
      extents_.push_back(std::min(span, end - x));
    }
  }
  return true;
}

void Tiler::find_anchors(const layout::Page& page, const Window& window, int span) {
  anchors_.clear();
  if (window.mode.across > 1 || !abilities_.moves) return;
  for (const layout::GlyphRun* run : active_runs_) {
    if (run->ink_top >= window.bottom()) continue;
    const Slice glyphs{run->first_glyph, run->glyph_count};
    for (const layout::PlacedGlyph& glyph : glyphs.of(page.glyphs)) {
      const int x = anchor_of(glyph, span);
      if (x >= 0 && x + span <= abilities_.width) anchors_.push_back(x);
    }
  }
  if (!std::ranges::is_sorted(anchors_)) std::ranges::sort(anchors_);
}

/// Each tile starts at the anchor of the glyph that it begins in; failing that, where the last tile ended. With no
/// moves, only spaces can place it, so it keeps to their grid.
bool Tiler::cover_ink(int span) {
  starts_.clear();
  auto anchor = anchors_.begin();
  for (int end = 0, ink = columns_.ink().next_ink(0); ink < kNoInk; ink = columns_.ink().next_ink(end)) {
    int start = ink < end + span && !starts_.empty() ? end : ink;
    for (; anchor != anchors_.end() && *anchor <= ink; ++anchor) {
      if (*anchor >= end && *anchor + span > ink) start = *anchor;
    }
    start = abilities_.moves ? std::min(start, abilities_.width - span) : ink / span * span;
    if (start < end || start + span > abilities_.width) return false;
    starts_.push_back(start);
    end = start + span;
  }
  return true;
}

bool Tiler::add_options(const Window& window, std::span<const Cell> resident, std::vector<TileOption>& options) {
  const int span = abilities_.tile_cell->width * window.mode.across;
  bool all_usable = true;
  auto text = resident.begin();
  for (std::size_t i = 0; i < starts_.size(); ++i) {
    const int x = starts_[i];
    const int extent = extents_.empty() ? span : extents_[i];
    if (columns_[x + extent / 2] == 0 && columns_.ink().next_ink(x) >= x + extent) continue;
    while (text != resident.end() && text->x + span <= x) ++text;
    const bool free = text == resident.end() || text->x >= x + span;
    bool invert = false;
    const TileId tile = free ? tile_at(x, extent, window, invert) : kNoTile;
    all_usable = all_usable && tile != kNoTile;
    if (tile == kNoTile) continue;
    // Filled in place: copying a record whose small fields have just been written stalls the processor.
    TileOption& option = options.emplace_back();
    option.tile = tile;
    option.x = static_cast<std::int16_t>(x);
    option.extent = static_cast<std::uint8_t>(extent);
    option.next_ink = static_cast<std::int16_t>(columns_.ink().next_ink(x + extent));
    option.invert = invert;
  }
  return all_usable;
}

/// A mostly black tile is kept as its negative, which white-on-black text shares with ordinary text.
TileId Tiler::tile_at(int x, int extent, const Window& window, bool& invert) {
  const layout::CellSize cell = *abilities_.tile_cell;
  const int across = window.mode.across;
  Tile::Dots dots{};
  if (across == 1) {
    // A copy of fixed size and a mask, which the compiler turns into a few vector instructions.
    std::memcpy(dots.data(), &columns_[x], sizeof dots);
    const Tile::Dots& mask = masks_[extent];
    for (std::size_t i = 0; i < dots.size(); ++i) dots[i] &= mask[i];
  } else {
    for (int i = 0; i < cell.width; ++i) dots[i] = columns_[x + i * across];
    // Pushed in from the right edge, a tile may have left the grid of enlarged dots.
    for (int i = 0; i < cell.width * across; ++i) {
      if (columns_[x + i] != dots[i / across]) return kNoTile;
    }
  }

  // A tile that advances further than it can be wide ends in blank columns.
  const int widest = abilities_.model.text.fonts[0].width;
  if (std::any_of(dots.begin() + widest, dots.begin() + cell.width, [](Column it) { return it != 0; })) return kNoTile;

  const Column black = 0xFFFFFF & ~(0xFFFFFF >> cell.height);
  if (abilities_.tiles_invert && extent == cell.width * across && ((dots[0] | dots[cell.width - 1]) & black) == black) {
    int ink = 0;
    for (int i = 0; i < cell.width; ++i) ink += count_bits(dots[i]);
    invert = ink * 2 > cell.width * cell.height && (window.text || ink == cell.width * cell.height);
    for (int i = 0; invert && i < cell.width; ++i) dots[i] ^= black;
  }
  return table_.intern(dots);
}

}  // namespace platen::targets::escpos

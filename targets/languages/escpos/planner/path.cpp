#include "targets/languages/escpos/planner/path.h"

#include <algorithm>
#include <stdexcept>

#include "targets/languages/escpos/planner/pieces.h"

namespace platen::targets::escpos {

using Kind = Step::Kind;

int PathFinder::find(const Rows& rows, int top, int bottom, std::span<const Offer> offers, std::vector<Step>& steps) {
  rows_ = &rows;
  dots_ = &rows.dots();
  top_ = top;
  bottom_ = bottom;
  const std::size_t before = steps.size();
  // The quick search takes certain offers unasked and trusts strips, which is nearly always right.
  if (search(offers, false)) {
    const int total = trace(steps);
    const bool safe =
        std::none_of(steps.begin() + static_cast<std::ptrdiff_t>(before), steps.end(), [&](const Step& step) {
          return step.kind == Kind::Line && step.index < 0 && abilities_.real_time.find_in_strip(*dots_, step.top);
        });
    if (safe) return total;
    steps.resize(before);
  }
  if (!search(offers, true)) throw std::logic_error("the planner found no way to print the page");
  return trace(steps);
}

bool PathFinder::search(std::span<const Offer> offers, bool careful) {
  constexpr int kNo = cost::kImpossible;
  totals_.assign(bottom_ - top_ + 1, {kNo, kNo, kNo, kNo});
  if (edges_.size() < totals_.size()) edges_.resize(totals_.size());
  totals_[0][0] = 0;
  furthest_ = top_;
  bands_.clear();
  auto offer = std::ranges::lower_bound(offers, top_, {}, &Offer::top);
  for (int y = top_; y < bottom_;) {
    const Entries entries = entries_at(y);
    const bool reached = entries[0].cost < kNo;
    int skip_to = 0;
    for (; offer != offers.end() && offer->top <= y; ++offer) {
      if (offer->top < y || offer->bottom > bottom_ || !reached) continue;
      try_offer(*offer, entries);
      if (offer->certain && !careful) skip_to = offer->bottom;
    }
    if (skip_to > 0) {
      bands_.clear();
      y = skip_to;
      continue;
    }
    const int certain_top = offer != offers.end() && offer->certain && !careful ? offer->top : kNo;
    if (certain_top <= bottom_ && bands_.empty() && abilities_.feeds &&
        rows_->next_ink(y, certain_top) == certain_top && y >= furthest_) {
      try_feed(y, certain_top);
      y = certain_top;
      continue;
    }
    try_row(y, entries, abilities_.strips && y + kStripRows <= certain_top, careful);
    ++y;
  }
  return std::ranges::min(totals_.back()) < kNo;
}

void PathFinder::try_row(int y, const Entries& entries, bool strips, bool careful) {
  const RowInk ink = rows_->blank(y) ? RowInk{} : row_ink(*dots_, y);
  if (entries[0].cost < cost::kImpossible) {
    if (ink.blank()) try_feed(y, y + 1);
    if (strips) try_strip(y, entries, careful);
    if (abilities_.dot_rows && !ink.blank()) try_dot_row(y, ink, entries);
    // A few blank rows at the top of a narrow band cost less than a feed.
    const int near = std::min(y + cost::kFeed, bottom_);
    if (abilities_.bands && (!abilities_.feeds || rows_->next_ink(y, near) < near)) open_bands(y, ink, entries);
  }
  if (!bands_.empty()) extend_bands(y, ink);
}

PathFinder::Entries PathFinder::entries_at(int y) const {
  const int margin = abilities_.dot_rows ? cost::kMode : cost::kMargin;
  Entries entries;
  for (std::uint8_t state = 0; state < 4; ++state) {
    const int total = totals_[y - top_][state];
    const int from_edge = total + ((state & kShifted) != 0 ? unshift_cost() : 0);
    if (from_edge < entries[0].cost) entries[0] = {from_edge, state};
    if (total + margin < entries[1].cost) entries[1] = {total + margin, state};
  }
  if (entries[0].cost < cost::kImpossible && y > top_ && rows_->is_seam(y)) {
    for (Entry& entry : entries) entry.cost += abilities_.model.charges.seam;
  }
  return entries;
}

/// Inline, because packing an Edge into registers for a call costs more than all the rest.
[[gnu::always_inline]] inline void PathFinder::arrive(int y, int state, int total, Edge edge) {
  if (total >= totals_[y - top_][state]) return;
  furthest_ = std::max(furthest_, y);
  totals_[y - top_][state] = total;
  edges_[y - top_][state] = edge;
}

void PathFinder::try_offer(const Offer& offer, const Entries& entries) {
  const Entry& entry = entries[offer.shifted ? 1 : 0];
  arrive(offer.bottom, (offer.shifted ? kShifted : 0) | (offer.feeds_on ? kFeeding : 0),
         entry.cost + offer.cost + abilities_.model.charges.band, {offer.top, offer.index, offer.kind, entry.state});
}

void PathFinder::try_feed(int y, int to) {
  const int command = abilities_.dot_rows ? cost::kDotFeed : cost::kFeed;
  for (std::uint8_t state = 0; state < 4; ++state) {
    const bool feeding = (state & kFeeding) != 0;
    if (!feeding && !abilities_.feeds) continue;
    arrive(to, state | kFeeding, totals_[y - top_][state] + (feeding ? 0 : command), {y, -1, Kind::Feed, state});
  }
}

void PathFinder::try_strip(int y, const Entries& entries, bool careful) {
  if (y + kStripRows > bottom_ || rows_->next_ink(y, y + kStripRows) == y + kStripRows) return;
  const int bytes = plain_strip_cost(InkMask(*dots_, y, kStripRows), abilities_);
  if (careful && abilities_.real_time.find_in_strip(*dots_, y)) return;
  try_offer(
      {.top = y, .bottom = y + kStripRows, .cost = bytes + cost::kLineEnd, .index = -1, .feeds_on = abilities_.feeds},
      entries);
}

/// Whether a shift outlasts its row is unknown, so each shifted row sets it, and the next row from the edge clears it.
void PathFinder::try_dot_row(int y, const RowInk& ink, const Entries& entries) {
  const int end = ink.bytes_from(0);
  const int whole_row = 2 + abilities_.width / 8;  // ESC W
  arrive(y + 1, 0, entries[0].cost + std::min(cost::kRowHeader + end, whole_row),
         {y, -1, Kind::DotRow, entries[0].state});
  if (ink.left < 8) return;
  arrive(y + 1, kShifted, entries[1].cost + cost::kRowHeader + end - ink.left / 8,
         {y, -1, Kind::DotRow, entries[1].state});
}

void PathFinder::open_bands(int y, const RowInk& ink, const Entries& entries) {
  const bool half = abilities_.model.raster.half_density;
  const std::uint8_t widest = half && ink.pairs != 0 ? 2 : 1;
  const std::uint8_t tallest = half && y + 1 < bottom_ && row_repeats(*dots_, y) ? 2 : 1;
  for (std::uint8_t across = 1; across <= widest; ++across) {
    for (std::uint8_t down = 1; down <= tallest; ++down) bands_.push_back({y, entries, {}, across, down});
  }
}

void PathFinder::extend_bands(int y, const RowInk& ink) {
  if (!ink.blank() && !has_safe_band(*dots_, y, abilities_)) return bands_.clear();
  std::size_t kept = 0;
  for (OpenBand& band : bands_) {
    if (extend_band(band, y, ink)) bands_[kept++] = band;
  }
  bands_.resize(kept);
  drop_outdone_bands(y + 1);
}

/// Adds row `y` to the band and tries ending it there. False if the band cannot hold the row.
bool PathFinder::extend_band(OpenBand& band, int y, const RowInk& ink) {
  const RasterLimits& limits = abilities_.model.raster;
  band.ink.add(ink);
  if (band.across == 2 && band.ink.pairs == 0) return false;
  const int height = y + 1 - band.top;
  if (band.down == 2 && height % 2 == 1) return row_repeats(*dots_, y);
  const int rows = band.down == 2 ? height / 2 : height;
  if (rows > limits.most_rows) return false;

  const bool may_end = limits.avoid_rows_multiple == 0 || rows % limits.avoid_rows_multiple != 0;
  const bool possible[2] = {band.across == 1 || (band.ink.pairs & 1) != 0, abilities_.band_margins};
  for (const int shifted : {0, 1}) {
    const int from = shifted != 0 ? band.ink.left : 0;
    const int bytes = rows * (band.across == 2 ? band.ink.bytes_from(from, 2) : band.ink.bytes_from(from));
    band.totals[shifted] = cost::kImpossible;
    if (!possible[shifted] || (limits.most_bytes > 0 && bytes > limits.most_bytes)) continue;
    const Entry& entry = band.entries[shifted];
    band.totals[shifted] = entry.cost + cost::kBandHeader + bytes + abilities_.model.charges.band;
    if (may_end)
      arrive(y + 1, shifted, band.totals[shifted], {band.top, -1, Kind::Band, entry.state, band.across, band.down});
  }
  return std::ranges::min(band.totals) < cost::kImpossible;
}

/// Keeps the search linear. A band only widens, so one that has cost more than starting afresh at row `y` can never
/// catch up. And bands of one width cost their entry plus so much a row, whatever the width comes to, so only those on
/// the lower convex hull of entry against start can be the cheapest.
void PathFinder::drop_outdone_bands(int y) {
  const Charges& charges = abilities_.model.charges;
  const int afresh =
      std::ranges::min(totals_[y - top_]) + cost::kUnshift + cost::kBandHeader + charges.band + charges.seam;
  const auto above_chord = [](const OpenBand& a, const OpenBand& b, const OpenBand& c, int shifted) {
    const auto rise = [&](const OpenBand& to) {
      return std::int64_t{to.entries[shifted].cost} - a.entries[shifted].cost;
    };
    return rise(b) * (c.top - a.top) >= rise(c) * (b.top - a.top);
  };
  std::array<std::array<OpenBand*, 2>, 4> last_two{};  // Of each density.
  for (OpenBand& band : bands_) {
    if (band.down == 2 && (y - band.top) % 2 == 1) continue;
    band.dropped = std::ranges::min(band.totals) >= afresh;
    if (band.dropped) continue;
    auto& [first, second] = last_two[(band.across - 1) * 2 + band.down - 1];
    const bool alike = first != nullptr && first->ink.left == band.ink.left && first->ink.right == band.ink.right &&
                       (band.across == 1 || first->ink.pairs == band.ink.pairs);
    if (alike && above_chord(*first, *second, band, 0) && above_chord(*first, *second, band, 1)) {
      second->dropped = true;
    } else {
      first = second;
    }
    second = &band;
  }
  std::erase_if(bands_, [](const OpenBand& band) { return band.dropped; });
}

int PathFinder::trace(std::vector<Step>& steps) const {
  const auto final_cost = [&](int state) {
    return totals_.back()[state] + ((state & kShifted) != 0 ? unshift_cost() : 0);
  };
  int state = std::min({0, 1, 2, 3}, [&](int a, int b) { return final_cost(a) < final_cost(b); });
  const int total = final_cost(state);

  const std::size_t first = steps.size();
  for (int y = bottom_; y > top_;) {
    const Edge& edge = edges_[y - top_][state];
    const bool feed_follows = steps.size() > first && steps.back().kind == Kind::Feed;
    const bool takes_feed = edge.kind == Kind::Feed || (edge.kind == Kind::Line && !abilities_.dot_rows);
    int bottom = y;
    if (feed_follows && takes_feed) {
      bottom = steps.back().bottom;
      steps.pop_back();
    }
    steps.push_back({.kind = edge.kind,
                     .mode = {0, edge.across, edge.down},
                     .shifted = (state & kShifted) != 0,
                     .has_pieces = edge.kind == Kind::Line,
                     .top = edge.from_row,
                     .bottom = bottom,
                     .rows = y - edge.from_row,
                     .index = edge.index});
    y = edge.from_row;
    state = edge.from_state;
  }
  std::reverse(steps.begin() + static_cast<std::ptrdiff_t>(first), steps.end());
  return total;
}

}  // namespace platen::targets::escpos

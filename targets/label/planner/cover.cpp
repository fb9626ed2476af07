#include "targets/label/planner/cover.h"

#include <algorithm>
#include <bit>
#include <span>
#include <utility>

#include "targets/label/planner/shapes.h"

namespace platen::targets::label {
namespace {

/// A rectangle this wide, or this tall, is no part of a letter of ordinary size.
constexpr int kLongAcross = 64;
constexpr int kLongDown = 48;
constexpr int kMostCuts = 6;
/// How many neighbours are tried as one picture. All of them together are tried too.
constexpr std::size_t kMostJoined = 64;

/// The columns at which row `y` turns black and white again, in pairs.
void find_edges(const Bitmap& dots, int y, std::vector<int>& edges) {
  edges.clear();
  Bitmap::Word before = 0;
  int left = 0;
  for (const Bitmap::Word word : dots.row(y)) {
    for (Bitmap::Word turns = word ^ (word >> 1 | before << (Bitmap::kWordBits - 1)); turns != 0;) {
      edges.push_back(left + std::countl_zero(turns));
      turns ^= std::bit_floor(turns);
    }
    before = word;
    left += Bitmap::kWordBits;
  }
  if (edges.size() % 2 != 0) edges.push_back(left);
}

/// Each black stretch of a row, joined to the same stretch of the rows below. They are in reading order.
std::vector<Rect> solid_parts(const Bitmap& dots) {
  std::vector<Rect> parts;
  std::vector<std::size_t> above;
  std::vector<std::size_t> here;
  std::vector<int> edges;
  for (int y = 0; y < dots.height(); ++y) {
    find_edges(dots, y, edges);
    auto open = above.begin();
    for (std::size_t edge = 0; edge < edges.size(); edge += 2) {
      const Rect stretch{edges[edge], y, edges[edge + 1] - edges[edge], 1};
      while (open != above.end() && parts[*open].x < stretch.x) ++open;
      if (open != above.end() && parts[*open].x == stretch.x && parts[*open].width == stretch.width) {
        ++parts[*open].height;
        here.push_back(*open);
      } else {
        here.push_back(parts.size());
        parts.push_back(stretch);
      }
    }
    above.swap(here);
    here.clear();
  }
  return parts;
}

struct PricedCover : Cover {
  std::int64_t price = 0;

  void add(const PricedCover& more) {
    pictures.insert(pictures.end(), more.pictures.begin(), more.pictures.end());
    boxes.insert(boxes.end(), more.boxes.begin(), more.boxes.end());
    price += more.price;
  }
};

/// Solid parts that no blank row, or no blank column, runs between.
struct Cluster {
  std::span<Rect> parts;
  Rect bounds;
};

std::vector<Cluster> clusters_of(std::span<Rect> parts, Axis axis) {
  const auto start = [axis](const Rect& area) { return axis == Axis::Rows ? area.y : area.x; };
  const auto end = [axis](const Rect& area) { return axis == Axis::Rows ? area.bottom() : area.right(); };
  std::ranges::sort(parts, {}, start);
  std::vector<Cluster> clusters;
  for (std::size_t first = 0, last = 0; first < parts.size(); first = last) {
    Rect bounds = parts[first];
    for (; last < parts.size() && start(parts[last]) <= end(bounds); ++last) bounds = united(bounds, parts[last]);
    clusters.push_back({parts.subspan(first, last - first), bounds});
  }
  return clusters;
}

class Cutter {
 public:
  explicit Cutter(CoverPrices prices) : prices_(prices) {}

  std::int64_t price_of_picture(Rect area) const {
    return prices_.picture + std::int64_t{in_whole_bytes(area).width / 8} * area.height;
  }
  PricedCover as_picture(Rect area) const { return {{{in_whole_bytes(area)}, {}}, price_of_picture(area)}; }

  PricedCover cover(const Cluster& all, Axis axis, int cuts) const {
    const std::int64_t box_price = prices_.box * std::ssize(all.parts);
    const std::int64_t picture_price = price_of_picture(all.bounds);
    const std::int64_t whole_price = std::min(box_price, picture_price);
    if (cuts < kMostCuts && whole_price > 2 * std::min(prices_.picture, prices_.box)) {
      const std::vector<Cluster> clusters = clusters_of(all.parts, axis);
      if (clusters.size() > 1 || cuts == 0) {
        PricedCover apart = join(clusters, axis == Axis::Rows ? Axis::Columns : Axis::Rows, cuts + 1);
        if (apart.price < whole_price) return apart;
      }
    }
    if (picture_price <= box_price) return as_picture(all.bounds);
    return {{{}, {all.parts.begin(), all.parts.end()}}, box_price};
  }

 private:
  /// The cheapest way to cover the clusters up to one of them: it ends with that one alone, or with a picture.
  struct Way {
    std::int64_t price = 0;
    std::size_t from = 0;
    PricedCover last;
  };

  PricedCover join(std::span<const Cluster> clusters, Axis next_axis, int cuts) const {
    std::vector<Way> ways(clusters.size() + 1);
    for (std::size_t end = 1; end <= clusters.size(); ++end) {
      Way& way = ways[end];
      way.from = end - 1;
      way.last = cover(clusters[end - 1], next_axis, cuts);
      way.price = ways[end - 1].price + way.last.price;
      Rect bounds = clusters[end - 1].bounds;
      Rect best;
      for (std::size_t count = 2; count <= std::min(end, kMostJoined); ++count) {
        const std::size_t from = end - count;
        bounds = united(bounds, clusters[from].bounds);
        if (const std::int64_t price = ways[from].price + price_of_picture(bounds); price < way.price) {
          way.price = price;
          way.from = from;
          best = bounds;
        }
      }
      if (!best.empty()) way.last = as_picture(best);
    }
    PricedCover all;
    for (std::size_t end = clusters.size(); end > 0; end = ways[end].from) all.add(ways[end].last);
    return all;
  }

  CoverPrices prices_;
};

bool holds(const Rect& outer, const Rect& inner) { return united(outer, inner) == outer; }

}  // namespace

Cover cover_ink(const Bitmap& ink, CoverPrices prices) {
  std::vector<Rect> lines;
  std::vector<Rect> rest;
  for (const Rect& part : solid_parts(ink)) {
    (part.width >= kLongAcross || part.height >= kLongDown ? lines : rest).push_back(part);
  }
  if (lines.empty() && rest.empty()) return {};

  const Cutter cutter(prices);
  PricedCover cover;
  if (!rest.empty()) {
    Cluster all{rest, rest.front()};
    for (const Rect& part : rest) all.bounds = united(all.bounds, part);
    cover = cutter.cover(all, Axis::Rows, 0);
  }
  for (const Rect& line : lines) {
    if (std::ranges::any_of(cover.pictures, [&](const Rect& picture) { return holds(picture, line); })) continue;
    cover.boxes.push_back(line);
    cover.price += prices.box;
  }
  if (PricedCover one = cutter.as_picture(ink.ink_bounds()); one.price < cover.price) cover = std::move(one);

  const auto corner = [](const Rect& area) { return std::pair(area.y, area.x); };
  std::ranges::stable_sort(cover.pictures, {}, corner);
  std::ranges::sort(cover.boxes, {}, corner);
  return {std::move(cover.pictures), std::move(cover.boxes)};
}

Rect in_whole_bytes(Rect area) {
  const int left = area.x / 8 * 8;
  return {left, area.y, (area.right() + 7) / 8 * 8 - left, area.height};
}

std::string negative_rows(const Bitmap& dots, Rect area) {
  std::string rows;
  for (int y = area.y; y < area.bottom(); ++y) dots.append_row_bytes(rows, area.x, y, area.width / 8);
  for (char& byte : rows) byte = static_cast<char>(~byte);
  return rows;
}

}  // namespace platen::targets::label

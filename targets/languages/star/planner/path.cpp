#include "targets/languages/star/planner/path.h"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>

#include "targets/languages/star/planner/real_time.h"
#include "targets/planning/ink_mask.h"

namespace platen::targets::star {
namespace {

using Kind = Step::Kind;

constexpr int kStripRows = kFontA.height;
constexpr int kColumnBytes = kStripRows / 8;
constexpr std::int64_t kUnreached = std::numeric_limits<std::int64_t>::max();
/// The paper stops when raster mode starts or ends, which may leave a line. This is what it is worth to keep that out
/// of the middle of a picture.
constexpr int kStopInInk = 200;

/// What the printer is in the middle of, between two rows. It decides what the next row costs.
enum State : std::uint8_t { kIdle, kFeeding, kInRaster, kStates };

/// The cheapest known way to one state at one row.
struct Arrival {
  std::int64_t cost = kUnreached;
  int from_row = 0;
  int line = 0;
  State from_state = kIdle;
  Kind kind = Kind::Feed;
};

/// Rows count from `top`. Every edge leads down the page or stays in its row, so one pass settles all.
class Search {
 public:
  Search(const Model& model, const Bitmap& dots, int top, int bottom)
      : model_(model), dots_(dots), top_(top), rows_(bottom - top), bytes_(rows_), arrivals_(rows_ + 1) {
    for (int y = 0; y < rows_; ++y) bytes_[y] = inked_bytes(dots, top + y);
    arrivals_[0][kIdle].cost = 0;
  }

  void run(std::span<const CellLine> lines) {
    auto line = std::ranges::lower_bound(lines, top_, {}, &CellLine::top);
    for (int y = 0; y <= rows_; ++y) {
      change_state(y);
      if (y == rows_) break;
      for (; line != lines.end() && line->top == top_ + y; ++line)
        try_line(y, line->rows, line->cost, Kind::Cells, static_cast<int>(line - lines.begin()));
      if (bytes_[y] == 0) offer(y, kFeeding, y + 1, kFeeding, 0, Kind::Feed);
      offer(y, kInRaster, y + 1, kInRaster, cost::kRowHeader + std::max(bytes_[y], 1), Kind::Rows);
      if (model_.strips) try_strip(y);
      if (model_.dialect == Dialect::StarPrnt) try_bands(y);
    }
  }

  void trace(std::vector<Step>& steps) const {
    const std::size_t first = steps.size();
    State state = kIdle;
    for (int y = rows_; y > 0;) {
      const Arrival& arrival = arrivals_[y][state];
      const bool runs_on = (arrival.kind == Kind::Feed || arrival.kind == Kind::Rows) && steps.size() > first &&
                           steps.back().kind == arrival.kind;
      if (runs_on) {
        steps.back().top = top_ + arrival.from_row;
      } else if (arrival.from_row < y) {
        steps.push_back({arrival.kind, top_ + arrival.from_row, top_ + y, arrival.line});
      }
      y = arrival.from_row;
      state = arrival.from_state;
    }
    std::reverse(steps.begin() + static_cast<std::ptrdiff_t>(first), steps.end());
  }

 private:
  bool improves(int y, State from, int end, State to, int bytes) const {
    const std::int64_t so_far = arrivals_[y][from].cost;
    return so_far != kUnreached && so_far + bytes < arrivals_[end][to].cost;
  }

  void offer(int y, State from, int end, State to, int bytes, Kind kind, int line = 0) {
    if (improves(y, from, end, to, bytes)) arrivals_[end][to] = {arrivals_[y][from].cost + bytes, y, line, from, kind};
  }

  void change_state(int y) {
    const int stop = y > 0 && y < rows_ && bytes_[y - 1] > 0 && bytes_[y] > 0 ? kStopInInk : 0;
    offer(y, kFeeding, y, kIdle, 0, Kind::Feed);
    offer(y, kInRaster, y, kIdle, stop, Kind::Feed);
    if (model_.exact_feeds) offer(y, kIdle, y, kFeeding, cost::kFeed, Kind::Feed);
    if (model_.has_raster_mode()) offer(y, kIdle, y, kInRaster, cost::kRasterMode + stop, Kind::Feed);
  }

  /// The feed that ends a line can run on over blank rows.
  void try_line(int y, int rows, int bytes, Kind kind, int line = 0) {
    if (y + rows > rows_) return;
    if (rows == kStripRows) offer(y, kIdle, y + rows, kIdle, bytes + cost::kLineEnd, kind, line);
    if (model_.exact_feeds) offer(y, kIdle, y + rows, kFeeding, bytes + cost::kFeed, kind, line);
  }

  void try_strip(int y) {
    const int end = y + kStripRows;
    if (end > rows_ || std::all_of(&bytes_[y], &bytes_[y] + kStripRows, [](int bytes) { return bytes == 0; })) return;
    const InkMask ink(dots_, top_ + y, kStripRows);
    const int bytes =
        std::min(cost::kMove, kColumnBytes * ink.next_ink(0)) + cost::kPieceHeader + kColumnBytes * ink.paid_count();
    const bool is_worth_it = improves(y, kIdle, end, kIdle, bytes + cost::kLineEnd) ||
                             improves(y, kIdle, end, kFeeding, bytes + cost::kFeed);
    if (is_worth_it && !column_spells_real_time(dots_, top_ + y)) try_line(y, kStripRows, bytes, Kind::Strip);
  }

  /// A band ends before blank rows that cost more than stopping for them.
  void try_bands(int y) {
    if (bytes_[y] == 0 && model_.exact_feeds) return;
    const int gap_cost = cost::kBandHeader + (model_.exact_feeds ? cost::kFeed : cost::kBandHeader);
    int width = 1;
    int blank = 0;
    for (int end = y + 1; end <= std::min(rows_, y + model_.band_rows); ++end) {
      blank = bytes_[end - 1] == 0 ? blank + 1 : 0;
      if (blank * (width - 1) > gap_cost) break;
      width = std::max(width, bytes_[end - 1]);
      offer(y, kIdle, end, kIdle, cost::kBandHeader + width * (end - y), Kind::Band);
    }
  }

  const Model& model_;
  const Bitmap& dots_;
  int top_;
  int rows_;
  std::vector<int> bytes_;
  std::vector<std::array<Arrival, kStates>> arrivals_;
};

}  // namespace

int inked_bytes(const Bitmap& dots, int y) {
  const std::span<const Bitmap::Word> row = dots.row(y);
  for (int words = dots.words_per_row(); words > 0; --words) {
    if (const Bitmap::Word word = row[words - 1]) return 8 * words - std::countr_zero(word) / 8;
  }
  return 0;
}

void find_path(const Model& model, const Bitmap& dots, int top, int bottom, std::span<const CellLine> lines,
               std::vector<Step>& steps) {
  Search search(model, dots, top, bottom);
  search.run(lines);
  search.trace(steps);
}

}  // namespace platen::targets::star

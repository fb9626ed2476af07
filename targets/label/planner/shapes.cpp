#include "targets/label/planner/shapes.h"

#include <algorithm>
#include <bit>

namespace platen::targets::label {
namespace {

using Word = Bitmap::Word;
constexpr int kWordBits = Bitmap::kWordBits;

/// The dots of row `y` from `x` on, and white from `right` on.
Word word_before(const Bitmap& dots, int x, int y, int right) {
  const Word word = dots.word_at(x, y);
  return right - x >= kWordBits ? word : word & ~(~Word{0} >> (right - x));
}

/// Adds `piece` to the last of `pieces`, unless it is `apart` from it.
void gather(std::vector<Rect>& pieces, Rect piece, bool apart) {
  if (apart) {
    pieces.push_back(piece);
  } else {
    pieces.back() = united(pieces.back(), piece);
  }
}

std::vector<Rect> split_rows(const Bitmap& dots, Rect area, int gap) {
  std::vector<Rect> pieces;
  for (int y = area.y; y < area.bottom(); ++y) {
    int left = area.right();
    int right = 0;
    for (int x = area.x; x < area.right(); x += kWordBits) {
      const Word word = word_before(dots, x, y, area.right());
      if (word == 0) continue;
      left = std::min(left, x + std::countl_zero(word));
      right = x + kWordBits - std::countr_zero(word);
    }
    if (right > 0) gather(pieces, {left, y, right - left, 1}, pieces.empty() || y - pieces.back().bottom() >= gap);
  }
  return pieces;
}

std::vector<Rect> split_columns(const Bitmap& dots, Rect area, int gap) {
  std::vector<Rect> pieces;
  for (int left = area.x; left < area.right(); left += kWordBits) {
    Word inked = 0;
    for (int y = area.y; y < area.bottom(); ++y) inked |= word_before(dots, left, y, area.right());
    for (int x = left; inked != 0; inked <<= 1, ++x) {
      if (std::countl_zero(inked) > 0) continue;
      gather(pieces, {x, area.y, 1, area.height}, pieces.empty() || x - pieces.back().right() >= gap);
    }
  }
  for (Rect& piece : pieces) piece = split_rows(dots, piece, area.height).front();
  return pieces;
}

/// Each stretch of at least `shortest` black dots down a column, joined to like ones beside it.
std::vector<Rect> upright_runs(const Bitmap& dots, int shortest) {
  std::vector<Rect> runs;
  std::vector<int> tops(dots.width());
  for (int y = 0; y <= dots.height(); ++y) {
    for (int index = 0; index < dots.words_per_row(); ++index) {
      const Word here = y < dots.height() ? dots.row(y)[index] : 0;
      for (Word changed = here ^ (y > 0 ? dots.row(y - 1)[index] : 0); changed != 0;) {
        const Word bit = std::bit_floor(changed);
        const int x = index * kWordBits + std::countl_zero(bit);
        changed ^= bit;
        if ((here & bit) != 0) {
          tops[x] = y;
        } else if (y - tops[x] >= shortest) {
          const Rect run{x, tops[x], 1, y - tops[x]};
          gather(runs, run,
                 runs.empty() || runs.back().right() != x || runs.back().y != run.y || runs.back().bottom() != y);
        }
      }
    }
  }
  return runs;
}

}  // namespace

Rect united(Rect a, Rect b) {
  const int x = std::min(a.x, b.x);
  const int y = std::min(a.y, b.y);
  return {x, y, std::max(a.right(), b.right()) - x, std::max(a.bottom(), b.bottom()) - y};
}

Bitmap without(Bitmap dots, const Bitmap& other) {
  dots.draw(other, 0, 0, Ink::White);
  return dots;
}

std::int64_t count_ink(const Bitmap& dots, Rect area) {
  std::int64_t count = 0;
  for (int y = area.y; y < area.bottom(); ++y) {
    for (int x = area.x; x < area.right(); x += kWordBits) {
      if (const Word word = word_before(dots, x, y, area.right()); word != 0) count += std::popcount(word);
    }
  }
  return count;
}

std::int64_t count_changes(const Bitmap& dots, Rect area) {
  std::int64_t count = 0;
  for (int x = area.x; x < area.right(); x += kWordBits) {
    Word above = 0;
    for (int y = area.y; y < area.bottom(); ++y) {
      const Word word = word_before(dots, x, y, area.right());
      if (word != above) count += std::popcount(word ^ above);
      above = word;
    }
  }
  return count;
}

bool is_solid(const Bitmap& dots, Rect area) {
  for (int y = area.y; y < area.bottom(); ++y) {
    if (count_ink(dots, {area.x, y, area.width, 1}) < area.width) return false;
  }
  return true;
}

std::vector<Rect> split_at_gaps(const Bitmap& dots, Rect area, Axis axis, int gap) {
  return axis == Axis::Rows ? split_rows(dots, area, gap) : split_columns(dots, area, gap);
}

std::vector<Rect> upright_lines(const Bitmap& dots) {
  constexpr int kShortest = 96;
  constexpr int kFewestChangingRows = 48;
  std::vector<int> changing_rows(dots.height());  // Up to and including each row.
  for (int y = 1; y < dots.height(); ++y) {
    changing_rows[y] = changing_rows[y - 1] + (std::ranges::equal(dots.row(y), dots.row(y - 1)) ? 0 : 1);
  }
  const auto is_clear = [&](int x, const Rect& line) {
    return x < 0 || x >= dots.width() || 4 * count_ink(dots, {x, line.y, 1, line.height}) < line.height;
  };
  std::vector<Rect> lines = upright_runs(dots, kShortest);
  std::erase_if(lines, [&](const Rect& line) {
    return changing_rows[line.bottom() - 1] - changing_rows[line.y] < kFewestChangingRows ||
           !is_clear(line.x - 1, line) || !is_clear(line.right(), line);
  });
  return lines;
}

}  // namespace platen::targets::label

#include "targets/languages/dymo/encoder/row.h"

#include <algorithm>
#include <bit>

#include "targets/languages/dymo/encoder/commands.h"

namespace platen::targets::dymo {
namespace {

int bytes_of_run(int dots) { return (dots + kLongestRun - 1) / kLongestRun; }

void add_run(std::string& runs, int dots, bool is_black) {
  for (; dots > 0; dots -= kLongestRun)
    runs += static_cast<char>((is_black ? 0x80 : 0) | (std::min(dots, kLongestRun) - 1));
}

/// The first dot from `x` on that is not of this colour; at least the width if there is none.
int end_of_run(const Bitmap& dots, int x, int y, bool is_black) {
  for (int same = Bitmap::kWordBits; same == Bitmap::kWordBits && x < dots.width(); x += same) {
    const Bitmap::Word word = dots.word_at(x, y);
    same = is_black ? std::countl_one(word) : std::countl_zero(word);
  }
  return x;
}

}  // namespace

Row::Row(const Bitmap& dots, int y) : y_(y), left_(end_of_run(dots, 0, y, false)), right_(left_) {
  for (int x = left_; x < dots.width(); x = end_of_run(dots, right_, y, false)) {
    add_run(inner_runs_, x - right_, false);
    right_ = end_of_run(dots, x, y, true);
    add_run(inner_runs_, right_ - x, true);
  }
}

int Row::run_count(Window window) const {
  return bytes_of_run(left_ - 8 * window.first) + static_cast<int>(inner_runs_.size()) +
         bytes_of_run(8 * window.end() - right_);
}

std::string Row::runs(Window window) const {
  std::string runs;
  add_run(runs, left_ - 8 * window.first, false);
  runs += inner_runs_;
  add_run(runs, 8 * window.end() - right_, false);
  return runs;
}

}  // namespace platen::targets::dymo

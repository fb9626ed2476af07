#include "targets/planning/passes.h"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <utility>

#include "targets/planning/ink_mask.h"
#include "targets/planning/resident_lines.h"

namespace platen::targets {
namespace {

bool can_be_typed(const ResidentLine& line, const layout::Page& page) {
  const auto is_on_grid = [&](const Cell& cell) { return cell.x % line.cell_width == 0; };
  const auto has_first_ink = [&](const Cell& cell) { return cell.ink == line.cells.front().ink; };
  const auto parts_it = [&](const layout::Action& action) {
    return action.y > line.top && action.y < line.top + line.rows;
  };
  return line.holds_all_ink && !line.small && std::ranges::all_of(line.cells, is_on_grid) &&
         (line.down == 1 || std::ranges::all_of(line.cells, has_first_ink)) &&
         std::ranges::none_of(page.actions, parts_it);
}

std::string columns_of(const Bitmap& dots, int top, int rows) {
  std::string columns(InkMask(dots, top, rows).right(), '\0');
  for (int y = 0; y < rows; ++y) {
    for (int x = 0; x < std::ssize(columns); ++x) {
      if (dots.get(x, top + y)) columns[x] = static_cast<char>(columns[x] | 0x80 >> y);
    }
  }
  return columns;
}

class PassPlanner {
 public:
  PassPlanner(const layout::Page& page, int strip_bytes) : page_(page), dots_(page.dots), strip_bytes_(strip_bytes) {}

  /// No strip has ink on both sides of an action.
  void add_strips_to(int bottom) {
    for (; action_ < page_.actions.size() && page_.actions[action_].y <= bottom; ++action_)
      cover_to(page_.actions[action_].y);
    cover_to(bottom);
  }

  void add_line(const ResidentLine& line) {
    if (line.top < done_) return;
    add_strips_to(line.top);
    for_each_ink([&](int ink) {
      Pass pass{.top = line.top, .ink = ink, .down = line.down};
      std::ranges::copy_if(line.cells, std::back_inserter(pass.cells),
                           [&](const Cell& cell) { return cell.ink == ink; });
      if (!pass.cells.empty()) passes_.push_back(std::move(pass));
    });
    done_ = line.top + line.rows;
  }

  std::vector<Pass> take_passes() { return std::move(passes_); }

 private:
  /// The ribbon shifts once less if the colour that it is at goes first.
  template <class Visit>
  void for_each_ink(Visit visit) const {
    const int first = passes_.empty() ? kBlackInk : passes_.back().ink;
    for (int count = 0; count < dots_.inks(); ++count) visit((first + count) % dots_.inks());
  }

  int cost_of_strip(int top, int rows) const {
    int bytes = 0;
    for (int ink = 0; ink < dots_.inks(); ++ink) {
      if (const int right = InkMask(dots_[ink], top, rows).right(); right > 0) bytes += strip_bytes_ + right;
    }
    return bytes;
  }

  void cover_to(int bottom) {
    if (bottom <= done_) return;
    const int top = std::exchange(done_, bottom);
    const auto end_of = [&](int y) { return std::min(y + kPassRows, bottom); };
    // From each row, the fewest bytes for the rest. A blank row starts a strip only if that saves some.
    std::vector<std::int64_t> rest(bottom - top + 1, 0);
    std::vector<bool> starts(bottom - top);
    for (int y = bottom - 1; y >= top; --y) {
      const std::int64_t with_strip = cost_of_strip(y, end_of(y) - y) + rest[end_of(y) - top];
      starts[y - top] = !dots_.row_is_blank(y) || with_strip < rest[y + 1 - top];
      rest[y - top] = starts[y - top] ? with_strip : rest[y + 1 - top];
    }
    for (int y = top; y < bottom; y = starts[y - top] ? end_of(y) : y + 1) {
      if (!starts[y - top]) continue;
      for_each_ink([&](int ink) {
        std::string columns = columns_of(dots_[ink], y, end_of(y) - y);
        if (!columns.empty()) passes_.push_back({.top = y, .ink = ink, .columns = std::move(columns)});
      });
    }
  }

  const layout::Page& page_;
  const Planes& dots_;
  int strip_bytes_;
  int done_ = 0;
  std::size_t action_ = 0;
  std::vector<Pass> passes_;
};

}  // namespace

std::vector<Pass> plan_passes(const layout::Page& page, const layout::ResidentFont* font, CodePages& code_pages,
                              int strip_bytes) {
  PassPlanner planner(page, strip_bytes);
  if (font != nullptr) {
    for (ResidentLine& line : resident_lines(page, *font, code_pages)) {
      if (!can_be_typed(line, page)) continue;
      code_pages.encode(line.cells);
      planner.add_line(line);
    }
  }
  planner.add_strips_to(page.dots.height());
  return planner.take_passes();
}

}  // namespace platen::targets

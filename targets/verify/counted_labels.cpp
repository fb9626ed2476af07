#include "targets/verify/counted_labels.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <vector>

#include "targets/verify/verify.h"

namespace platen::targets {
namespace {

/// Some rows of a plane, which are printed `count` times.
struct CountedRows {
  const Bitmap* dots = nullptr;
  int top = 0;
  int bottom = 0;
  std::int64_t count = 0;
};

std::vector<CountedRows> labels_of(std::span<const Sheet> run) {
  std::vector<CountedRows> labels;
  for (const Sheet& sheet : run) {
    int top = 0;
    for (const layout::Action& feed : sheet.page.actions) {
      if (feed.kind != layout::Action::Kind::Cut || feed.cut != layout::Cut::None) {
        throw Mismatch("the page has an action that is no label feed");
      }
      labels.push_back({&sheet.page.dots.black(), top, feed.y, sheet.page.copies});
      top = feed.y;
    }
    if (top != sheet.page.dots.height()) throw Mismatch("the page does not end with a label feed");
  }
  return labels;
}

std::vector<CountedRows> labels_of(const Paper& paper) {
  std::vector<CountedRows> labels;
  int top = 0;
  for (const PaperEvent& feed : paper.events) {
    if (feed.kind != PaperEvent::Kind::LabelFeed) throw Mismatch("the printer did more than feed labels");
    labels.push_back({&paper.dots.black(), top, feed.y, std::int64_t{1} + feed.count});
    top = feed.y;
  }
  if (top != paper.dots.height()) throw Mismatch("the paper does not end with a label feed");
  return labels;
}

void compare_label(const CountedRows& page, const CountedRows& paper, std::int64_t number) {
  const int rows = page.bottom - page.top;
  if (paper.bottom - paper.top != rows) {
    throw Mismatch(fmt::format("label {} has {} rows, and its page {}", number, paper.bottom - paper.top, rows));
  }
  for (int y = 0; y < rows; ++y) {
    if (!std::ranges::equal(page.dots->row(page.top + y), paper.dots->row(paper.top + y))) {
      throw Mismatch(fmt::format("paper and page differ in row {} of label {}", y, number));
    }
  }
}

}  // namespace

void compare_counted_labels(std::span<const Sheet> run, const Paper& paper) {
  std::vector<CountedRows> wanted = labels_of(run);
  std::vector<CountedRows> printed = labels_of(paper);
  auto page = wanted.begin();
  auto label = printed.begin();
  std::int64_t done = 0;
  while (page != wanted.end() && label != printed.end()) {
    compare_label(*page, *label, done + 1);
    const std::int64_t both = std::min(page->count, label->count);
    done += both;
    if ((page->count -= both) == 0) ++page;
    if ((label->count -= both) == 0) ++label;
  }
  if (page != wanted.end()) throw Mismatch(fmt::format("only {} of the labels are printed", done));
  if (label != printed.end()) throw Mismatch(fmt::format("more than the {} labels are printed", done));
}

}  // namespace platen::targets

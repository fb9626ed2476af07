#include "targets/label/planner/labels.h"

#include <algorithm>
#include <utility>

namespace platen::targets::label {
namespace {

constexpr int kNarrowestLabel = 2;
constexpr double kUsualGapMm = 3;

Label cut_out(const layout::Page& page, int top, int bottom) {
  const int width = page.label ? std::max(page.label->width, kNarrowestLabel) : page.dots.width();
  Label label{page.dots.black().cropped({0, top, width, bottom - top}), page.copies};
  if (page.label) label.gap_mm = page.label->gap_mm > 0 ? page.label->gap_mm : kUsualGapMm;
  return label;
}

/// Also gives `take` the index of the sheet that the next label starts in. On these models every action is a label
/// feed, and a sheet ends with one.
template <class Take>
void walk_labels(std::span<const Sheet> run, Take take) {
  Label open;
  for (std::size_t sheet = 0; sheet < run.size(); ++sheet) {
    int top = 0;
    for (const layout::Action& feed : run[sheet].page.actions) {
      Label next = cut_out(run[sheet].page, std::exchange(top, feed.y), feed.y);
      if (open.quantity > 0 && next.gap_mm == open.gap_mm && next.dots == open.dots) {
        next.quantity += open.quantity;
      } else if (open.quantity > 0) {
        take(std::move(open), sheet);
      }
      open = std::move(next);
      for (; open.quantity > kMostQuantity; open.quantity -= kMostQuantity) {
        take(Label{open.dots, kMostQuantity, open.gap_mm}, sheet);
      }
    }
  }
  if (open.quantity > 0) take(std::move(open), run.size());
}

}  // namespace

void for_each_label(std::span<const Sheet> run, const std::function<void(Label)>& take) {
  walk_labels(run, [&](Label label, std::size_t /*next_sheet*/) { take(std::move(label)); });
}

Program encode_labels(std::span<const Sheet> run, const std::function<void(const Label&, Program&)>& write) {
  Program program;
  walk_labels(run, [&](const Label& label, std::size_t next_sheet) {
    write(label, program);
    program.page_ends.resize(next_sheet, program.bytes.size());
  });
  program.page_ends.resize(run.size(), program.bytes.size());
  return program;
}

void append(Program& program, const Program& more) {
  program.bytes += more.bytes;
  program.spending.add(more.spending);
}

}  // namespace platen::targets::label

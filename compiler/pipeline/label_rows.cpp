#include "compiler/pipeline/label_rows.h"

#include <utility>

#include "targets/sheet/sheet.h"

namespace platen::pipeline {
namespace {

layout::LabelPitch pitch_of(const layout::Page& page) { return page.label.value_or(layout::LabelPitch()); }

}  // namespace

void LabelRows::fill(std::vector<layout::Page>& pages, std::vector<long>& records, bool is_end) {
  for (std::size_t index = 0; index < pages.size(); ++index) add_copies(std::move(pages[index]), records[index]);
  if (is_end) close_row();
  pages = std::exchange(closed_, {});
  records = std::exchange(closed_records_, {});
}

/// Rows that hold nothing but this label are still left for the printer to count.
void LabelRows::add_copies(layout::Page label, long record) {
  if (open_ && open_->label != label.label) close_row();
  const int across = pitch_of(label).across;
  int left = std::exchange(label.copies, 1);
  if (left == 1) return add(std::move(label), record);
  for (; left > 0 && open_; --left) add(label, record);
  if (left >= across) {
    for (int column = 0; column < across; ++column) add(label, record);
    closed_.back().copies = left / across;
  }
  for (left %= across; left > 0; --left) add(label, record);
}

void LabelRows::add(layout::Page label, long record) {
  const layout::LabelPitch pitch = pitch_of(label);
  if (open_) {
    targets::add_beside(*open_, std::move(label), to_dots(open_->documents * pitch.column_step));
  } else {
    open_ = std::move(label);
  }
  open_records_.push_back(record);
  if (open_->documents == pitch.across) close_row();
}

void LabelRows::close_row() {
  if (!open_) return;
  closed_.push_back(std::move(*open_));
  closed_records_.insert(closed_records_.end(), open_records_.begin(), open_records_.end());
  open_.reset();
  open_records_.clear();
}

}  // namespace platen::pipeline

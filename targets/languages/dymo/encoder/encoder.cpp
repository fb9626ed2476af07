#include "targets/languages/dymo/encoder/encoder.h"

#include <algorithm>
#include <utility>

#include "targets/languages/dymo/encoder/commands.h"
#include "targets/languages/dymo/encoder/windows.h"

namespace platen::targets::dymo {
namespace {

/// The program of one run. Settings last from label to label, but a run cannot know what the one before it left.
class RunWriter {
 public:
  explicit RunWriter(const Model& model) : model_(model) {}

  /// The rows from `top` up to `bottom`. Between labels the short form feed spares the way to the tear bar and back.
  void add_label(const Bitmap& dots, int top, int bottom, bool is_continuous, bool is_last) {
    const int length = is_continuous ? 2 * kContinuous - 1 : bottom - top + model_.search_rows();
    if (std::exchange(length_, length) != length) program.add(kSettings, label_length(length));
    std::vector<Row> rows;
    for (int y = top; y < bottom; ++y) {
      if (!dots.row_is_blank(y)) rows.emplace_back(dots, y);
    }
    const std::vector<Window> windows = choose_windows(rows, window_, model_);
    for (std::size_t index = 0; index < rows.size(); ++index) {
      skip(rows[index].y() - top);
      add_row(dots, rows[index], windows[index]);
      top = rows[index].y() + 1;
    }
    // Blank rows at a label's end could carry it past the hole that the printer looks for, and so waste the next.
    skip(is_continuous ? bottom - top : rows.empty() ? 1 : 0);
    program.add(kFeeds, is_last || is_continuous || !model_.has(Feature::ShortFormFeed) ? kFormFeed : kShortFormFeed);
  }

  Program program;

 private:
  void skip(int rows) {
    for (; rows > 0; rows -= kLongestSkip) program.add(kFeeds, skip_lines(std::min(rows, kLongestSkip)));
  }

  /// The start and the width must never add up to more than the head, so the one that falls goes first.
  void add_row(const Bitmap& dots, const Row& row, Window window) {
    const std::string start = model_.repeats_dot_tab || window.first != window_.first ? dot_tab(window.first) : "";
    const std::string width = window.bytes != window_.bytes ? bytes_per_line(window.bytes) : "";
    program.add(kWindows, window.first < window_.first ? start + width : width + start);
    window_ = window;
    if (row.is_shorter_as_runs(window)) return program.add(kRunRows, kRunRow + row.runs(window));
    std::string bytes(1, kPlainRow);
    dots.append_row_bytes(bytes, 8 * window.first, row.y(), window.bytes);
    program.add(kPlainRows, bytes);
  }

  const Model& model_;
  int length_ = -1;
  Window window_;
};

class DymoEncoder final : public Encoder {
 public:
  DymoEncoder(const Model& model, const LabelOptions& options) : model_(model), options_(options) {}

  std::shared_ptr<const JobFrame> frame_job(std::span<const Sheet> /*first_run*/) override {
    auto frame = std::make_shared<JobFrame>();
    Program& start = frame->start;
    start.add(kSettings, reset(model_));
    if (model_.has(Feature::SquareDots)) start.add(kSettings, kSquareDots);
    start.add(kSettings, kTextSpeed);
    if (options_.darkness) start.add(kSettings, density(*options_.darkness));
    if (model_.roll != Side::OnlyRoll) start.add(kSettings, select_roll(model_.roll));
    return frame;
  }

  /// Every action is a label feed, and a sheet that has any rows ends with one.
  Program encode(std::span<const Sheet> run, const JobFrame& /*frame*/) override {
    const layout::Action* last = nullptr;
    for (const Sheet& sheet : run) {
      if (!sheet.page.actions.empty()) last = &sheet.page.actions.back();
    }
    RunWriter writer(model_);
    for (const Sheet& sheet : run) {
      const bool is_continuous = !sheet.page.label || options_.sensing == Sensing::Continuous;
      int top = 0;
      for (const layout::Action& feed : sheet.page.actions) {
        writer.add_label(sheet.page.dots.black(), std::exchange(top, feed.y), feed.y, is_continuous, &feed == last);
      }
      writer.program.page_ends.push_back(writer.program.bytes.size());
    }
    return std::move(writer.program);
  }

 private:
  const Model& model_;
  LabelOptions options_;
};

}  // namespace

std::unique_ptr<Encoder> make_encoder(const Model& model, const LabelOptions& options) {
  return std::make_unique<DymoEncoder>(model, options);
}

}  // namespace platen::targets::dymo

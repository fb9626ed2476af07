#include "targets/languages/epl2/encoder/encoder.h"

#include <algorithm>
#include <utility>

#include "targets/label/planner/cover.h"
#include "targets/label/planner/labels.h"
#include "targets/languages/epl2/encoder/commands.h"

namespace platen::targets::epl2 {
namespace {

using label::kSettings;

/// The usual lengths of the commands, in bytes.
constexpr label::CoverPrices kPrices{.picture = 17, .box = 15};

class Epl2Encoder final : public Encoder {
 public:
  Epl2Encoder(const Model& model, const LabelOptions& asked) : model_(model), asked_(asked) {}

  std::shared_ptr<const JobFrame> frame_job(std::span<const Sheet> /*first_run*/) override {
    auto frame = std::make_shared<JobFrame>();
    frame->start.add(kSettings, kStart);
    if (asked_.finish) frame->start.add(kSettings, hardware_options(*asked_.finish, model_.direct_thermal));
    if (asked_.darkness) frame->start.add(kSettings, density(*asked_.darkness));
    if (asked_.speed) frame->start.add(kSettings, speed(*asked_.speed));
    return frame;
  }

  Program encode(std::span<const Sheet> run, const JobFrame& /*frame*/) override {
    // The stock lasts from one label to the next, but a run cannot know what the run before it left.
    std::string stated;
    return label::encode_labels(run, [&](const label::Label& next, Program& program) {
      if (std::string stock = stock_of(next); stock != stated) program.add(kSettings, stated = std::move(stock));
      program.add(kSettings, kClear);
      const label::Cover cover = label::cover_ink(next.dots, kPrices);
      for (const Rect& box : cover.boxes) program.add(label::kBoxes, black_line(box));
      for (const Rect& area : cover.pictures) {
        program.add(label::kGraphics, graphic(area, label::negative_rows(next.dots, area)));
      }
      program.add(kSettings, print(next.quantity));
    });
  }

 private:
  /// The width is whole bytes, as drivers send it, so that no graphic passes the label's edge. The length cannot be
  /// given without the kind of stock, so unless that is asked for, a label has gaps and a receipt has none.
  std::string stock_of(const label::Label& next) const {
    const std::string width = label_width(std::min((next.dots.width() + 7) / 8 * 8, model_.width_dots));
    const int rows = next.dots.height();
    const Sensing sensing = asked_.sensing.value_or(next.gap_mm ? Sensing::Gap : Sensing::Continuous);
    if (sensing == Sensing::Continuous) return width + continuous_feed(rows - next.dots.ink_bounds().bottom());
    const int gap =
        std::clamp(to_dots(next.gap_mm.value_or(0) * model_.pitch.y_dots_per_mm), model_.shortest_gap(), kLongestGap);
    return width + (sensing == Sensing::Mark ? length_with_mark(rows, gap) : length_with_gap(rows, gap));
  }

  const Model& model_;
  LabelOptions asked_;
};

}  // namespace

std::unique_ptr<Encoder> make_encoder(const Model& model, EncodeOptions options) {
  return std::make_unique<Epl2Encoder>(model, options.label);
}

}  // namespace platen::targets::epl2

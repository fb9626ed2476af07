#include "targets/languages/zpl/encoder/encoder.h"

#include "targets/label/planner/backgrounds.h"
#include "targets/label/planner/labels.h"
#include "targets/languages/zpl/encoder/commands.h"
#include "targets/languages/zpl/encoder/fields.h"

namespace platen::targets::zpl {
namespace {

using label::Background;
using label::kSettings;
using label::kStoredPictures;

class ZplPainter final : public label::Painter {
 public:
  explicit ZplPainter(const Model& model) : model_(model) {}

  Program draw(const Bitmap& dots, const Bitmap& beneath) const override { return draw_fields(dots, beneath, model_); }
  std::string wipe(Rect area) const override { return solid_box(area, Ink::White); }

  Background store(const Bitmap& dots, int /*labels*/, label::Namer& namer) const override {
    Background background{dots};
    for (const Graphic& graphic : graphics_of(dots, dots.ink_bounds(), model_)) {
      const std::string name = namer.name(graphic.data);
      background.download += download_graphic(name, graphic);
      background.recall += recall_graphic(name, graphic);
      background.deletion += delete_graphic(name);
      background.bytes += graphic.bytes;
    }
    return background;
  }

 private:
  const Model& model_;
};

std::string as_format(const std::string& commands) { return fmt::format("{}{}{}", kStartFormat, commands, kEndFormat); }

class ZplEncoder final : public Encoder {
 public:
  ZplEncoder(const Model& model, EncodeOptions options) : model_(model), painter_(model), options_(options) {}

  std::shared_ptr<const JobFrame> frame_job(std::span<const Sheet> first_run) override {
    auto frame = std::make_shared<label::FrameWithBackgrounds>();
    frame->backgrounds = label::choose_backgrounds(first_run, painter_, options_.tiles ? model_.stored_bytes : 0);
    std::string deletions;
    for (const Background& background : frame->backgrounds) {
      frame->start.add(kStoredPictures, background.download);
      deletions += background.deletion;
    }
    // In a format of its own, so that a bitmap which another job kept is surely gone before the first label.
    frame->start.add(kSettings, as_format(reset(model_) + calibration(options_.label)));
    if (!deletions.empty()) frame->end.add(kStoredPictures, as_format(deletions));
    return frame;
  }

  Program encode(std::span<const Sheet> run, const JobFrame& frame) override {
    const std::vector<Background>& backgrounds = dynamic_cast<const label::FrameWithBackgrounds&>(frame).backgrounds;
    // The size lasts from one format to the next, but a run cannot know what the run before it left.
    int width = 0;
    int length = 0;
    return label::encode_labels(run, [&](const label::Label& next, Program& program) {
      program.add(kSettings, kStartFormat);
      if (width != next.dots.width()) program.add(kSettings, print_width(width = next.dots.width()));
      if (length != next.dots.height()) program.add(kSettings, label_length(length = next.dots.height()));
      const Program fields = label::draw_label(next.dots, backgrounds, painter_);
      label::append(program, fields);
      if (fields.bytes.empty()) program.add(label::kGraphics, kBlankField);
      if (next.quantity > 1) program.add(kSettings, print_quantity(next.quantity));
      program.add(kSettings, kEndFormat);
    });
  }

 private:
  const Model& model_;
  ZplPainter painter_;
  EncodeOptions options_;
};

}  // namespace

std::unique_ptr<Encoder> make_encoder(const Model& model, EncodeOptions options) {
  return std::make_unique<ZplEncoder>(model, options);
}

}  // namespace platen::targets::zpl

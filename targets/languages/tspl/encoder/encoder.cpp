#include "targets/languages/tspl/encoder/encoder.h"

#include <utility>

#include "targets/label/planner/backgrounds.h"
#include "targets/label/planner/cover.h"
#include "targets/label/planner/labels.h"
#include "targets/label/planner/shapes.h"
#include "targets/languages/tspl/encoder/commands.h"
#include "targets/languages/tspl/encoder/pictures.h"

namespace platen::targets::tspl {
namespace {

using label::Background;
using label::kSettings;
using label::kStoredPictures;

// The usual lengths of the commands, in bytes.
constexpr label::CoverPrices kPrices{.picture = 24, .box = 18};
constexpr int kFilePrice = 116;  // DOWNLOAD, the file's header and KILL.
constexpr int kRecallPrice = 31;

/// For one background. No figure was found for how many files a printer keeps, so they are few.
constexpr std::size_t kMostFiles = 6;

class TsplPainter final : public label::Painter {
 public:
  explicit TsplPainter(const Model& model) : model_(model) {}

  Program draw(const Bitmap& dots, const Bitmap& beneath) const override {
    const label::Cover cover =
        model_.takes_pieces ? label::cover_ink(label::without(dots, beneath), kPrices) : one_picture(dots);
    Program program;
    for (const Rect& box : cover.boxes) program.add(label::kBoxes, bar(box));
    for (const Rect& area : cover.pictures) {
      for (const Picture& part : bitmaps_of(dots, area)) program.add(label::kGraphics, bitmap(part.area, part.data));
    }
    return program;
  }

  std::string wipe(Rect area) const override { return erase(area); }

  /// Lines that are cheaper to draw on each label than to store are left out.
  Background store(const Bitmap& dots, int labels, label::Namer& namer) const override {
    Background background{Bitmap(dots.width(), dots.height())};
    for (const Picture& file : files_for(dots, labels)) {
      const std::string name = namer.name(file.data);
      background.dots.draw(dots.cropped(file.area), file.area.x, file.area.y);
      background.bytes += static_cast<int>(file.data.size());
      background.download += download(name, file.data);
      background.recall += put_bmp(name, file.area);
      background.deletion += kill_file(name);
    }
    return background;
  }

 private:
  /// Drivers send a bitmap for a blank label too.
  static label::Cover one_picture(const Bitmap& dots) {
    const Rect ink = dots.ink_bounds();
    return {{label::in_whole_bytes(ink.empty() ? Rect{0, 0, 1, 1} : ink)}, {}};
  }

  /// Files are made dearer until there are few enough. None if that fails.
  static std::vector<Picture> files_for(const Bitmap& dots, int labels) {
    constexpr int kDearest = 256;
    for (int times = 1; times <= kDearest; times *= 2) {
      const label::CoverPrices prices{times * (kFilePrice + labels * kRecallPrice), labels * kPrices.box};
      std::vector<Picture> files;
      for (const Rect& area : label::cover_ink(dots, prices).pictures) {
        for (Picture& file : bmp_files_of(dots, area)) files.push_back(std::move(file));
      }
      if (files.size() <= kMostFiles) return files;
    }
    return {};
  }

  const Model& model_;
};

class TsplEncoder final : public Encoder {
 public:
  TsplEncoder(const Model& model, EncodeOptions options) : model_(model), painter_(model), options_(options) {}

  std::shared_ptr<const JobFrame> frame_job(std::span<const Sheet> first_run) override {
    auto frame = std::make_shared<label::FrameWithBackgrounds>();
    const LabelOptions& asked = options_.label;
    frame->start.add(kSettings, kReset);
    if (asked.darkness) frame->start.add(kSettings, density(*asked.darkness));
    if (asked.speed) frame->start.add(kSettings, speed(*asked.speed));
    if (asked.finish) frame->start.add(kSettings, finishing(*asked.finish));
    frame->backgrounds = label::choose_backgrounds(first_run, painter_, options_.tiles ? model_.stored_bytes : 0);
    for (const Background& background : frame->backgrounds) {
      frame->start.add(kStoredPictures, background.download);
      frame->end.add(kStoredPictures, background.deletion);
    }
    return frame;
  }

  Program encode(std::span<const Sheet> run, const JobFrame& frame) override {
    const std::vector<Background>& backgrounds = dynamic_cast<const label::FrameWithBackgrounds&>(frame).backgrounds;
    // The stock lasts from one label to the next, but a run cannot know what the run before it left.
    std::string stated;
    return label::encode_labels(run, [&](const label::Label& next, Program& program) {
      if (std::string stock = stock_of(next); stock != stated) program.add(kSettings, stated = std::move(stock));
      program.add(kSettings, kClear);
      label::append(program, label::draw_label(next.dots, backgrounds, painter_));
      program.add(kSettings, print(next.quantity));
    });
  }

 private:
  std::string stock_of(const label::Label& next) const {
    std::string commands = label_size(next.dots.width(), next.dots.height(), model_);
    if (options_.label.sensing) commands += media_sensing(*options_.label.sensing, next.gap_mm.value_or(0));
    return commands;
  }

  const Model& model_;
  TsplPainter painter_;
  EncodeOptions options_;
};

}  // namespace

std::unique_ptr<Encoder> make_encoder(const Model& model, EncodeOptions options) {
  return std::make_unique<TsplEncoder>(model, options);
}

}  // namespace platen::targets::tspl

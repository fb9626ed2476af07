#include <algorithm>
#include <utility>

#include "targets/languages/star/encoder/cell_writer.h"
#include "targets/languages/star/encoder/commands.h"
#include "targets/languages/star/encoder/encoder.h"
#include "targets/languages/star/encoder/output.h"
#include "targets/languages/star/encoder/pictures.h"
#include "targets/languages/star/planner/planner.h"

namespace platen::targets::star {
namespace {

constexpr int kMostInByte = 255;

/// Writes one plan. The feed that ends a line is held back, so that one command can also pass the blank rows after it.
class PlanWriter {
 public:
  PlanWriter(const Model& model, const Plan& plan) : model_(model), plan_(plan), cells_(model) {}

  Program write() && {
    program_.add(spent::kSetUp, commands::reset());
    for (const Step& step : plan_.steps) {
      if (step.kind != Step::Kind::Feed) feed();
      write(step);
    }
    return std::move(program_);
  }

 private:
  void write(const Step& step) {
    const Bitmap& dots = step.page->dots.black();
    switch (step.kind) {
      case Step::Kind::Feed: break;
      case Step::Kind::Strip: write_strip(step); break;
      case Step::Kind::Cells: write_cells(step); break;
      case Step::Kind::Rows: return write_rows(step);
      case Step::Kind::Band: return program_.add(spent::kBands, bands_of(dots, step.top, step.bottom));
      case Step::Kind::Action: return program_.add(spent::kActions, action_of(step.page->actions[step.index], model_));
      case Step::Kind::PageEnd: return end_page(step);
    }
    rows_to_feed_ += step.bottom - step.top;
  }

  /// No source says which of a character's styles a strip ignores.
  void write_strip(const Step& step) {
    program_.add(spent::kStrips, cells_.plain_style() + strip_of(step.page->dots.black(), step.top));
  }

  void write_cells(const Step& step) {
    for (const Definition& definition : step.definitions.of(plan_.definitions))
      program_.add(spent::kDefinitions, commands::define_character(definition));
    const auto cells = step.cells.of(plan_.cells);
    program_.add(cells.front().tile == kNoTile ? spent::kText : spent::kTiles,
                 cells_.line(cells, step.down, step.small));
  }

  /// Line Mode cuts short a skip that passes the end of its buffer, whose size is not known.
  void write_rows(const Step& step) {
    if (!std::exchange(has_reset_raster_, true)) program_.add(spent::kSetUp, commands::raster('R'));
    program_.add(spent::kRows, raster_page_of(step.page->dots.black(), step.top, step.bottom, EndMode::Stop, false));
  }

  void end_page(const Step& step) {
    if (&step == &plan_.steps.back()) program_.add(spent::kSetUp, cells_.back_to_plain());
    program_.page_ends.push_back(program_.bytes.size());
  }

  /// The first command is the longest, so it clears the tallest line.
  void feed() {
    int steps = std::exchange(rows_to_feed_, 0);
    if (steps == kFontA.height) {
      if (!std::exchange(has_tight_lines_, true)) program_.add(spent::kSetUp, commands::tight_lines());
      return program_.add(spent::kFeeds, commands::line_feed());
    }
    while (steps > kMostInByte) {
      const int pairs = std::min(steps / 2, kMostInByte);
      program_.add(spent::kFeeds, commands::feed_pairs(pairs));
      steps -= 2 * pairs;
    }
    if (steps > 0) program_.add(spent::kFeeds, commands::feed(steps));
  }

  const Model& model_;
  const Plan& plan_;
  CellWriter cells_;
  Program program_;
  int rows_to_feed_ = 0;
  bool has_tight_lines_ = false;
  bool has_reset_raster_ = false;
};

class LineEncoder final : public Encoder {
 public:
  LineEncoder(const Model& model, EncodeOptions options) : model_(model), planner_(model, options) {}

  Program encode(std::span<const Sheet> run, const JobFrame& /*frame*/) override {
    const Plan plan = planner_.plan(run);
    return PlanWriter(model_, plan).write();
  }

 private:
  const Model& model_;
  Planner planner_;
};

}  // namespace

std::unique_ptr<Encoder> make_line_encoder(const Model& model, EncodeOptions options) {
  return std::make_unique<LineEncoder>(model, options);
}

}  // namespace platen::targets::star

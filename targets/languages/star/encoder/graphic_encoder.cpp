#include "targets/languages/star/encoder/commands.h"
#include "targets/languages/star/encoder/encoder.h"
#include "targets/languages/star/encoder/output.h"
#include "targets/languages/star/encoder/pictures.h"

namespace platen::targets::star {
namespace {

class GraphicEncoder final : public Encoder {
 public:
  explicit GraphicEncoder(const Model& model) : model_(model) {}

  Program encode(std::span<const Sheet> run, const JobFrame& /*frame*/) override {
    Program program;
    program.add(spent::kSetUp, commands::raster('R'));
    for (const Sheet& sheet : run) {
      add_page(sheet.page, program);
      program.page_ends.push_back(program.bytes.size());
    }
    return program;
  }

 private:
  /// The printer holds all the rows of a piece until its end, so a drawer or a beep comes before the piece that it is
  /// in.
  void add_page(const layout::Page& page, Program& program) const {
    int top = 0;
    const auto add_rows_to = [&](int bottom, EndMode end) {
      if (bottom > top) program.add(spent::kRows, raster_page_of(page.dots.black(), top, bottom, end, true));
      top = bottom;
    };
    for (const layout::Action& action : page.actions) {
      if (action.kind == layout::Action::Kind::Cut) {
        add_rows_to(action.y, end_mode(action.cut));
      } else {
        program.add(spent::kActions, action_of(action, model_));
      }
    }
    add_rows_to(page.dots.height(), EndMode::Stop);
  }

  EndMode end_mode(layout::Cut cut) const {
    if (!model_.cutter_fitted) return EndMode::FeedToTearBar;
    return cut == layout::Cut::Full ? EndMode::FullCut : EndMode::PartialCut;
  }

  const Model& model_;
};

}  // namespace

std::unique_ptr<Encoder> make_graphic_encoder(const Model& model) { return std::make_unique<GraphicEncoder>(model); }

}  // namespace platen::targets::star

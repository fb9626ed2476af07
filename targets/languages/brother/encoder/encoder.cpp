#include "targets/languages/brother/encoder/encoder.h"

#include "targets/languages/brother/encoder/commands.h"
#include "targets/languages/brother/encoder/pack_bits.h"

namespace platen::targets::brother {
namespace {

class BrotherEncoder final : public Encoder {
 public:
  explicit BrotherEncoder(const Model& model) : model_(model) {}

  std::shared_ptr<const JobFrame> frame_job(std::span<const Sheet> /*first_run*/) override {
    auto frame = std::make_shared<JobFrame>();
    frame->start.add(kSettings, std::string(model_.flush_bytes, '\0').append(kInitialize));
    return frame;
  }

  /// Every action is a label feed, with or without a cut, and a sheet that has any rows ends with one.
  Program encode(std::span<const Sheet> run, const JobFrame& /*frame*/) override {
    Program program;
    for (const Sheet& sheet : run) {
      const LabelStock& stock = sheet.page.stock ? *sheet.page.stock : model_.usual_stock();
      int top = 0;
      for (const layout::Action& feed : sheet.page.actions) {
        add_settings(program, stock, feed.y - top, feed.cut != layout::Cut::None);
        add_rows(program, stock, sheet.page.dots.cropped({0, top, stock.width, feed.y - top}));
        program.add(kSettings, kPrint);
        top = feed.y;
      }
      program.page_ends.push_back(program.bytes.size());
    }
    if (!program.bytes.empty()) program.bytes.replace(program.bytes.size() - kPrint.size(), kPrint.size(), kPrintLast);
    return program;
  }

 private:
  void add_settings(Program& program, const LabelStock& stock, int rows, bool cuts) const {
    const bool is_first = program.bytes.empty();
    if (is_first && model_.has(Feature::ModeSwitch)) program.add(kSettings, kRasterMode);
    program.add(kSettings, print_information(stock, rows, is_first));
    if (model_.cutter_fitted) program.add(kSettings, auto_cut(cuts));
    if (cuts) program.add(kSettings, kCutEachLabel);
    if (model_.has(Feature::ExpandedMode)) program.add(kSettings, expanded_mode(cuts, stock.inks > 1));
    program.add(kSettings, margin(stock.is_die_cut() ? 0 : kLeastMargin));
    if (model_.has(Feature::PackBits)) program.add(kSettings, kPackBitsOn);
  }

  /// A row is sent from right to left. Turning the page gives that, with the last row first.
  void add_rows(Program& program, const LabelStock& stock, const Planes& page) const {
    Planes turned(8 * model_.row_bytes, page.height(), page.inks());
    turned.draw(page.rotated(180), model_.stock_offset + stock.offset, 0);
    const bool packs = model_.has(Feature::PackBits);
    for (int y = turned.height() - 1; y >= 0; --y) {
      const std::string_view kind = turned.row_is_blank(y) ? kBlankRows : kRows;
      // Whether Z stands for one colour's row or for both is not documented.
      if (packs && stock.inks == 1 && kind == kBlankRows) {
        program.add(kind, kBlankRow);
        continue;
      }
      for (int ink = 0; ink < stock.inks; ++ink) {
        std::string data;
        turned[ink].append_row_bytes(data, 0, y, model_.row_bytes);
        if (packs) data = pack_bits(data);
        program.add(kind, stock.inks == 1 ? plain_row(data) : colour_row(ink, data));
      }
    }
  }

  const Model& model_;
};

}  // namespace

std::unique_ptr<Encoder> make_encoder(const Model& model) { return std::make_unique<BrotherEncoder>(model); }

}  // namespace platen::targets::brother

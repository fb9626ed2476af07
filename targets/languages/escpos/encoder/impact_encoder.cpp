#include "targets/languages/escpos/encoder/impact_encoder.h"

#include <algorithm>
#include <utility>

#include "targets/languages/escpos/encoder/commands.h"
#include "targets/languages/escpos/encoder/output.h"
#include "targets/languages/escpos/planner/abilities.h"
#include "targets/languages/escpos/planner/resident_text.h"
#include "targets/planning/passes.h"

namespace platen::targets::escpos {
namespace {

constexpr int kUnitsPerRow = 2;
constexpr int kLongestFeed = 255 / kUnitsPerRow;

/// What ESC ! sets. It also selects font A, which a reset does not.
struct Look {
  bool bold = false;
  bool underline = false;
  int across = 1;
  int down = 1;
  bool operator==(const Look&) const = default;
};

/// Writes one run.
class ImpactWriter {
 public:
  explicit ImpactWriter(const Model& model) : model_(model), real_time_(model.real_time) {
    out_.add(Spend::Setup, commands::initialise());
  }

  void write(const layout::Page& page, std::span<const Pass> passes) {
    y_ = 0;
    auto pass = passes.begin();
    const auto print_to = [&](int bottom) {
      for (; pass != passes.end() && pass->top < bottom; ++pass) write(*pass);
      feed_to(bottom);
    };
    for (const layout::Action& action : page.actions) {
      print_to(action.y);
      act(action);
    }
    print_to(page.dots.height());
    out_.page_ends.push_back(out_.bytes.size());
  }

  /// A reset puts every mode back in fewer bytes than any one of them takes.
  Program finish() && {
    if (red_ || one_way_ || look_) out_.add(Spend::Setup, commands::initialise());
    return std::move(out_).program();
  }

 private:
  void write(const Pass& pass) {
    feed_to(pass.top);
    const bool red = pass.ink == kRedInk;
    if (std::exchange(red_, red) != red) out_.add(Spend::Moves, commands::red(red));
    // Sweeps in both directions are quicker, but do not line up with each other.
    const bool one_way = pass.cells.empty() || pass.down > 1;
    if (std::exchange(one_way_, one_way) != one_way) out_.add(Spend::Moves, commands::one_way(one_way));
    pass.cells.empty() ? write_strip(pass.columns) : write_text(pass);
    is_line_pending_ = true;
  }

  /// The header of a further command parts the bytes of a real-time sequence.
  void write_strip(std::string_view columns) {
    while (!columns.empty()) {
      const std::size_t hazard = real_time_.find(columns);
      const std::size_t count = hazard == RealTimeSequences::kNone ? columns.size() : hazard + 1;
      out_.add(Spend::Strips, commands::bit_image(true, true, static_cast<int>(count)));
      out_.add(Spend::Strips, columns.substr(0, count));
      columns.remove_prefix(count);
    }
  }

  void write_text(const Pass& pass) {
    const int width = model_.text.fonts[0].width;
    if (!look_ && model_.has("ESC R")) out_.add(Spend::Setup, commands::plain_ascii());
    if (!look_ && model_.text.chinese_mode) out_.add(Spend::Setup, commands::chinese_mode_off());
    int x = 0;
    for (const Cell& cell : pass.cells) {
      const Look look{cell.bold, cell.underline, cell.across, pass.down};
      write_gap((cell.x - x) / width, look);
      set_look(look);
      if (cell.code_page >= 0 && std::exchange(code_page_, cell.code_page) != cell.code_page) {
        out_.add(Spend::Moves, commands::code_page(cell.code_page));
      }
      out_.add(Spend::Text, static_cast<char>(cell.code));
      x = cell.x + cell.across * width;
    }
  }

  /// Spaces in the present look if they can be, or else in the `next` one, or else narrow and plain.
  void write_gap(int columns, Look next) {
    if (columns == 0) return;
    const auto suits = [&](Look look) {
      return !look.underline && look.down == next.down && columns % look.across == 0;
    };
    if (!look_ || !suits(*look_)) set_look(suits(next) ? next : Look{.bold = next.bold, .down = next.down});
    out_.add(Spend::Text, std::string(columns / look_.value_or(next).across, ' '));
  }

  void set_look(Look look) {
    if (std::exchange(look_, look) == look) return;
    out_.add(Spend::Moves, commands::print_modes(look.bold, look.underline, look.across > 1, look.down > 1));
  }

  /// Also prints the pending line. With no rows to feed, the next pass goes over it.
  void feed_to(int y) {
    while (std::exchange(is_line_pending_, false) || y_ < y) {
      const int rows = std::min(y - y_, kLongestFeed);
      y_ += rows;
      const int spacing = model_.has("LF") ? model_.motion.default_line_spacing : 0;
      if (spacing > 0 && rows == spacing) {
        out_.add(Spend::Feeds, kLineFeed);
      } else {
        out_.add(Spend::Feeds, commands::print_and_feed(kUnitsPerRow * rows));
      }
    }
  }

  void act(const layout::Action& action) {
    if (action.kind == layout::Action::Kind::Drawer) {
      return out_.add(Spend::Actions, commands::drawer(action.pin, action.milliseconds));
    }
    out_.add(Spend::Actions, action.cut == layout::Cut::Full ? model_.cutter.full : model_.cutter.partial);
  }

  const Model& model_;
  RealTimeSequences real_time_;
  Output out_;
  int y_ = 0;
  bool is_line_pending_ = false;
  bool red_ = false;
  bool one_way_ = false;
  std::optional<Look> look_;
  int code_page_ = -1;
};

class ImpactEncoder final : public Encoder {
 public:
  ImpactEncoder(const Model& model, EncodeOptions options)
      : model_(model),
        font_(options.native ? impact_font_of(model) : std::nullopt),
        code_pages_(code_pages_of(model)) {}

  Program encode(std::span<const Sheet> run, const JobFrame& /*frame*/) override {
    ImpactWriter writer(model_);
    for (const Sheet& sheet : run) {
      writer.write(sheet.page,
                   plan_passes(sheet.page, font_ ? &*font_ : nullptr, code_pages_, cost::kPieceHeader + cost::kFeed));
    }
    return std::move(writer).finish();
  }

 private:
  const Model& model_;
  std::optional<layout::ResidentFont> font_;
  CodePages code_pages_;
};

}  // namespace

std::unique_ptr<Encoder> make_impact_encoder(const Model& model, EncodeOptions options) {
  return std::make_unique<ImpactEncoder>(model, options);
}

std::optional<layout::ResidentFont> impact_font_of(const Model& model) {
  if (model.text.fonts.empty()) return std::nullopt;
  return layout::ResidentFont{.cell = model.text.fonts[0],
                              .largest_scale = model.text.largest_scale,
                              .reverse = false,
                              .has = repertoire_of(code_pages_of(model))};
}

}  // namespace platen::targets::escpos

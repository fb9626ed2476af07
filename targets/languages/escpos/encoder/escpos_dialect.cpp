#include <algorithm>

#include "targets/languages/escpos/encoder/band_writer.h"
#include "targets/languages/escpos/encoder/commands.h"
#include "targets/languages/escpos/encoder/dialects.h"
#include "targets/languages/escpos/encoder/line_spacing.h"
#include "targets/languages/escpos/encoder/line_writer.h"
#include "targets/languages/escpos/encoder/symbol_writer.h"

namespace platen::targets::escpos {
namespace {

class EscPosWriter {
 public:
  EscPosWriter(const Plan& plan, const Abilities& abilities, const StoredImage& stored, Output& out)
      : plan_(plan),
        abilities_(abilities),
        model_(abilities.model),
        stored_(stored),
        out_(out),
        longest_feed_(std::min(model_.motion.longest_feed, 255)),
        modes_(abilities, out),
        tabs_(plan, abilities),
        lines_(plan, abilities, tabs_, modes_, out),
        bands_(abilities, modes_, out) {}

  void write() {
    choose_feeds();
    write_preamble();
    for (const Step& step : plan_.steps) write_step(step);
    write_ending();
  }

 private:
  /// Whether the line's own height has to decide the feed that prints it.
  bool is_tight(const Step& step) const {
    if (step.kind != Step::Kind::Line || abilities_.feeds) return false;
    const auto is_tile = [](const Cell& cell) { return cell.tile != kNoTile; };
    return !abilities_.text_feeds || step.has_pieces || std::ranges::any_of(step.cells.of(plan_.cells), is_tile);
  }

  void choose_feeds() {
    std::vector<int> feeds;
    for (const Step& step : plan_.steps) {
      if ((step.kind != Step::Kind::Line && step.kind != Step::Kind::Feed) || is_tight(step)) continue;
      for (int y = step.top; y < step.bottom && (y == step.top || abilities_.feeds); y += longest_feed_) {
        feeds.push_back(std::min(step.bottom - y, longest_feed_));
      }
    }
    if (!model_.has("ESC J")) {
      by_line_feed_.assign(feeds.size(), true);
    } else if (model_.has("ESC 3") && model_.has("LF")) {
      by_line_feed_ = choose_line_feeds(feeds);
    } else {
      by_line_feed_.assign(feeds.size(), false);
    }
  }

  void write_preamble() {
    out_.add(Spend::Setup, commands::initialise());
    if (model_.text.chinese_mode) out_.add(Spend::Setup, commands::chinese_mode_off());
    if (model_.motion.set_units) out_.add(Spend::Setup, commands::motion_units(model_.motion.dpi));
    const bool resident_text = std::ranges::any_of(plan_.cells, [](const Cell& cell) { return cell.character != 0; });
    if (resident_text && model_.has("ESC R")) out_.add(Spend::Setup, commands::plain_ascii());
    if (!tabs_.empty()) out_.add(Spend::Setup, tabs_.set_command());
    out_.add(Spend::StoredImage, stored_.define);
  }

  /// Tab stops take many bytes to put back, and a reset does that with all the other modes in two.
  void write_ending() {
    if (!tabs_.empty()) {
      modes_.set_margin(0, abilities_.width);
      return out_.add(Spend::Setup, commands::initialise());
    }
    modes_.restore();
    if (model_.motion.set_units) out_.add(Spend::Setup, commands::motion_units(0));
  }

  void write_step(const Step& step) {
    const layout::Page& page = *step.page;
    switch (step.kind) {
      case Step::Kind::Line: lines_.write(step); [[fallthrough]];
      case Step::Kind::Feed: return feed(step);
      case Step::Kind::Band: return bands_.write(page.dots.black(), step.top, step.bottom, step.mode, step.shifted);
      case Step::Kind::Symbol: {
        const layout::PlacedSymbol& symbol = page.symbols[step.index];
        if (abilities_.margins) modes_.set_margin(symbol.box.x, symbol.box.right());
        return out_.add(Spend::Symbols, symbol_commands(symbol, abilities_));
      }
      case Step::Kind::Stored:
        modes_.set_margin(stored_.left, stored_.right);
        return out_.add(Spend::StoredImage, stored_.print);
      case Step::Kind::Flash: {
        const FlashPlace& place = plan_.from_flash[step.index];
        modes_.set_margin(place.box.x, place.box.right());
        return out_.add(place.has_red ? Spend::Bands : Spend::StoredImage, place.command);
      }
      case Step::Kind::Action: return act(page.actions[step.index]);
      case Step::Kind::PageEnd: return out_.page_ends.push_back(out_.bytes.size());
      case Step::Kind::DotRow: return;
    }
  }

  void feed(const Step& step) {
    if (is_tight(step)) {
      modes_.set_line_spacing(commands::kTightSpacing);
      return out_.add(Spend::Feeds, kLineFeed);
    }
    for (int y = step.top; y < step.bottom; y += longest_feed_) {
      if (y > step.top && !abilities_.feeds) return bands_.write(step.page->dots.black(), y, step.bottom, {}, false);
      const int dots = std::min(step.bottom - y, longest_feed_);
      if (by_line_feed_[feeds_done_++]) {
        modes_.set_line_spacing(dots);
        out_.add(Spend::Feeds, kLineFeed);
      } else {
        out_.add(Spend::Feeds, commands::print_and_feed(dots));
      }
    }
  }

  void act(const layout::Action& action) {
    using Kind = layout::Action::Kind;
    if (action.kind == Kind::Drawer) {
      out_.add(Spend::Actions, commands::drawer(action.pin, action.milliseconds));
    } else if (action.kind == Kind::Beep) {
      const bool timed = model_.buzzer == Buzzer::CountAndTimes;
      out_.add(Spend::Actions,
               timed ? commands::beep_with_times(action.count) : commands::beep_with_pattern(action.count));
    } else {
      if (model_.label_sensor) out_.add(Spend::Actions, model_.label.feed);
      if (action.cut == layout::Cut::None) return;
      out_.add(Spend::Actions, action.cut == layout::Cut::Full ? model_.cutter.full : model_.cutter.partial);
    }
  }

  const Plan& plan_;
  const Abilities& abilities_;
  const Model& model_;
  const StoredImage& stored_;
  Output& out_;
  int longest_feed_;
  Modes modes_;
  TabStops tabs_;
  LineWriter lines_;
  BandWriter bands_;
  std::vector<bool> by_line_feed_;
  std::size_t feeds_done_ = 0;
};

}  // namespace

Output write_escpos(const Plan& plan, const Abilities& abilities, const StoredImage& stored) {
  Output program;
  program.bytes.reserve(plan.cost + plan.cost / 8);
  EscPosWriter(plan, abilities, stored, program).write();
  return program;
}

}  // namespace platen::targets::escpos

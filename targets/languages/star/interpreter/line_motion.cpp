// Resets, feeds, margins and moves.

#include "targets/languages/star/interpreter/line_mode.h"

namespace platen::targets::star::interpreter {

bool LineMode::obey_motion(const Command& command) {
  const int loose_pitch = model_.is_impact() ? 24 : 32;
  switch (command.form->op) {
    case Op::Reset:
      clear_line();
      cancel();
      break;
    case Op::Return: judge_.refuse_if_strict("what CR does depends on a memory switch"); break;
    case Op::LineFeed: feed_lines(1); break;
    case Op::FeedLines:
      if (judge_.in_range("the count of lines", command.byte(0), 1, 127)) feed_lines(command.byte(0));
      break;
    case Op::FeedSteps:
    case Op::FeedPairs:
      if (!model_.exact_feeds) judge_.refuse_if_strict("this model is not known to feed by the dot");
      if (judge_.in_range("the feed", command.byte(0), 1, 255))
        feed(command.byte(0) * (command.form->op == Op::FeedPairs ? 2 : 1));
      break;
    case Op::TightLines: modes_.pitch = model_.is_impact() ? 18 : 24; break;
    case Op::Pitch:
      if (judge_.in_range("the pitch", command.number(0), 0, 1))
        modes_.pitch = command.number(0) == 1 ? loose_pitch : model_.is_impact() ? 12 : 24;
      break;
    case Op::PitchInSteps: modes_.pitch = command.byte(0); break;
    case Op::LeftMargin:
    case Op::RightMargin: set_margin(command); break;
    case Op::MoveTo: move_to(command.word(0) / steps_per_row()); break;
    case Op::MoveBy: move_to(x_ + static_cast<std::int16_t>(command.word(0)) / steps_per_row()); break;
    case Op::Align:
      if (judge_.in_range("the alignment", command.number(0), 0, 2)) modes_.align = command.number(0);
      break;
    case Op::OneWay: modes_.one_way = command.number(0) == 1; break;
    case Op::Cut:
      if (!judge_.in_range("the kind of cut", command.number(0), 0, 3)) break;
      clear_line();
      model_.cutter_fitted ? mechanism_.cut(command.number(0) >= 2)
                           : judge_.refuse_if_strict("this model has no cutter");
      break;
    default: return false;
  }
  return true;
}

void LineMode::clear_line() {
  if (roll_.line_height() == 0) return;
  judge_.refuse_if_strict("it comes in the middle of a line");
  feed_lines(1);
}

void LineMode::cancel() {
  roll_.discard_line();
  feed(0);
  modes_ = {};
  symbols_ = {};
  was_reset_ = true;
}

void LineMode::feed_lines(int count) {
  if (!modes_.pitch) judge_.refuse_if_strict("the line pitch depends on a memory switch");
  feed(count * modes_.pitch.value_or(model_.is_impact() ? 24 : 32));
}

void LineMode::feed(int steps) {
  if (steps > 0 && !was_reset_) judge_.refuse_if_strict("the printer has not been reset");
  steps += spare_steps_;
  spare_steps_ = steps % steps_per_row();
  if (spare_steps_ != 0) judge_.refuse_if_strict("the paper stops between two rows");
  const int rows = steps / steps_per_row();
  const bool is_one_sweep = model_.is_impact() && roll_.line_height() <= kPins;
  if (rows < roll_.line_height() && !is_one_sweep) judge_.refuse_if_strict("the feed is shorter than the line");
  if (has_characters_ && has_strip_) judge_.refuse_if_strict("how a strip lines up beside characters is not known");
  roll_.move_line(aligned(reach_), 0);
  if (is_one_sweep) strike_line();
  x_ = reach_ = 0;
  has_characters_ = has_strip_ = false;
  codes_on_line_.clear();
  roll_.feed(rows, mechanism_.end_offset);
}

/// Pins print the whole line before the paper moves, so any feed may follow.
void LineMode::strike_line() {
  for (int y = roll_.y(); y < roll_.y() + roll_.line_height(); ++y) {
    const bool has_ink = !roll_.dots().row_is_blank(y) || (model_.red && !roll_.dots(kRedInk).row_is_blank(y));
    if (has_ink || has_characters_) lowest_print_ = std::max(lowest_print_, y + 1);
  }
  // Lines that lie over each other use no paper.
  roll_.count_text(roll_.line_height());
  roll_.strike_line();
}

void LineMode::finish() {
  if (roll_.line_height() > 0) return judge_.fault("its last line is never printed");
  if (modes_.highlight) judge_.refuse_if_strict("the program leaves inverse or red on for the next job");
  if (lowest_print_ <= roll_.y()) return;
  judge_.refuse_if_strict("the program leaves print under the head");
  // The rows are there already, so this cannot run out of paper.
  roll_.feed(lowest_print_ - roll_.y(), mechanism_.end_offset);
}

/// A printer ignores margins that would leave under 36 mm.
void LineMode::set_margin(const Command& command) {
  if (command.byte(0) != 0) judge_.refuse_if_strict("a margin counts in characters, whose pitch may differ");
  const int edge = command.byte(0) * (cell_width() + modes_.spacing.value_or(0));
  const int left = command.form->op == Op::LeftMargin ? edge : modes_.left;
  const int right = command.form->op == Op::RightMargin ? edge : modes_.right;
  if (std::min(right, model_.width_dots) - left < 36 * model_.pitch.x_dots_per_mm) return;
  modes_.left = left;
  modes_.right = right;
}

/// An impact model's unit is not known; half dots are shown.
void LineMode::move_to(int x) {
  if (x < 0 || x > room()) return judge_.fault("the move leaves the print area, and is ignored");
  if (model_.is_impact() && x != 0) judge_.refuse_if_strict("the unit of a move is not known on this model");
  if (!model_.is_impact() && x < x_) judge_.refuse_if_strict("what a move to the left overprints is not known");
  if (!model_.is_impact() && (modes_.underline || modes_.highlight)) judge_.refuse_if_strict("the move may be marked");
  x_ = x;
}

/// Whatever is on a line stands on its bottom row.
Rect LineMode::take(int width, int height) {
  const Rect box{modes_.left + x_, roll_.make_room(height, height), width, height};
  x_ = std::min(x_ + width, kMostWidth);
  reach_ = std::max(reach_, x_);
  return box;
}

}  // namespace platen::targets::star::interpreter

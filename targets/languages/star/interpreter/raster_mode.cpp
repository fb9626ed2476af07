#include "targets/languages/star/interpreter/raster_mode.h"

#include "core/limits.h"
#include "targets/profile/fact_fields.h"

namespace platen::targets::star::interpreter {
namespace {

constexpr int kLongestPage = 64000;
constexpr int kPrintOnly = 1;
constexpr int kToBlade = 2;
constexpr int kToTearBar = 3;

bool is_cut(int mode) { return mode == 8 || mode == 9 || mode == 12 || mode == 13; }

}  // namespace

void RasterMode::obey(const Command& command, bool was_inside) {
  switch (command.form->op) {
    case Op::Row: return add_row(command);
    case Op::RasterReset:
      if (holds_rows()) judge_.fault("it drops rows that are not printed yet");
      return reset();
    case Op::RasterEnter:
      if (!was_inside) settings_ = {};
      return;
    case Op::RasterClear: return clear();
    case Op::RasterLeave: return holds_rows() ? end(settings_.document_end) : void();
    case Op::RasterEnd:
      if (command.letter() == '\x19') return end(settings_.forced_end);
      if (holds_rows()) end(command.letter() == '\0' ? settings_.page_end : settings_.document_end);
      return;
    default: break;
  }
  const std::optional<int> value = number_in(command);
  if (!value) return;
  if (command.form->op == Op::RasterSkip) return skip(*value);
  if (command.form->op == Op::RasterBeep) return mechanism_.beep(command.number(0), *value);
  if (holds_rows()) return judge_.fault("it is ignored while the image buffer holds rows");
  set(command, *value);
}

void RasterMode::reset() {
  clear();
  settings_ = {};
  was_reset_ = true;
}

void RasterMode::clear() {
  mechanism_.roll.discard_line();
  y_ = rows_sent_ = 0;
}

std::optional<int> RasterMode::number_in(const Command& command) {
  if (const int number = whole_number(command.data); number >= 0) return number;
  judge_.fault("its parameter is not a number");
  return std::nullopt;
}

void RasterMode::set(const Command& command, int value) {
  const int width = mechanism_.model.width_dots;
  switch (command.letter()) {
    case 'P':
      settings_.is_continuous = value == 0;
      if (value != 0) judge_.fault("pages of a fixed length are shown as continuous");
      return;
    case 'l':
    case 'r':
      if (judge_.in_range("the margin", value, 0, width / 8 - 1))
        (command.letter() == 'l' ? settings_.left : settings_.right) = 8 * value;
      return;
    case 'E':
    case 'F':
      if (takes_end_mode(value)) (command.letter() == 'E' ? settings_.document_end : settings_.page_end) = value;
      return;
    case 'e': settings_.forced_end = value; return;
    case 'D':
      if (!judge_.in_range("the drawer", value, 0, 3)) return;
      if ((value & 1) != 0) mechanism_.open_drawer(true);
      if ((value & 2) != 0) mechanism_.open_drawer(false);
      return;
    case 'K':
      if (value != 0) judge_.fault("the second colour is shown as black");
      return;
    default: judge_.in_range("the quality", value, 0, 2);
  }
}

bool RasterMode::takes_end_mode(int mode) {
  if (mode <= kPrintOnly || (mechanism_.model.cutter_fitted ? mode == kToBlade || is_cut(mode) : mode == kToTearBar))
    return true;
  judge_.fault("this model has no end mode {}", mode);
  return false;
}

void RasterMode::add_row(const Command& command) {
  if (command.data.empty()) return judge_.fault("a row needs at least one byte");
  if (!was_reset_) judge_.refuse_if_strict("raster mode has not been reset, so it may hold another job's rows");
  if (!settings_.is_continuous) judge_.refuse_if_strict("the page length has not been set to continuous");
  const int room = mechanism_.model.width_dots - settings_.left - settings_.right;
  const int size = static_cast<int>(command.data.size());
  if (8 * (size - 1) >= room) judge_.refuse_if_strict("the row passes the right margin");
  Roll& roll = mechanism_.roll;
  const int top = roll.make_room(y_ + 1, 0);
  if (room > 0) roll.dots().draw(picture_of(command.data, size, room), settings_.left, top + y_);
  rows_sent_ = y_ + 1;
  if (command.letter() == 'b') ++y_;
}

void RasterMode::skip(int rows) {
  if (mechanism_.model.dialect == Dialect::Line)
    judge_.refuse_if_strict("Line Mode cuts a skip short at the end of its buffer, whose size is not known");
  if (rows > kLongestPage) judge_.refuse_if_strict("the skip is longer than a page");
  rows = std::min(rows, limits::kPaperRows);
  mechanism_.roll.make_room(y_ + rows, 0);
  y_ += rows;
}

void RasterMode::end(std::optional<int> mode) {
  if (y_ > rows_sent_) judge_.refuse_if_strict("a skip with no row after it is not known to feed");
  if (mode.value_or(0) == 0) judge_.refuse_if_strict("the end mode is left to the printer");
  mechanism_.roll.feed(y_, mechanism_.end_offset);
  y_ = rows_sent_ = 0;
  const int chosen = mode.value_or(0);
  // A feed to the tear bar stands for the cut that the operator then makes.
  if (chosen == 0 || chosen == kToTearBar || is_cut(chosen)) mechanism_.cut(chosen != 8 && chosen != 12);
  if (chosen == kToBlade) judge_.refuse_if_strict("the distance to the blade is not known");
}

}  // namespace platen::targets::star::interpreter

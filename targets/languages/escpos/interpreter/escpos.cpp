#include "targets/languages/escpos/interpreter/escpos.h"

#include <algorithm>

#include "targets/languages/escpos/interpreter/omissions.h"

namespace platen::targets::escpos::interpreter {

using Event = PaperEvent::Kind;

EscPos::EscPos(const Model& model, const PrinterOptions& options, Roll& roll, Judge& judge)
    : model_(model), options_(options), roll_(roll), judge_(judge), taken_(model.width_dots), flash_(model, judge) {
  flash_.load(options.earlier);
  judge.take_problem();  // It is not this program's.
  reset();
}

void EscPos::obey(const Command& command) {
  command_ = &command;
  const Op op = command.spec->op;
  if (command.offset == 0 && op != Op::Reset) judge_.refuse_if_strict("the program does not start with ESC @");
  in_page_mode_ ? obey_in_page_mode(command) : dispatch(command);
  if (judge_.strict() || op == Op::Text) return;
  if (const std::string_view omission = omission_in(command); !omission.empty())
    judge_.fault("{} is not drawn here", omission);
}

void EscPos::dispatch(const Command& command) {
  const Op op = command.spec->op;
  if (op == Op::Text) {
    return multi_byte_encoding() == nullptr ? print_text(command) : print_multi_byte(command);
  }
  switch (subject_of(op)) {
    case Subject::Motion: return obey_motion(command);
    case Subject::Text: return obey_text_mode(command);
    case Subject::Pictures: return obey_picture(command);
    case Subject::Symbols: return obey_symbol(command);
    case Subject::Page: return obey_page(command);
    case Subject::Mechanisms: return obey_mechanism(command);
    case Subject::General: break;
  }
  if (op == Op::Reset) return reset();
  if (op != Op::NoEffect) return refuse_unmodelled(command);
  // These bear only on what strict printing refuses anyway.
  if (command.spec->name == "GS f") modes_.caption_font = command.parameters().choice(0) != 0 ? 1 : 0;
  if (command.spec->name == "GS (" && command.parameters().byte(0) == 'N') select_colour(command.tail());
  set_wide_mode(command);
}

void EscPos::refuse_unmodelled(const Command& command) {
  judge_.fault("what {} prints is not drawn here", command.spec->name);
}

void EscPos::obey_mechanism(const Command& command) {
  const Parameters p = command.parameters();
  switch (command.spec->op) {
    case Op::Cut: return cut(p);
    case Op::CutNow:
      if (at_line_start()) cut_here(false);
      return;
    case Op::Drawer: return pulse_drawer(p.choice(0), 2 * p.byte(1));
    case Op::RealTimePulse:
      if (p.byte(0) == 1) pulse_drawer(p.byte(1), 100 * p.byte(2));
      return;
    case Op::Buzzer: return sound_buzzer(command.tail());
    case Op::SimpleBuzzer: return roll_.record({.kind = Event::Beep, .count = p.byte(0)});

    default: return refuse_unmodelled(command);
  }
}

void EscPos::reset() {
  if (in_page_mode_) {
    page().lay_line();
    if (page().has_news()) judge_.fault("ESC @ drops a page that has not been printed");
    switch_mode();
  }
  if (page_) {
    page_->discard();
    page_->set_direction(0);
  }
  if (roll_.line_height() > 0 || modes_.has_buffered()) judge_.fault("ESC @ drops a line that has not been printed");
  if (line_.moved) judge_.refuse_if_strict("ESC @ comes in the middle of a line");
  roll_.discard_line();
  print_line(0);
  modes_ = {.x_units = model_.motion.default_x_units,
            .y_units = model_.motion.default_y_units,
            .area = model_.width_dots,
            .narrowed_area = model_.width_dots};
}

void EscPos::finish() {
  if (in_page_mode_) judge_.fault("the program ends in page mode, where nothing is printed until FF");
  if (wrote_flash_ && roll_.y() > 0) judge_.refuse_if_strict("a program that prints must not wear out the flash");
  if (roll_.line_height() > 0 || modes_.has_buffered()) judge_.fault("the last line is never printed");
  const std::pair<bool, std::string_view> leftovers[] = {
      {line_.moved, "the print position in mid-line"},
      {modes_.margin != 0, "a left margin set"},
      {modes_.narrowed_area < model_.width_dots, "a narrow print area set"},
      {modes_.justification != 0, "an alignment set"},
      {modes_.use_tiles, "user-defined characters on"},
      {modes_.font != 0, "font B selected"},
      {modes_.chinese.value_or(false) || modes_.wide.shift_jis, "double-byte characters on"},
      {modes_.scale != Scale{}, "characters enlarged"},
      {modes_.gap != 0, "character spacing set"},
      {modes_.bold, "bold on"},
      {modes_.underline, "the underline on"},
      {modes_.reverse, "white on black on"},
  };
  for (const auto& [left, what] : leftovers) {
    if (left) judge_.refuse_if_strict("the program leaves {} for the next job", what);
  }
}

void EscPos::cut(Parameters p) {
  const int mode = p.byte(0);
  if (std::ranges::count(model_.cutter.modes, mode) == 0)
    return judge_.fault("this model is not known to have cut mode {}", mode);
  if (!at_line_start()) return;
  if (mode > 66) judge_.fault("the backward feed or the delay of cut mode {} is not drawn here", mode);
  if (mode >= 65) roll_.feed(down(p.byte(1)), command_->end());
  cut_here(mode >= 65);
}

void EscPos::cut_here(bool feeds_itself) {
  if (!model_.cutter_fitted) return judge_.fault("this model has no cutter");
  const int blade = platen::to_dots(model_.cutter.distance_mm * model_.pitch.y_dots_per_mm);
  if (model_.label_sensor) {
    if (!roll_.at_label_top()) judge_.fault("label paper may be cut only in the gap, straight after a label feed");
  } else if (!feeds_itself && roll_.has_print_within(blade)) {
    judge_.fault("it cuts with print still behind the blade, which is {} rows from the head", blade);
  }
  roll_.record({.kind = Event::Cut, .feeds_itself = feeds_itself});
  behind_ = Behind::Picture;
}

void EscPos::feed_label() {
  if (!model_.label_sensor) return judge_.refuse_if_strict("this model has no label sensor");
  print_line(0);
  roll_.record({.kind = Event::LabelFeed});
}

void EscPos::pulse_drawer(int pin, int milliseconds) {
  if (!judge_.in_range("the drawer", pin, 0, 1)) return;
  roll_.record({.kind = Event::Drawer, .pin = pin == 0 ? 2 : 5, .milliseconds = milliseconds});
}

/// HPRT: 61 64 count on off. Epson: 61 pattern count, where a count of 0 never stops.
void EscPos::sound_buzzer(Parameters body) {
  const bool timed = model_.buzzer == Buzzer::CountAndTimes;
  if (model_.buzzer == Buzzer::None) return judge_.refuse_if_strict("the layout of ESC ( A on this model is not known");
  if (body.byte(0) != 0x61 || body.size() != (timed ? 5U : 3U) || (timed && body.byte(1) != 0x64)) {
    return judge_.fault("this is not the layout of ESC ( A on this model");
  }
  const int count = body.byte(2);
  if (timed ? judge_.in_range("the count", count, 0, 63)
            : judge_.in_range("the pattern", body.byte(1), 1, 7) && judge_.in_range("the count", count, 1, 255)) {
    roll_.record({.kind = Event::Beep, .count = count});
  }
}

}  // namespace platen::targets::escpos::interpreter

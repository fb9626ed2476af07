// The settings that outlive a label.

#include <algorithm>

#include "targets/languages/zpl/interpreter/firmware.h"

namespace platen::targets::zpl::interpreter {

void Firmware::expect_no_field_yet() {
  if (format_.has_ended_field) judge_.refuse_if_strict("this setting must come before the format's first ^FS");
}

bool Firmware::is_switched_on(Parameters& parameters, std::string_view off_and_on) {
  if (parameters.rest().empty()) judge_.refuse_if_strict("this setting has no value");
  const bool is_on = letter(parameters, off_and_on) == off_and_on[1];
  if (is_on) judge_.refuse_if_strict("this setting would be left on for later jobs");
  return is_on;
}

void Firmware::set_width(Parameters& parameters) {
  expect_no_field_yet();
  const int width = number(parameters, "the width", 2, kMostDots);
  if (width > model_.width_dots) judge_.fault("the width is {}, but the head has {} dots", width, model_.width_dots);
  canvas_.shape.width = std::min(width, model_.width_dots);
}

void Firmware::set_length(Parameters& parameters) {
  expect_no_field_yet();
  canvas_.shape.length = number(parameters, "the length", 1, kMostDots);
  if (canvas_.shape.length > model_.longest_label) {
    judge_.refuse_if_strict("this model is not known to have the memory for more than {} rows", model_.longest_label);
  }
}

void Firmware::set_home(Parameters& parameters) {
  expect_no_field_yet();
  home_x_ = number(parameters, "x", 0, kMostDots, home_x_);
  home_y_ = number(parameters, "y", 0, kMostDots, home_y_);
  if (home_x_ != 0 || home_y_ != 0) judge_.refuse_if_strict("the home would be left moved for later jobs");
}

void Firmware::set_orientation(Parameters& parameters) { canvas_.shape.upside_down = is_switched_on(parameters, "NI"); }
void Firmware::set_mirror(Parameters& parameters) { canvas_.shape.mirrored = is_switched_on(parameters, "NY"); }
void Firmware::set_reverse(Parameters& parameters) { reverses_all_ = is_switched_on(parameters, "NY"); }

void Firmware::set_units(Parameters& parameters) {
  const bool is_dots = letter(parameters, "DIM") == 'D';
  const std::string_view from_dpi = parameters.text();
  if (!is_dots || from_dpi != parameters.text()) judge_.fault("Platen reads all numbers as dots of this head");
}

void Firmware::set_density(Parameters& parameters) {
  if (is_switched_on(parameters, "AB")) judge_.fault("Platen does not draw at half density");
}

/// Graphics are never turned.
void Firmware::set_field_defaults(Parameters& parameters) {
  if (letter(parameters, "NRIB") != 'N') judge_.refuse_if_strict("fields would be left turned for later jobs");
  const std::string_view justification = parameters.text();
  if (justification.empty()) judge_.refuse_if_strict("fields may still be right-justified");
  if (justification == "1") judge_.fault("Platen does not justify fields to the right");
}

void Firmware::set_map_clear(Parameters& parameters) {
  if (!model_.may_keep_bitmap) judge_.refuse_if_strict("this model is not known to have ^MC");
  if (is_switched_on(parameters, "YN")) judge_.fault("Platen does not keep a label as the next one's background");
}

void Firmware::set_shift(Parameters& parameters) {
  if (number(parameters, "the shift", -9999, 9999, 0) != 0) judge_.fault("Platen shows the label without this shift");
}

/// Drivers set the usual characters again, and the prefixes among those start the next command here.
void Firmware::change_syntax(Parameters& parameters) {
  if (!parameters.text().empty()) judge_.fault("Platen reads only the usual prefixes and comma");
}

void Firmware::expect_asked(bool is_asked, std::string_view name) {
  if (!is_asked) judge_.refuse_if_strict("{} changes the owner's calibration", name);
}

/// Other programs give tenths, and letters for speeds, which change no dot.
void Firmware::set_darkness(Parameters& parameters) {
  expect_asked(asked_.darkness.has_value(), "~SD");
  const std::string_view digits = parameters.text();
  if (digits.size() != 2) judge_.refuse_if_strict("the darkness must have two digits");
  settings_.darkness = number_in(digits);
  if (settings_.darkness) judge_.in_range("the darkness", *settings_.darkness, 0, 30);
}

void Firmware::add_darkness(Parameters& parameters) {
  expect_asked(asked_.darkness.has_value(), "^MD");
  has_plain_darkness_ = parameters.text() == "0";
}

void Firmware::set_speed(Parameters& parameters) {
  expect_asked(asked_.speed.has_value(), "^PR");
  settings_.speed = number_in(parameters.text());
  if (settings_.speed) judge_.in_range("the speed", *settings_.speed, 1, 14);
}

void Firmware::set_sensing(Parameters& parameters) {
  expect_asked(asked_.sensing.has_value(), "^MN");
  const std::string kind = in_capitals(parameters.text());
  settings_.sensing.reset();
  if (kind == "Y" || kind == "W") settings_.sensing = Sensing::Gap;
  if (kind == "M") settings_.sensing = Sensing::Mark;
  if (kind == "N") settings_.sensing = Sensing::Continuous;
}

void Firmware::set_print_mode(Parameters& parameters) {
  expect_asked(asked_.finish.has_value(), "^MM");
  const std::string mode = in_capitals(parameters.text());
  settings_.finish.reset();
  if (mode == "T") settings_.finish = Finish::Tear;
  if (mode == "P") settings_.finish = Finish::Peel;
  if (mode == "C") settings_.finish = Finish::Cut;
}

}  // namespace platen::targets::zpl::interpreter

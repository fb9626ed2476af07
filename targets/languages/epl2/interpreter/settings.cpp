// The settings that outlive a label.

#include <algorithm>

#include "targets/languages/epl2/interpreter/firmware.h"

namespace platen::targets::epl2::interpreter {

using label::kLargestPlace;

void Firmware::expect_asked(bool is_asked) {
  if (!is_asked) judge_.refuse_if_strict("this changes the owner's calibration");
}

void Firmware::start_new_image() {
  if (is_drawn_) judge_.fault("this clears what has been drawn");
  canvas_.clear();
  is_cleared_ = is_drawn_ = has_graphic_ = false;
}

/// It takes the place of R.
void Firmware::set_width(Parameters& parameters) {
  start_new_image();
  const int width = parameters.number(judge_, "the width", 1, kLargestPlace);
  if (width > model_.width_dots) judge_.fault("the width is {}, but the head has {} dots", width, model_.width_dots);
  canvas_.shape.width = std::min(width, model_.width_dots);
  reference_x_ = reference_y_ = 0;
}

/// The gap is a number, or B and a mark's height. An offset may follow either, after a sign.
void Firmware::set_length(Parameters& parameters) {
  start_new_image();
  const int rows = parameters.number(judge_, "the length", 0, kLargestPlace);
  std::string_view text = parameters.text();
  const bool is_mark = text.starts_with('B');
  text.remove_prefix(is_mark ? 1 : 0);
  const std::size_t sign = std::min(text.find_first_of("+-"), text.size());
  const int gap = Parameters(text.substr(0, sign)).number(judge_, "the gap", 0, kLargestPlace);
  const Sensing sensing = is_mark ? Sensing::Mark : gap > 0 ? Sensing::Gap : Sensing::Continuous;

  if (text.substr(sign) != (is_mark ? "+0" : "")) judge_.refuse_if_strict("only a mark has an offset, which is +0");
  if (is_mark) expect_asked(asked_.sensing.has_value());
  if (sensing != Sensing::Continuous) {
    judge_.in_range("the gap", gap, model_.shortest_gap(), kLongestGap);
    judge_.in_range("the length", rows, 1, kLargestPlace);
  }
  if (rows > model_.longest_label) {
    judge_.refuse_if_strict("this model is not known to have the memory for more than {} rows", model_.longest_label);
  }
  // No length can be given without a kind of stock, so that counts as a changed setting only where one was asked for.
  if (asked_.sensing) settings_.sensing = sensing;
  canvas_.shape.length = sensing == Sensing::Continuous ? 0 : rows;
  canvas_.shape.feed = sensing == Sensing::Continuous ? rows : 0;
  has_length_ = true;
}

/// It takes the place of q.
void Firmware::set_reference(Parameters& parameters) {
  reference_x_ = parameters.number(judge_, "x", 0, kLargestPlace);
  reference_y_ = parameters.number(judge_, "y", 0, kLargestPlace);
  canvas_.shape.width = model_.width_dots;
}

void Firmware::set_density(Parameters& parameters) {
  expect_asked(asked_.darkness.has_value());
  settings_.darkness = parameters.number(judge_, "the darkness", 0, 15);
}

void Firmware::set_speed(Parameters& parameters) {
  expect_asked(asked_.speed.has_value());
  settings_.speed = parameters.number(judge_, "the speed", 0, 6);
}

void Firmware::set_options(Parameters& parameters) {
  expect_asked(asked_.finish.has_value());
  settings_.finish = Finish::Tear;
  bool is_direct = false;
  while (!parameters.rest().empty()) {
    const std::string_view option = parameters.text();
    if (option == "D") {
      is_direct = true;
    } else if ((option == "C" || option == "P") && settings_.finish == Finish::Tear) {
      settings_.finish = option == "C" ? Finish::Cut : Finish::Peel;
    } else {
      judge_.refuse_if_strict("the option '{}' was not asked for", label::excerpt(option));
    }
  }
  if (is_direct != model_.direct_thermal) judge_.refuse_if_strict("this changes whether the printer uses a ribbon");
}

}  // namespace platen::targets::epl2::interpreter

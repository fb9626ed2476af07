// The settings that outlive a label.

#include <algorithm>

#include "targets/languages/tspl/interpreter/firmware.h"

namespace platen::targets::tspl::interpreter {
namespace {

using label::kLargestPlace;

/// Digits, with or without a point. It is nothing beyond a million.
std::optional<double> decimal_in(std::string_view text) {
  constexpr double kMost = 1e6;
  const std::size_t point = std::min(text.find('.'), text.size());
  if (text.empty() || text == ".") return std::nullopt;
  double value = 0;
  double unit = 1;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (at == point) continue;
    if (text[at] < '0' || text[at] > '9' || value > kMost) return std::nullopt;
    value = at < point ? 10 * value + (text[at] - '0') : value + (unit /= 10) * (text[at] - '0');
  }
  return value <= kMost ? std::optional(value) : std::nullopt;
}

}  // namespace

/// In dots, and not rounded. A number without a unit is inches.
std::optional<double> Firmware::length(Parameters& parameters, double dots_per_mm) {
  const std::string_view text = parameters.text();
  const bool is_mm = text.ends_with("mm");
  const bool is_dots = text.ends_with("dot");
  const std::string_view digits = label::trimmed(text.substr(0, text.size() - (is_mm ? 2 : is_dots ? 3 : 0)));
  const std::optional<double> value = decimal_in(digits);
  if (!value) {
    judge_.fault("'{}' is not a length", label::excerpt(text));
    return std::nullopt;
  }
  const bool is_in_tenths = text.ends_with(" mm") && digits.size() - std::min(digits.find('.'), digits.size()) <= 2;
  if (!is_in_tenths && !(text.ends_with(" dot") && model_.size_in_dots)) {
    judge_.refuse_if_strict("'{}' is not millimetres with one decimal at most", label::excerpt(text));
  }
  return *value * (is_dots ? 1 : is_mm ? dots_per_mm : dots_per_mm * kMillimetresPerInch);
}

void Firmware::expect_asked(bool is_asked) {
  if (!is_asked) judge_.refuse_if_strict("this changes the owner's calibration");
}

void Firmware::set_size(Parameters& parameters) {
  const std::optional<double> across = length(parameters, model_.pitch.x_dots_per_mm);
  const std::optional<double> down = length(parameters, model_.pitch.y_dots_per_mm);
  is_cleared_ = false;
  if (!across || !down) return;
  const int width = to_dots(std::min<double>(*across, kLargestPlace));
  const int rows = to_dots(std::min<double>(*down, kLargestPlace + 1));
  if (width > model_.width_dots) {
    judge_.refuse_if_strict("the width is {} dots, but the head has {}", width, model_.width_dots);
  }
  if (rows > model_.longest_label) {
    judge_.refuse_if_strict("this model is not known to have the memory for more than {} rows", model_.longest_label);
  }
  if (width == 0 || !judge_.in_range("the length in dots", rows, 1, kLargestPlace)) {
    return judge_.fault("no label has this size");
  }
  canvas_.shape.width = std::min(width, model_.width_dots);
  canvas_.shape.length = rows;
}

void Firmware::set_direction(Parameters& parameters) {
  canvas_.shape.upside_down = parameters.number(judge_, "the direction", 0, 1) == 1;
  if (parameters.rest().empty()) judge_.refuse_if_strict("the label may still be mirrored");
  canvas_.shape.mirrored = parameters.number(judge_, "the mirror", 0, 1, 0) == 1;
  if (canvas_.shape.upside_down || canvas_.shape.mirrored) {
    judge_.refuse_if_strict("this setting would be left on for later jobs");
  }
  has_direction_ = true;
}

void Firmware::set_reference(Parameters& parameters) {
  reference_x_ = parameters.number(judge_, "x", 0, kLargestPlace);
  reference_y_ = parameters.number(judge_, "y", 0, kLargestPlace);
  if (reference_x_ != 0 || reference_y_ != 0) judge_.refuse_if_strict("the origin would be left moved for later jobs");
  has_reference_ = true;
}

void Firmware::set_shift(Parameters& parameters) {
  while (!parameters.rest().empty()) {
    if (parameters.text() != "0") judge_.fault("Platen shows the label without this shift");
  }
}

void Firmware::set_sensing(Parameters& parameters, Sensing sensing) {
  expect_asked(asked_.sensing.has_value());
  settings_.sensing = length(parameters, model_.pitch.y_dots_per_mm) == 0.0 ? Sensing::Continuous : sensing;
  if (parameters.rest().empty()) return judge_.refuse_if_strict("an earlier job's offset may still hold");
  if (length(parameters, model_.pitch.y_dots_per_mm) != 0.0) judge_.refuse_if_strict("the labels would be offset");
}

void Firmware::set_density(Parameters& parameters) {
  expect_asked(asked_.darkness.has_value());
  settings_.darkness = parameters.number(judge_, "the darkness", 0, 15);
}

/// Other programs give halves too.
void Firmware::set_speed(Parameters& parameters) {
  expect_asked(asked_.speed.has_value());
  settings_.speed = label::number_in(parameters.text());
}

/// `on` is the value with which it acts after each label.
void Firmware::set_finisher(Parameters& parameters, std::optional<bool>& is_on, std::string_view on) {
  expect_asked(asked_.finish.has_value());
  const std::string_view value = parameters.text();
  if (value != on && value != "OFF") judge_.refuse_if_strict("'{}' is neither {} nor OFF", label::excerpt(value), on);
  is_on = value != "OFF";
  settings_.finish.reset();
  if (!peels_ || !cuts_ || (*peels_ && *cuts_)) return;
  if (*peels_ || *cuts_) {
    settings_.finish = *cuts_ ? Finish::Cut : Finish::Peel;
  } else if (tears_.value_or(false)) {
    settings_.finish = Finish::Tear;
  }
}

}  // namespace platen::targets::tspl::interpreter

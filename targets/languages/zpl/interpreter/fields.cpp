// What is drawn on a label.

#include <algorithm>
#include <utility>

#include "targets/languages/zpl/interpreter/firmware.h"
#include "targets/languages/zpl/interpreter/graphic_data.h"

namespace platen::targets::zpl::interpreter {
namespace {

/// Drivers do send more than the guide allows, so reading goes on up to this.
constexpr int kMostBytesRead = 8 << 20;

}  // namespace

void Firmware::set_origin(Parameters& parameters) {
  Field& field = format_.field;
  if (field.has_origin) judge_.refuse_if_strict("the field before this one has no ^FS");
  field = {.has_origin = true, .reversed = field.reversed && !field.is_drawn};
  field.x = number(parameters, "x", 0, kMostDots, 0);
  field.y = number(parameters, "y", 0, kMostDots, 0);
  if (parameters.text() == "1") judge_.fault("Platen does not justify fields to the right");
}

void Firmware::set_foot(Parameters& parameters) {
  set_origin(parameters);
  format_.field.from_bottom = true;
}

void Firmware::reverse_field(Parameters& /*none*/) {
  if (format_.field.is_drawn) judge_.fault("it comes after the field is drawn, so Platen does not reverse that");
  format_.field.reversed = true;
}

void Firmware::end_field(Parameters& /*none*/) {
  format_.field = {};
  format_.has_ended_field = true;
}

Rect Firmware::place_field(int width, int height) {
  Field& field = format_.field;
  if (judge_.strict()) {
    for (const Rule& rule : rules()) {
      if (rule.use != Use::Required || stated_.contains(rule.name)) continue;
      if (rule.name == "^MC" && !model_.may_keep_bitmap) continue;
      judge_.fault("no {} comes before this field, so it depends on the job before", rule.name);
    }
    if (!field.has_origin || field.is_drawn) judge_.fault("this field has no ^FO of its own");
  }
  field.is_drawn = true;
  return {home_x_ + field.x, home_y_ + field.y - (field.from_bottom ? height : 0), width, height};
}

Ink Firmware::ink_or_reverse(Ink ink) const { return reverses_all_ || format_.field.reversed ? Ink::Flip : ink; }

/// The parameters that ^GF and ~DG end with: the bytes in all, those in a row, and the data.
std::optional<Bitmap> Firmware::read_graphic(Parameters& parameters, bool is_raw) {
  const std::optional<int> size = number_in(parameters.text());
  const std::optional<int> row_bytes = number_in(parameters.text());
  const std::string_view data = std::exchange(parameters, Parameters({})).rest();
  if (!size || !row_bytes || *row_bytes < 1 || *row_bytes > std::min(*size, kMostGraphicBytes) ||
      *size > kMostBytesRead) {
    judge_.fault("the counts of bytes are not those of a graphic of up to {} MB", kMostBytesRead >> 20);
    return std::nullopt;
  }
  if (*size > kMostGraphicBytes) judge_.refuse_if_strict("a graphic may have at most {} bytes", kMostGraphicBytes);
  if (*size % *row_bytes != 0) judge_.fault("{} bytes are not whole rows of {}", *size, *row_bytes);
  const int height = *size / *row_bytes;
  canvas_.charge(*size + std::int64_t{8} * height);
  std::string rows = is_raw ? std::string(data) : read_graphic_data(data, *size, *row_bytes, model_, judge_);
  if (rows.empty()) return std::nullopt;
  if (std::ssize(rows) < *size) judge_.fault("the data has only {} of its {} bytes", rows.size(), *size);
  rows.resize(*size);
  return Bitmap::from_bytes(reinterpret_cast<const std::uint8_t*>(rows.data()), 8 * *row_bytes, height, *row_bytes);
}

void Firmware::draw_graphic(const Bitmap& graphic) {
  const Rect place = place_field(graphic.width(), graphic.height());
  canvas_.draw(graphic, place.x, place.y, ink_or_reverse(Ink::Black));
}

void Firmware::graphic_field(Parameters& parameters) {
  const char type = letter(parameters, "ABC");
  if (type != 'A') judge_.refuse_if_strict("binary data is not known to be safe");
  if (type == 'C') return other_shape(parameters);
  const std::optional<int> sent = number_in(parameters.text());
  if (sent != number_in(Parameters(parameters).text())) {
    judge_.fault("the two counts of bytes differ, for which a printer may refuse the job");
  }
  if (const std::optional<Bitmap> graphic = read_graphic(parameters, type == 'B')) draw_graphic(*graphic);
}

void Firmware::graphic_box(Parameters& parameters) {
  const int stated_width = number(parameters, "the width", 0, kMostDots, 0);
  const int stated_height = number(parameters, "the height", 0, kMostDots, 0);
  const int border = number(parameters, "the border", 1, kMostDots, 1);
  const Ink ink = ink_or_reverse(letter(parameters, "BW") == 'W' ? Ink::White : Ink::Black);
  if (number(parameters, "the rounding", 0, 8, 0) > 0) judge_.fault("Platen draws the corners square");

  canvas_.frame(place_field(std::max(stated_width, border), std::max(stated_height, border)), border, ink);
}

void Firmware::field_data(Parameters& /*unread*/) {
  judge_.fault("Platen does not draw the printer's own text and barcodes");
  canvas_.reach(place_field(1, 1).bottom());
}

void Firmware::other_shape(Parameters& /*unread*/) {
  judge_.fault("Platen does not draw this kind of field");
  canvas_.reach(place_field(1, 1).bottom());
}

}  // namespace platen::targets::zpl::interpreter

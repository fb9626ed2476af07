// What is drawn on a label.

#include <algorithm>
#include <cstdlib>

#include "targets/languages/tspl/interpreter/firmware.h"

namespace platen::targets::tspl::interpreter {

using label::kLargestPlace;

/// The corner that every drawing command starts with.
Rect Firmware::place(Parameters& parameters) {
  if (!is_cleared_) judge_.refuse_if_strict("no CLS comes before this drawing");
  ++drawings_;
  const int x = parameters.number(judge_, "x", 0, kLargestPlace);
  const int y = parameters.number(judge_, "y", 0, kLargestPlace);
  return {reference_x_ + x, reference_y_ + y, 0, 0};
}

Rect Firmware::rectangle(Parameters& parameters) {
  Rect area = place(parameters);
  area.width = parameters.number(judge_, "the width", 1, kLargestPlace);
  area.height = parameters.number(judge_, "the height", 1, kLargestPlace);
  return area;
}

void Firmware::bitmap(Parameters& parameters) {
  constexpr int kOverwrite = 0;
  constexpr int kFlip = 2;
  const Rect area = rectangle(parameters);
  const int mode = parameters.number(judge_, "the mode", 0, 5);
  if (mode > kFlip) return judge_.fault("Platen does not read compressed bitmaps");
  if (line_.data.empty()) return judge_.fault("the bitmap has no data");
  if (mode == kFlip) judge_.refuse_if_strict("only an inference says what mode 2 flips");
  if (!model_.takes_pieces && drawings_ > 1) judge_.refuse_if_strict("this model is not known to take a second BITMAP");
  if (!model_.takes_pieces && area.x % 8 != 0) judge_.refuse_if_strict("this model may need x to be a multiple of 8");
  const Bitmap picture = label::from_negative(line_.data, area.width);
  // Strict printing has no ink for it to overwrite.
  if (mode == kOverwrite && !judge_.strict()) canvas_.wipe({area.x, area.y, picture.width(), picture.height()});
  canvas_.draw(picture, area.x, area.y, mode == kFlip ? Ink::Flip : Ink::Black);
}

/// No source says whether the second corner is inked. Here it is not.
void Firmware::box(Parameters& parameters) {
  const Rect from = place(parameters);
  const Rect to = place(parameters);
  const int border = parameters.number(judge_, "the border", 1, kLargestPlace);
  if (parameters.number(judge_, "the radius", 0, kLargestPlace, 0) > 0) judge_.fault("Platen draws the corners square");
  canvas_.frame({std::min(from.x, to.x), std::min(from.y, to.y), std::abs(to.x - from.x), std::abs(to.y - from.y)},
                border, Ink::Black);
}

void Firmware::own_drawing(Parameters& parameters) {
  judge_.fault("Platen does not draw the printer's own text, barcodes and shapes");
  canvas_.reach(place(parameters).y + 1);
}

}  // namespace platen::targets::tspl::interpreter

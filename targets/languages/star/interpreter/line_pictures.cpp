// Strips and bands.

#include <bit>

#include "targets/languages/star/interpreter/line_mode.h"

namespace platen::targets::star::interpreter {
namespace {

constexpr int kWidestBand = 128;

/// From columns of `depth` bytes, each with its highest bit on top.
Bitmap picture_of_columns(std::string_view bytes, int depth, int most_columns) {
  Bitmap dots(std::min(static_cast<int>(bytes.size()) / depth, most_columns), 8 * depth);
  for (int x = 0; x < dots.width(); ++x) {
    for (int part = 0; part < depth; ++part) {
      for (unsigned bits = static_cast<unsigned char>(bytes[x * depth + part]); bits != 0; bits &= bits - 1)
        dots.set(x, 8 * part + 7 - std::countr_zero(bits));
    }
  }
  return dots;
}

/// PackBits, to `size` bytes at most.
std::string unpacked(std::string_view packed, std::size_t size) {
  std::string bytes;
  while (packed.size() > 1 && bytes.size() < size) {
    const std::size_t header = static_cast<unsigned char>(packed[0]);
    if (header < 128) bytes += packed.substr(1, header + 1);
    if (header > 128) bytes.append(257 - header, packed[1]);
    packed.remove_prefix(std::min(packed.size(), header < 128 ? header + 2 : header > 128 ? std::size_t{2} : 1));
  }
  return bytes.substr(0, size);
}

}  // namespace

bool LineMode::obey_picture(const Command& command) {
  switch (command.form->op) {
    case Op::Columns:
      if (strip_fits(command.word(0))) print_strip(picture_of_columns(command.data, 3, kMostWidth));
      break;
    case Op::StripRows:
      if (strip_fits(8 * command.word(0))) print_strip(picture_of(command.data, command.word(0), kMostWidth));
      break;
    case Op::Pins:
    case Op::HalfPins: print_pins(command); break;
    case Op::Band:
    case Op::PackedBand: print_band(command); break;
    default: return false;
  }
  return true;
}

bool LineMode::strip_fits(int columns) {
  if (columns > 0 && columns <= model_.width_dots) return true;
  judge_.fault("a strip of {} columns does not fit the head, so its data would be obeyed as commands", columns);
  return false;
}

void LineMode::print_strip(const Bitmap& dots) {
  if (!model_.strips) judge_.refuse_if_strict("this model is not known to print strips");
  if (model_.is_impact() && !modes_.one_way)
    judge_.refuse_if_strict("strips line up only when the head prints one way");
  if (modes_.across * modes_.down > 1 || modes_.bold || modes_.underline || (modes_.highlight && !model_.red))
    judge_.refuse_if_strict("the style of characters may change a strip");
  const int shown = std::clamp(room() - x_, 0, dots.width());
  if (shown < dots.width()) judge_.refuse_if_strict("the strip passes the right margin");
  const Rect box = take(shown, dots.height());
  Bitmap& plane = roll_.dots(ink());
  shown < dots.width() ? plane.draw(dots.cropped({0, 0, shown, dots.height()}), box.x, box.y)
                       : plane.draw(dots, box.x, box.y);
  has_strip_ = true;
}

/// A thermal head gives each dot three rows, and three columns or one. Two half dots of a pin are shown as one dot.
void LineMode::print_pins(const Command& command) {
  const bool is_dense = command.form->op == Op::HalfPins;
  const Bitmap pins = picture_of_columns(command.data, 1, 2 * kMostWidth);
  if (!model_.is_impact()) {
    judge_.refuse_if_strict("its size on a thermal head is not known for sure");
    return print_strip(pins.scaled(is_dense ? 1 : 3, 3));
  }
  if (!is_dense) {
    if (judge_.in_range("the count of columns", command.word(0), 1, 255)) print_strip(pins);
    return;
  }
  judge_.refuse_if_strict("half dots do not fall on the page's dots");
  Bitmap dots((pins.width() + 1) / 2, pins.height());
  for (int y = 0; y < pins.height(); ++y) {
    for (int x = 0; x < pins.width(); ++x) {
      if (!pins.get(x, y)) continue;
      dots.set(x / 2, y);
      ++x;
      if (x < pins.width() && pins.get(x, y)) judge_.fault("a pin cannot fire at two neighbouring half dots");
    }
  }
  print_strip(dots);
}

void LineMode::print_band(const Command& command) {
  const int stride = command.word(1);
  const int rows = command.word(3);
  if (!judge_.in_range("the mode", command.byte(0), 1, 1) ||
      !judge_.in_range("the width in bytes", stride, 1, kWidestBand) ||
      !judge_.in_range("the height", rows, 1, 0xFFFF)) {
    return;
  }
  const bool is_packed = command.form->op == Op::PackedBand;
  if (is_packed) judge_.refuse_if_strict("not every model has packed bands");
  if (rows > model_.band_rows)
    judge_.refuse_if_strict("a band of more than {} rows may overrun the buffer", model_.band_rows);
  if (x_ != 0 || modes_.left != 0 || modes_.align != 0)
    judge_.refuse_if_strict("only a band at the left edge has a sure place");
  if (8 * (stride - 1) >= room()) judge_.refuse_if_strict("the band passes the right margin");
  clear_line();
  const std::string plain = is_packed ? unpacked(command.data, static_cast<std::size_t>(stride) * rows) : "";
  const Bitmap dots = picture_of(is_packed ? plain : command.data, stride, room());
  if (dots.height() < rows) judge_.fault("the packed data ends after {} of {} rows", dots.height(), rows);
  x_ = 0;
  const Rect box = take(dots.width(), rows);
  roll_.dots().draw(dots, box.x, box.y);
  feed(rows);
}

}  // namespace platen::targets::star::interpreter

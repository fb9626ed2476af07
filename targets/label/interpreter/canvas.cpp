#include "targets/label/interpreter/canvas.h"

#include <algorithm>
#include <limits>
#include <string>

namespace platen::targets::label {
namespace {

/// A program may work through this many bytes, and so many more for each byte of the paper that it has printed.
constexpr std::int64_t kFreeWork = 256 << 20;
constexpr std::int64_t kWorkPerPaperByte = 8;

std::int64_t bytes_in(std::int64_t width, int rows) { return (width / 8 + 8) * rows; }

Bitmap mirror_image(const Bitmap& dots) {
  const Bitmap turned = dots.rotated(180);
  Bitmap mirrored(dots.width(), dots.height());
  for (int y = 0; y < dots.height(); ++y) std::ranges::copy(turned.row(dots.height() - 1 - y), mirrored.row(y).begin());
  return mirrored;
}

}  // namespace

void Canvas::charge(std::int64_t bytes) {
  work_ += bytes;
  if (work_ > kFreeWork + kWorkPerPaperByte * bytes_in(dots_.width(), roll_.y())) {
    throw PaperFull("the program passes the limit on drawing");
  }
}

void Canvas::reach(int rows) {
  rows = std::clamp(rows, 1, kLargestPlace);
  if (rows <= dots_.height()) return;
  charge(bytes_in(dots_.width(), rows - dots_.height()));
  dots_.set_height(rows);
}

void Canvas::judge_place(Rect ink) {
  const int length = shape.length > 0 ? shape.length : kLargestPlace;
  if (ink.empty() || (ink.x >= 0 && ink.y >= 0 && ink.right() <= width() && ink.bottom() <= length)) return;
  judge_.fault("some of this is outside the label");
}

void Canvas::draw(const Bitmap& graphic, int x, int y, Ink ink) {
  charge(bytes_in(graphic.width(), graphic.height()));
  const Rect bounds = graphic.ink_bounds();
  judge_place({x + bounds.x, y + bounds.y, bounds.width, bounds.height});
  reach(y + graphic.height());
  if (judge_.strict()) {
    Bitmap covered = dots_.cropped({x, y, graphic.width(), graphic.height()});
    covered.draw(graphic, 0, 0, Ink::White);
    if (!covered.ink_bounds().empty())
      judge_.fault("the graphic has white dots over earlier ink, which it might erase");
  }
  dots_.draw(graphic, x, y, ink);
}

void Canvas::fill(Rect area, Ink ink) {
  charge(bytes_in(std::min(area.width, dots_.width()), std::max(area.height, 0)));
  judge_place(area);
  reach(area.bottom());
  if (!area.empty()) dots_.fill(area, ink);
}

void Canvas::frame(Rect box, int border, Ink ink) {
  const int inner_height = box.height - 2 * border;
  if (inner_height <= 0 || box.width <= 2 * border) return fill(box, ink);
  fill({box.x, box.y, box.width, border}, ink);
  fill({box.x, box.y + border, border, inner_height}, ink);
  fill({box.right() - border, box.y + border, border, inner_height}, ink);
  fill({box.x, box.bottom() - border, box.width, border}, ink);
}

void Canvas::wipe(Rect area) {
  charge(bytes_in(std::min(area.width, dots_.width()), std::min(area.height, dots_.height())));
  if (!area.empty()) dots_.fill(area, Ink::White);
}

Bitmap Canvas::finished_label(int rows) const {
  Bitmap label = dots_.cropped({0, 0, width(), rows});
  if (shape.upside_down) label = label.rotated(180);
  return shape.mirrored ? mirror_image(label) : label;
}

void Canvas::print(std::int64_t quantity, std::size_t end_offset) {
  const int rows = shape.length > 0 ? shape.length : dots_.height() + shape.feed;
  if (rows == 0) return;
  const Bitmap label = finished_label(rows);
  const std::int64_t most_folded = folds_copies_ ? std::numeric_limits<int>::max() : 0;
  while (quantity > 0) {
    const int folded = static_cast<int>(std::min(quantity - 1, most_folded));
    const int top = roll_.make_room(rows, 0);
    roll_.dots().draw(label, 0, top);
    roll_.feed(rows, end_offset);
    roll_.record({.kind = PaperEvent::Kind::LabelFeed, .count = folded});
    quantity -= std::int64_t{1} + folded;
  }
}

Bitmap from_negative(std::string_view rows, int row_bytes) {
  if (row_bytes == 0) return {};
  std::string positive(rows);
  for (char& byte : positive) byte = static_cast<char>(~byte);
  return Bitmap::from_bytes(reinterpret_cast<const std::uint8_t*>(positive.data()), 8 * row_bytes,
                            static_cast<int>(rows.size() / row_bytes), row_bytes);
}

}  // namespace platen::targets::label

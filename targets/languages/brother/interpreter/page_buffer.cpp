#include "targets/languages/brother/interpreter/page_buffer.h"

#include <algorithm>
#include <cstdint>

namespace platen::targets::brother::interpreter {
namespace {

char mirrored(char byte) {
  unsigned bits = static_cast<unsigned char>(byte);
  bits = (bits & 0xF0) >> 4 | (bits & 0x0F) << 4;
  bits = (bits & 0xCC) >> 2 | (bits & 0x33) << 2;
  return static_cast<char>((bits & 0xAA) >> 1 | (bits & 0x55) << 1);
}

}  // namespace

/// It stops once the row is too long.
std::string PageBuffer::unpacked(std::string_view data) {
  std::string row;
  while (!data.empty() && std::ssize(row) <= model_.row_bytes) {
    const int header = static_cast<unsigned char>(data[0]);
    const std::size_t size = header < 128 ? header + 2 : header == 128 ? 1 : 2;
    if (size > data.size()) {
      judge_.fault("the packed row ends inside a piece");
      break;
    }
    if (header < 128) row += data.substr(1, header + 1);
    if (header == 128) judge_.refuse_if_strict("printers are not known to pass over the header 128");
    if (header > 128) row.append(257 - header, data[1]);
    data.remove_prefix(size);
  }
  return row;
}

void PageBuffer::add_row(int ink, std::string_view data, bool is_packed) {
  if (rows(ink) >= model_.longest_tape) return judge_.fault("a page may have at most {} rows", model_.longest_tape);
  std::string row = is_packed ? unpacked(data) : std::string(data);
  if (std::ssize(row) != model_.row_bytes) {
    judge_.fault("the row is too {}: this model's head takes {} bytes",
                 std::ssize(row) < model_.row_bytes ? "short" : "long", model_.row_bytes);
    row.resize(model_.row_bytes);
  }
  std::ranges::reverse(row);
  std::ranges::transform(row, row.begin(), mirrored);
  planes_[ink] += row;
}

void PageBuffer::add_blank_row(int ink) { add_row(ink, std::string(model_.row_bytes, '\0'), false); }

Planes PageBuffer::take_page(const LabelStock& stock) {
  const int head = 8 * model_.row_bytes;
  const int left = head - model_.stock_offset - stock.offset - stock.width;
  Planes page(stock.width, std::max(rows(0), rows(1)), 2);
  for (int ink = 0; ink < page.inks(); ++ink) {
    if (rows(ink) == 0) continue;
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(planes_[ink].data());
    const Bitmap plane = Bitmap::from_bytes(bytes, head, rows(ink), model_.row_bytes);
    const Rect ink_bounds = plane.ink_bounds();
    if (!ink_bounds.empty() && (ink_bounds.x < left || ink_bounds.right() > left + stock.width)) {
      judge_.fault("some dots lie beside what can be printed of {}", stock.description());
    }
    page[ink].draw(plane.cropped({left, 0, stock.width, plane.height()}), 0, 0);
  }
  clear();
  return page;
}

}  // namespace platen::targets::brother::interpreter

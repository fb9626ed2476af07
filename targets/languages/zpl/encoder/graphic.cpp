#include "targets/languages/zpl/encoder/graphic.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string_view>

#include "platen/base64.hpp"
#include "targets/languages/zpl/encoder/deflate.h"

namespace platen::targets::zpl {
namespace {

/// Z64 spends this many characters on its frame and checksums alone.
constexpr std::size_t kShortestZ64 = 22;

void append_hex(std::string& text, std::string_view bytes) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  for (const unsigned char byte : bytes) {
    text += kDigits[byte >> 4];
    text += kDigits[byte & 15];
  }
}

/// G to Y count 1 to 19, and g to z count 20 to 400.
void append_runs(std::string& text, std::string_view digits) {
  constexpr std::size_t kLongestRun = 419;
  while (!digits.empty()) {
    const std::size_t count = std::min({digits.find_first_not_of(digits[0]), digits.size(), kLongestRun});
    if (count >= 20) text += static_cast<char>('f' + count / 20);
    if (count > 1 && count % 20 > 0) text += static_cast<char>('F' + count % 20);
    text += digits[0];
    digits.remove_prefix(count);
  }
}

/// Nothing if it takes more than `most` characters. No run crosses rows, a comma follows only whole bytes, and the mark
/// for a black remainder is not used, as readers disagree about it.
std::optional<std::string> as_runs(std::string_view rows, std::size_t row_bytes, std::size_t most) {
  std::string text;
  std::string digits;
  for (std::size_t at = 0; at < rows.size() && text.size() <= most; at += row_bytes) {
    const std::string_view row = rows.substr(at, row_bytes);
    const std::string_view inked = row.substr(0, row.find_last_not_of('\0') + 1);
    if (at > 0 && !inked.empty() && row == rows.substr(at - row_bytes, row_bytes)) {
      text += ':';
      continue;
    }
    digits.clear();
    append_hex(digits, inked);
    append_runs(text, digits);
    if (inked.size() < row_bytes) text += ',';
  }
  return text.size() <= most ? std::optional(std::move(text)) : std::nullopt;
}

/// CRC-16/XMODEM, a byte at a time.
unsigned crc_of(std::string_view text) {
  unsigned crc = 0;
  for (const unsigned char byte : text) {
    unsigned top = crc >> 8 ^ byte;
    top ^= top >> 4;
    crc = (crc << 8 ^ top << 12 ^ top << 5 ^ top) & 0xFFFF;
  }
  return crc;
}

std::string shortest_data(std::string_view rows, int row_bytes, const Model& model) {
  std::string best;
  std::size_t most = 2 * rows.size();
  if (model.has(Encoding::Z64) && most > kShortestZ64) {
    const std::string text = base64(zlib_stream(rows, row_bytes));
    best = fmt::format(":Z64:{}:{:04X}", text, crc_of(text));
    if (best.size() >= most) best.clear();
    if (!best.empty()) most = best.size();
  }
  if (model.has(Encoding::Runs)) {
    if (std::optional<std::string> runs = as_runs(rows, row_bytes, most)) return *std::move(runs);
  }
  if (best.empty()) append_hex(best, rows);
  return best;
}

/// A blank row, if that makes no more graphics: the first row of each is paid for in full.
int end_of_graphic(const Bitmap& dots, int top, int bottom, int most_rows) {
  if (bottom - top <= most_rows) return bottom;
  const int earliest = bottom - (bottom - top - 1) / most_rows * most_rows;
  for (int y = top + most_rows; y >= earliest; --y) {
    if (dots.row_is_blank(y)) return y;
  }
  return top + most_rows;
}

}  // namespace

std::vector<Graphic> graphics_of(const Bitmap& dots, Rect area, const Model& model) {
  const int row_bytes = (area.width + 7) / 8;
  const int x = std::max(0, std::min(area.x, dots.width() - 8 * row_bytes));
  const int most_rows = kMostGraphicBytes / row_bytes;
  std::vector<Graphic> graphics;
  for (int top = area.y, bottom = 0; top < area.bottom(); top = bottom) {
    bottom = end_of_graphic(dots, top, area.bottom(), most_rows);
    std::string rows;
    for (int y = top; y < bottom; ++y) dots.append_row_bytes(rows, x, y, row_bytes);
    graphics.push_back({x, top, row_bytes, static_cast<int>(rows.size()), shortest_data(rows, row_bytes, model)});
  }
  return graphics;
}

}  // namespace platen::targets::zpl

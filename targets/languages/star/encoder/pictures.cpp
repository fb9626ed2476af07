#include "targets/languages/star/encoder/pictures.h"

#include <algorithm>
#include <bit>

#include "targets/languages/star/encoder/commands.h"
#include "targets/languages/star/planner/path.h"
#include "targets/languages/star/planner/real_time.h"
#include "targets/planning/ink_mask.h"

namespace platen::targets::star {
namespace {

constexpr int kColumnBytes = kFontA.height / 8;
constexpr std::size_t kNone = std::string::npos;

/// Every column of the strip, top byte first.
std::string columns_of(const Bitmap& dots, int top) {
  std::string columns(static_cast<std::size_t>(kColumnBytes) * dots.width(), '\0');
  for (int y = 0; y < kFontA.height; ++y) {
    int last = Bitmap::kWordBits - 1;
    for (Bitmap::Word word : dots.row(top + y)) {
      for (; word != 0; word &= word - 1) {
        char& byte = columns[kColumnBytes * (last - std::countr_zero(word)) + y / 8];
        byte = static_cast<char>(byte | 0x80 >> y % 8);
      }
      last += Bitmap::kWordBits;
    }
  }
  return columns;
}

/// `data` is rows or columns of `unit` bytes. It is divided between two of them wherever a sequence would run across.
template <class Header>
void append_divided(std::string& out, std::string_view data, std::size_t unit, Header header) {
  while (!data.empty()) {
    const std::size_t sequence = find_real_time(data);
    const std::size_t count = sequence == kNone ? data.size() / unit : sequence / unit + 1;
    out.append(header(static_cast<int>(count))).append(data.substr(0, count * unit));
    data.remove_prefix(count * unit);
  }
}

/// The middle byte of each real-time sequence goes ahead in a row of its own, onto which the printer ORs the rest.
void append_raster_row(std::string& out, std::string& row) {
  std::string ahead;
  for (std::size_t at = 0; (at = find_real_time(row, at)) != kNone;) {
    ahead.resize(++at + 1);
    std::swap(ahead[at], row[at]);
  }
  if (!ahead.empty()) out.append(commands::raster_row(static_cast<int>(ahead.size()), false)).append(ahead);
  out.append(commands::raster_row(static_cast<int>(row.size()), true)).append(row);
}

}  // namespace

std::string strip_of(const Bitmap& dots, int top) {
  const std::string columns = columns_of(dots, top);
  const InkMask ink(dots, top, kFontA.height);
  const auto is_worth_a_move = [](int gap, int bytes) { return kColumnBytes * gap > bytes; };
  std::string out;
  for (int left = ink.next_ink(0); left != kNoInk;) {
    int right = ink.next_blank(left);
    int next = ink.next_ink(right);
    while (next != kNoInk && !is_worth_a_move(next - right, cost::kMove + cost::kPieceHeader)) {
      right = ink.next_blank(next);
      next = ink.next_ink(right);
    }
    if (!is_worth_a_move(left, cost::kMove)) left = 0;
    if (left > 0) out += commands::move_to(left);
    const auto offset_of = [](int x) { return static_cast<std::size_t>(x) * kColumnBytes; };
    append_divided(out, std::string_view(columns).substr(offset_of(left), offset_of(right - left)), kColumnBytes,
                   commands::strip);
    left = next;
  }
  return out;
}

std::string bands_of(const Bitmap& dots, int top, int bottom) {
  int width = 1;
  for (int y = top; y < bottom; ++y) width = std::max(width, inked_bytes(dots, y));
  std::string rows;
  for (int y = top; y < bottom; ++y) dots.append_row_bytes(rows, 0, y, width);
  std::string out;
  append_divided(out, rows, width, [&](int count) { return commands::band(width, count); });
  return out;
}

/// The last row is always sent: the end mode is ignored on an empty buffer, and no source says that a final skip feeds.
std::string raster_page_of(const Bitmap& dots, int top, int bottom, EndMode end, bool may_skip) {
  std::string out = commands::raster('A') + commands::raster('P', 0) + commands::raster('E', static_cast<int>(end));
  std::string row;
  for (int y = top; y < bottom; ++y) {
    int blank = 0;
    while (may_skip && y + blank + 1 < bottom && dots.row_is_blank(y + blank)) ++blank;
    if (blank > 1) {
      out += commands::raster('Y', blank);
      y += blank;
    }
    row.clear();
    dots.append_row_bytes(row, 0, y, std::max(inked_bytes(dots, y), 1));
    append_raster_row(out, row);
  }
  return out.append(commands::raster('B'));
}

}  // namespace platen::targets::star

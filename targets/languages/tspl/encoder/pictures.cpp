#include "targets/languages/tspl/encoder/pictures.h"

#include <cstddef>
#include <string_view>
#include <utility>

#include "targets/label/planner/cover.h"

namespace platen::targets::tspl {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;
constexpr int kBmpHeaderBytes = 62;

/// The first "!" from `from` on that ends ESC ! or ~ !.
std::size_t find_real_time(std::string_view data, std::size_t from = 1) {
  for (std::size_t at = from; (at = data.find('!', at)) != kNowhere; ++at) {
    if (data[at - 1] == '\x1B' || data[at - 1] == '~') return at;
  }
  return kNowhere;
}

using Halves = std::pair<Rect, Rect>;

Halves cut_above(Rect area, int row) {
  return {{area.x, area.y, area.width, row}, {area.x, area.y + row, area.width, area.height - row}};
}

Halves cut_before(Rect area, int byte) {
  return {{area.x, area.y, 8 * byte, area.height}, {area.x + 8 * byte, area.y, area.width - 8 * byte, area.height}};
}

int bmp_row_bytes(Rect area) { return (area.width + 31) / 32 * 4; }

/// The plainest form: the bottom row first, no compression, and black as colour 0.
std::string bmp_file(const Bitmap& dots, Rect area) {
  const int row_bytes = bmp_row_bytes(area);
  const int size = row_bytes * area.height;
  constexpr int kOnePlaneOfOneBit = 0x10001;
  std::string file = "BM";
  for (const int number : {kBmpHeaderBytes + size, 0, kBmpHeaderBytes, 40, area.width, area.height, kOnePlaneOfOneBit,
                           0, size, 0, 0, 2, 0, 0x000000, 0xFFFFFF}) {
    for (int shift = 0; shift < 32; shift += 8) file += static_cast<char>(number >> shift);
  }
  for (int y = area.bottom() - 1; y >= area.y; --y) {
    file += label::negative_rows(dots, {area.x, y, area.width, 1});
    file.append(row_bytes - area.width / 8, '\xFF');
  }
  return file;
}

/// `cut` is given an area and the place of a real-time command in its data. The halves may have such commands of their
/// own, but a single byte has none.
template <class Data, class Cut>
std::vector<Picture> divided(const Bitmap& dots, Rect whole, Data data_of, Cut cut) {
  std::vector<Picture> pictures;
  for (std::vector<Rect> waiting{whole}; !waiting.empty();) {
    const Rect area = waiting.back();
    waiting.pop_back();
    std::string data = data_of(dots, area);
    if (const std::size_t at = find_real_time(data); at == kNowhere) {
      pictures.push_back({area, std::move(data)});
    } else {
      const Halves halves = cut(area, static_cast<int>(at));
      waiting.insert(waiting.end(), {halves.second, halves.first});
    }
  }
  return pictures;
}

}  // namespace

std::vector<Picture> bitmaps_of(const Bitmap& dots, Rect area) {
  return divided(dots, area, label::negative_rows, [](Rect part, int at) {
    const int row_bytes = part.width / 8;
    return at % row_bytes == 0 ? cut_above(part, at / row_bytes) : cut_before(part, at % row_bytes);
  });
}

std::vector<Picture> bmp_files_of(const Bitmap& dots, Rect area) {
  return divided(dots, area, bmp_file, [](Rect part, int at) {
    if (at < kBmpHeaderBytes) {
      return part.height > 1 ? cut_above(part, part.height / 2) : cut_before(part, part.width / 16);
    }
    const int row = (at - kBmpHeaderBytes) / bmp_row_bytes(part);
    const int byte = (at - kBmpHeaderBytes) % bmp_row_bytes(part);
    return byte == 0 ? cut_above(part, part.height - row) : cut_before(part, byte);
  });
}

/// "!" is the dots 11011110. They become 10111110, which leaves the bounds of the ink as they are.
Repairs keep_to_one_bitmap(Planes& dots, int top, int bottom) {
  Repairs repairs;
  const Bitmap piece = dots.black().cropped({0, top, dots.width(), bottom - top});
  const Rect area = label::in_whole_bytes(piece.ink_bounds());
  const std::string data = label::negative_rows(piece, area);
  for (std::size_t at = 0; (at = find_real_time(data, at + 1)) != kNowhere; ++repairs.moved_dots) {
    const int x = area.x + 8 * (static_cast<int>(at) % (area.width / 8));
    const int y = top + area.y + static_cast<int>(at) / (area.width / 8);
    dots.black().set(x + 1, y, false);
    dots.black().set(x + 2, y, true);
  }
  return repairs;
}

}  // namespace platen::targets::tspl

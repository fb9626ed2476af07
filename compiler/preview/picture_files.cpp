#include "compiler/preview/picture_files.h"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <cmath>
#include <new>

namespace platen::preview {
namespace {

std::size_t stride_of(const Preview& preview) { return (preview.width + 7) / 8; }

std::string big_endian(std::uint32_t number) {
  return {static_cast<char>(number >> 24), static_cast<char>(number >> 16), static_cast<char>(number >> 8),
          static_cast<char>(number)};
}

std::string chunk(std::string_view type, const std::string& data) {
  const std::string body = std::string(type) + data;
  return big_endian(data.size()) + body +
         big_endian(crc32_z(0, reinterpret_cast<const Bytef*>(body.data()), body.size()));
}

std::string deflated(const std::string& bytes) {
  uLongf size = compressBound(bytes.size());
  std::string result(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(result.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()),
               bytes.size()) != Z_OK) {
    throw std::bad_alloc();
  }
  result.resize(size);
  return result;
}

/// How many pixels a dot takes.
struct Magnification {
  int across = 1;
  double down = 1;
};

Magnification magnification_of(const Preview& preview) {
  constexpr double kUnseenStretch = 0.05;
  constexpr double kPixelsPerMillimetre = 9;  // About a thermal head's, and enough to hide that rows are rounded.
  const double tallness = preview.x_dots_per_mm / preview.y_dots_per_mm;
  if (!(preview.x_dots_per_mm >= 1 && preview.y_dots_per_mm >= 1) || std::abs(tallness - 1) < kUnseenStretch) return {};
  const int across =
      std::max(to_dots(kPixelsPerMillimetre / preview.x_dots_per_mm), static_cast<int>(std::ceil(1 / tallness)));
  return {across, across * tallness};
}

/// Row `y` as PNG has it, after the byte that says "no filter". A pixel is 0 for black, 1 for white, 2 for red and
/// 3 for a mark.
std::string png_row(const Preview& preview, const Bitmap& marks, int y, int across, int bits) {
  const std::size_t first = y * stride_of(preview);
  std::string row(1 + (static_cast<std::size_t>(preview.width) * across * bits + 7) / 8, '\0');
  const auto byte_of = [&](const std::string& plane, std::size_t index) {
    return first + index < plane.size() ? static_cast<unsigned char>(plane[first + index]) : 0U;
  };
  if (across * bits == 1) {
    for (std::size_t index = 1; index < row.size(); ++index)
      row[index] = static_cast<char>(~byte_of(preview.dots, index - 1));
    return row;
  }
  for (int pixel = 0; pixel < preview.width * across; ++pixel) {
    const int x = pixel / across;
    const auto has_dot = [&](const std::string& plane) { return (byte_of(plane, x / 8) & 0x80U >> x % 8) != 0; };
    const int blank = y < marks.height() && marks.get(x, y) ? 3 : 1;
    const int value = has_dot(preview.red) ? 2 : has_dot(preview.dots) ? 0 : blank;
    char& byte = row[1 + pixel * bits / 8];
    byte = static_cast<char>(byte | value << (8 - bits - pixel * bits % 8));
  }
  return row;
}

void append_rows(std::string& to, const Bitmap& dots) {
  for (int y = 0; y < dots.height(); ++y) dots.append_row_bytes(to, 0, y, (dots.width() + 7) / 8);
}

}  // namespace

// Neither format allows an empty picture, so blank paper of no length is one white row.

/// stb's writer has no depth below 8 bits, and would take eight times the memory.
std::string png_file(const Preview& preview, const Bitmap& marks, const Colours& colours) {
  constexpr char kGrey = 0;
  constexpr char kPalette = 3;
  const bool has_colour = !preview.red.empty() || marks.height() > 0;
  const char bits = has_colour ? 2 : 1;
  const auto [across, down] = magnification_of(preview);
  std::string rows;
  int height = 0;
  for (int y = 0; y < std::max(preview.height, 1); ++y) {
    const std::string row = png_row(preview, marks, y, across, bits);
    for (; height < to_dots((y + 1) * down); ++height) rows += row;
  }
  const std::string header = big_endian(preview.width * across) + big_endian(height) +
                             std::string{bits, has_colour ? kPalette : kGrey, 0, 0, 0};
  std::string palette;
  for (const std::uint32_t colour : {colours.black, 0xFFFFFFU, colours.red, colours.marks})
    palette += big_endian(colour).substr(1);
  const std::string per_metre = big_endian(to_dots(preview.x_dots_per_mm * across * 1000)) +
                                big_endian(to_dots(preview.y_dots_per_mm * down * 1000));
  return "\x89PNG\r\n\x1A\n" + chunk("IHDR", header) + (has_colour ? chunk("PLTE", palette) : "") +
         chunk("pHYs", per_metre + '\1') + chunk("IDAT", deflated(rows)) + chunk("IEND", "");
}

std::string pbm_file(const Preview& preview) {
  return fmt::format("P4\n{} {}\n", preview.width, std::max(preview.height, 1)) +
         (preview.height > 0 ? preview.dots : std::string(stride_of(preview), '\0'));
}

void append_dots(Preview& preview, const Planes& dots) {
  if (dots.inks() > kRedInk && !dots[kRedInk].ink_bounds().empty()) {
    preview.red.resize(preview.dots.size());
    append_rows(preview.red, dots[kRedInk]);
    append_rows(preview.dots, dots.merged());
  } else {
    append_rows(preview.dots, dots.black());
    if (!preview.red.empty()) preview.red.resize(preview.dots.size());
  }
  preview.height += dots.height();
}

Preview of_dots(const Planes& dots, Pitch pitch) {
  Preview preview{dots.width(), 0, pitch.x_dots_per_mm, pitch.y_dots_per_mm};
  append_dots(preview, dots);
  return preview;
}

}  // namespace platen::preview

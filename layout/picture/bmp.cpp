#include "layout/picture/bmp.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>

#include "layout/picture/file_numbers.h"

namespace platen::layout {
namespace {

constexpr std::uint32_t kFileHeaderSize = 14;
constexpr std::uint32_t kCoreHeaderSize = 12;
constexpr std::uint32_t kInfoHeaderSize = 40;
constexpr std::uint32_t kAlphaHeaderSize = 56;  // The first to hold a mask for alpha.
constexpr std::uint32_t kOs2HeaderSize = 64;
constexpr std::uint32_t kLargestHeaderSize = 124;
constexpr std::uint8_t kPaper = 255;

enum Compression : std::uint32_t { Plain = 0, RunsOf8 = 1, RunsOf4 = 2, Masks = 3, MasksWithAlpha = 6 };

struct Header {
  std::uint32_t size = 0;
  std::int64_t width = 0;
  std::int64_t height = 0;
  bool top_down = false;
  std::uint32_t bits = 0;
  std::uint32_t compression = Plain;
  std::uint32_t pixels_at = 0;

  bool has_runs() const { return compression == RunsOf8 || compression == RunsOf4; }
  std::int64_t row_bytes() const { return (width * bits + 31) / 32 * 4; }
};

bool is_known_coding(const Header& header) {
  const std::uint32_t bits = header.bits;
  switch (header.compression) {
    case Plain: return bits == 24 || (std::has_single_bit(bits) && bits <= 32);
    case RunsOf8: return bits == 8;
    case RunsOf4: return bits == 4;
    case Masks:
    case MasksWithAlpha: return (bits == 16 || bits == 32) && header.size >= kInfoHeaderSize;
    default: return false;
  }
}

std::optional<Header> read_header(const Numbers& file) {
  Header header{.size = file.at(14, 4), .pixels_at = file.at(10, 4)};
  const bool is_core = header.size == kCoreHeaderSize;
  if (!is_core && (header.size < 16 || header.size > kLargestHeaderSize)) return std::nullopt;
  header.width = static_cast<std::int32_t>(is_core ? file.at(18, 2) : file.at(18, 4));
  const std::int64_t height = static_cast<std::int32_t>(is_core ? file.at(20, 2) : file.at(22, 4));
  header.height = std::abs(height);
  header.top_down = height < 0;
  header.bits = file.at(is_core ? 24 : 28, 2);
  if (header.size >= 20) header.compression = file.at(30, 4);
  const bool pixels_follow = header.pixels_at >= kFileHeaderSize + header.size && header.pixels_at < file.bytes.size();
  if (header.width <= 0 || header.height == 0 || !pixels_follow || !is_known_coding(header)) return std::nullopt;
  return header;
}

/// Colours that the file leaves out are black.
using Palette = std::array<std::uint8_t, 256>;

std::optional<Palette> read_palette(const Numbers& file, const Header& header) {
  const std::uint32_t start = kFileHeaderSize + header.size;
  const std::uint32_t step = header.size == kCoreHeaderSize ? 3 : 4;
  Palette palette{};
  const std::size_t count = std::min<std::size_t>((header.pixels_at - start) / step, palette.size());
  for (std::size_t index = 0; index < count; ++index) {
    const std::uint64_t at = start + index * step;
    palette[index] = shade_of(file.at(at + 2, 1), file.at(at + 1, 1), file.at(at, 1));
  }
  return count > 0 ? std::optional(palette) : std::nullopt;
}

/// The bits of a pixel that hold one colour.
struct Channel {
  std::uint32_t mask = 0;

  /// From 0 to 255. Fewer than 8 bits are repeated, which keeps white white.
  std::uint32_t of(std::uint32_t pixel) const {
    if (mask == 0) return 0;
    const int unused = std::countl_zero(mask);
    std::uint32_t value = (pixel & mask) << unused;
    for (int known = 32 - unused - std::countr_zero(mask); known < 8; known *= 2) value |= value >> known;
    return value >> 24;
  }
};

struct Channels {
  Channel red, green, blue, alpha;
};

Channels read_channels(const Numbers& file, const Header& header) {
  if (header.compression == Plain) {
    if (header.bits == 16) return {{0x7C00}, {0x03E0}, {0x001F}, {}};
    return {{0xFF0000}, {0xFF00}, {0xFF}, {header.bits == 32 ? 0xFF000000 : 0}};
  }
  // The masks follow a header of 40 bytes, and lie at the same place inside the longer ones.
  constexpr std::uint32_t kStart = kFileHeaderSize + kInfoHeaderSize;
  const bool has_alpha =
      header.compression == MasksWithAlpha || (header.size >= kAlphaHeaderSize && header.size != kOs2HeaderSize);
  return {{file.at(kStart, 4)},
          {file.at(kStart + 4, 4)},
          {file.at(kStart + 8, 4)},
          {has_alpha ? file.at(kStart + 12, 4) : 0}};
}

/// A picture that is filled in the order of the file's rows. What is never set stays paper.
class Rows {
 public:
  explicit Rows(const Header& header)
      : top_down_(header.top_down),
        picture_{{static_cast<int>(header.width), static_cast<int>(header.height)},
                 std::vector<std::uint8_t>(static_cast<std::size_t>(header.width * header.height), kPaper)} {}

  /// Runs may spill over the right edge, into a row's padding.
  void set(std::int64_t x, std::int64_t row, std::uint8_t shade) {
    const auto [width, height] = picture_.size;
    if (x < width && row < height) picture_.shades[(top_down_ ? row : height - 1 - row) * width + x] = shade;
  }
  Greys take() { return std::move(picture_); }

 private:
  bool top_down_;
  Greys picture_;
};

/// Number `index` of those of `bits` bits that are packed from byte `start` on, the first in the highest bits.
std::uint32_t packed(const Numbers& file, std::int64_t start, std::int64_t index, std::uint32_t bits) {
  return file.at(start + index * bits / 8, 1) >> (8 - bits - index * bits % 8) & ((1U << bits) - 1);
}

Greys read_indexed(const Numbers& file, const Header& header, const Palette& palette) {
  Rows rows(header);
  for (std::int64_t row = 0; row < header.height; ++row) {
    const std::int64_t start = header.pixels_at + row * header.row_bytes();
    for (std::int64_t x = 0; x < header.width; ++x) rows.set(x, row, palette[packed(file, start, x, header.bits)]);
  }
  return rows.take();
}

std::optional<Greys> read_colours(const Numbers& file, const Header& header) {
  const Channels channels = read_channels(file, header);
  if ((channels.red.mask | channels.green.mask | channels.blue.mask) == 0) return std::nullopt;
  const std::uint32_t size = header.bits / 8;
  const auto for_each_pixel = [&](auto visit) {
    for (std::int64_t row = 0; row < header.height; ++row) {
      const std::int64_t start = header.pixels_at + row * header.row_bytes();
      for (std::int64_t x = 0; x < header.width; ++x) visit(x, row, file.at(start + x * size, size));
    }
  };
  // Many programs leave a fourth byte at 0 throughout, and do not mean it as alpha.
  std::uint32_t any_alpha = 0;
  if (channels.alpha.mask != 0) {
    for_each_pixel([&](std::int64_t, std::int64_t, std::uint32_t pixel) { any_alpha |= pixel & channels.alpha.mask; });
  }
  Rows rows(header);
  for_each_pixel([&](std::int64_t x, std::int64_t row, std::uint32_t pixel) {
    const std::uint8_t shade = shade_of(channels.red.of(pixel), channels.green.of(pixel), channels.blue.of(pixel));
    rows.set(x, row, any_alpha != 0 ? on_paper(shade, static_cast<int>(channels.alpha.of(pixel))) : shade);
  });
  return rows.take();
}

/// Pairs of bytes: a count and what to repeat, or 0 and a command.
std::optional<Greys> read_runs(const Numbers& file, const Header& header, const Palette& palette) {
  enum Command : std::uint8_t { EndOfRow, EndOfPicture, Move };
  Rows rows(header);
  std::int64_t x = 0;
  std::int64_t row = 0;
  std::int64_t at = header.pixels_at;
  const std::int64_t pixels_in_byte = 8 / header.bits;
  while (at + 2 <= std::ssize(file.bytes) && row < header.height) {
    const std::int64_t count = file.at(at, 1);
    const std::int64_t second = file.at(at + 1, 1);
    at += 2;
    if (count > 0) {
      for (std::int64_t index = 0; index < count && x + index < header.width; ++index) {
        rows.set(x + index, row, palette[packed(file, at - 1, index % pixels_in_byte, header.bits)]);
      }
      x += count;
    } else if (second == EndOfRow) {
      x = 0;
      ++row;
    } else if (second == EndOfPicture) {
      return rows.take();
    } else if (second == Move) {
      x += file.at(at, 1);
      row += file.at(at + 1, 1);
      at += 2;
    } else {  // So many pixels as they are, padded to a pair of bytes.
      for (std::int64_t index = 0; index < second; ++index) {
        rows.set(x++, row, palette[packed(file, at, index, header.bits)]);
      }
      at += (second * header.bits + 15) / 16 * 2;
    }
  }
  const bool is_whole = row >= header.height || (row == header.height - 1 && x >= header.width);
  return is_whole && at <= std::ssize(file.bytes) ? std::optional(rows.take()) : std::nullopt;
}

}  // namespace

std::optional<Size> bmp_size(std::string_view file) {
  const std::optional<Header> header = read_header({file, false});
  return header ? std::optional(Size{bounded(header->width), bounded(header->height)}) : std::nullopt;
}

std::optional<Greys> decode_bmp(std::string_view file) {
  const Numbers numbers{file, false};
  const std::optional<Header> header = read_header(numbers);
  if (!header) return std::nullopt;
  // The last row may lack its padding.
  const std::int64_t plain_bytes = (header->height - 1) * header->row_bytes() + (header->width * header->bits + 7) / 8;
  if (!header->has_runs() && header->pixels_at + plain_bytes > std::ssize(file)) return std::nullopt;
  if (header->bits > 8) return read_colours(numbers, *header);
  const std::optional<Palette> palette = read_palette(numbers, *header);
  if (!palette) return std::nullopt;
  return header->has_runs() ? read_runs(numbers, *header, *palette) : read_indexed(numbers, *header, *palette);
}

}  // namespace platen::layout

#include "layout/picture/picture_file.h"

#include <fmt/format.h>
#include <stb/stb_image.h>

#include <string_view>
#include <utility>

#include "core/diagnostics.h"
#include "fonts/handles.h"
#include "layout/picture/bmp.h"
#include "layout/picture/file_numbers.h"
#include "layout/picture/svg.h"
#include "layout/picture/svg_contents.h"
#include "layout/picture/webp.h"

namespace platen::layout {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kPng = "\x89PNG\r\n\x1A\n";
constexpr std::string_view kJpeg = "\xFF\xD8";
constexpr std::uint32_t kStartOfScan = 0xFFDA;

/// Tag 274 in the first directory of a TIFF structure.
int tiff_orientation(std::string_view tiff) {
  constexpr std::size_t kEntrySize = 12;
  const Numbers numbers{tiff, tiff.starts_with("MM")};
  const std::uint64_t directory = numbers.at(4, 4);
  for (std::size_t index = 0; index < numbers.at(directory, 2); ++index) {
    const std::uint64_t entry = directory + 2 + index * kEntrySize;
    const std::uint32_t value = numbers.at(entry + 8, 2);
    if (numbers.at(entry, 2) == 274 && value >= 1 && value <= 8) return static_cast<int>(value);
  }
  return 1;
}

int jpeg_orientation(std::string_view jpeg) {
  constexpr std::uint32_t kApp1 = 0xFFE1;
  constexpr std::string_view kExif = "Exif\0\0"sv;
  const Numbers numbers{jpeg};
  for (std::size_t at = 2; at + 4 < jpeg.size() && numbers.at(at, 2) != kStartOfScan; at += 2 + numbers.at(at + 2, 2)) {
    const std::string_view segment = jpeg.substr(at + 4, numbers.at(at + 2, 2));
    if (numbers.at(at, 2) == kApp1 && segment.starts_with(kExif)) return tiff_orientation(segment.substr(kExif.size()));
  }
  return 1;
}

/// What a file is that is not read, such as "a PDF document"; empty if that cannot be told.
std::string_view foreign_format(std::string_view bytes) {
  const std::string_view start = bytes.substr(0, 2048);
  const auto has = [&](std::string_view text) { return start.find(text) != std::string_view::npos; };
  if (bytes.empty()) return "empty";
  if (start.starts_with("%PDF")) return "a PDF document";
  if (start.starts_with("\x1F\x8B")) return "compressed with gzip, as an .svgz is";
  if (start.starts_with("II*\0"sv) || start.starts_with("MM\0*"sv)) return "a TIFF picture";
  if (has("ftypavif")) return "an AVIF picture";
  if (has("ftyphei") || has("ftypmif1")) return "a HEIC picture";
  return has("<html") || has("<!DOCTYPE html") ? "a web page" : "";
}

void check_format(const Source& file) {
  const std::string_view bytes = file.bytes;
  if (bytes.starts_with(kPng) || bytes.starts_with(kJpeg) || bytes.starts_with("BM") || bytes.starts_with("GIF8") ||
      is_webp(bytes))
    return;
  const std::string_view format = foreign_format(bytes);
  throw Error({},
              fmt::format("cannot print '{}': it is {}", file.name,
                          format.empty() ? "not a picture that Platen reads" : format),
              {"save it as PNG, JPEG, WebP, BMP, GIF or SVG"});
}

Error damaged(const Source& file) {
  return {
      {},
      fmt::format("cannot read the picture '{}': it is damaged, cut short, or a rare kind of its format", file.name),
      {"open it in a picture editor and save it as PNG"}};
}

/// Whether an end marker follows the headers, which may hold a thumbnail with one of its own.
bool has_end_marker(std::string_view jpeg) {
  const Numbers numbers{jpeg};
  const auto is_header = [](std::uint32_t marker) {
    return marker >= 0xFFC0 && marker < 0xFFFF && marker != kStartOfScan;
  };
  std::size_t at = 2;
  while (is_header(numbers.at(at, 2))) at += 2 + numbers.at(at + 2, 2);
  return jpeg.find("\xFF\xD9", at) != std::string_view::npos;
}

/// Whether a GIF's first picture, the one that prints, is all there. What follows it is of no concern.
bool has_whole_frame(std::string_view gif) {
  const Numbers numbers{gif};
  const auto palette_size = [&](std::size_t flags_at) -> std::size_t {
    const std::uint32_t flags = numbers.at(flags_at, 1);
    return (flags & 0x80) != 0 ? 3 * (std::size_t{2} << (flags & 7)) : 0;
  };
  for (std::size_t at = 13 + palette_size(10); at < gif.size(); ++at) {
    const bool is_frame = gif[at] == ',';
    if (!is_frame && gif[at] != '!') return false;
    at += is_frame ? 11 + palette_size(at + 9) : 2;
    while (numbers.at(at, 1) != 0) at += 1 + numbers.at(at, 1);  // Pieces, each led by its length.
    if (is_frame) return at < gif.size();
  }
  return false;
}

/// stb fills in whatever is missing from these formats, so see that nothing is.
bool is_cut_short(std::string_view bytes) {
  if (bytes.starts_with(kJpeg)) return !has_end_marker(bytes);
  return bytes.starts_with("GIF8") && !has_whole_frame(bytes);
}

const stbi_uc* start_of(const Source& file) { return reinterpret_cast<const stbi_uc*>(file.bytes.data()); }

/// `stored` is the size of the file's rows, and `next_shade` gives their pixels one after another.
template <class NextShade>
Greys right_way_up(Size stored, const PictureFacts& facts, NextShade next_shade) {
  const auto [width, height] = stored;
  const int orientation = facts.orientation;
  const bool transposed = orientation > 4;
  const bool from_right = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
  const bool from_bottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  Greys picture{facts.size, std::vector<std::uint8_t>(static_cast<std::size_t>(width) * height)};
  for (int y = 0; y < height; ++y) {
    const std::size_t row = from_bottom ? height - 1 - y : y;
    for (int x = 0; x < width; ++x) {
      const std::size_t column = from_right ? width - 1 - x : x;
      picture.shades[transposed ? column * height + row : row * width + column] = next_shade();
    }
  }
  return picture;
}

}  // namespace

PictureFacts examine_picture(const Source& file) {
  if (is_svg(file.bytes)) return examine_svg(file);
  check_format(file);
  int width = 0;
  int height = 0;
  if (file.bytes.starts_with(kPng)) {
    // stb calls a very large PNG corrupt, which would hide the true cause.
    width = bounded(Numbers{file.bytes}.at(16, 4));
    height = bounded(Numbers{file.bytes}.at(20, 4));
  } else if (file.bytes.starts_with("BM") || is_webp(file.bytes)) {
    const Size size = (is_webp(file.bytes) ? webp_size(file.bytes) : bmp_size(file.bytes)).value_or(Size{});
    width = size.width;
    height = size.height;
  } else if (stbi_info_from_memory(start_of(file), static_cast<int>(file.bytes.size()), &width, &height, nullptr) ==
             0) {
    throw damaged(file);
  }
  if (std::int64_t{width} * height > limits::kPicturePixels) {
    throw Error({},
                fmt::format("the picture '{}' has {} x {} pixels, over the limit of {} million", file.name, width,
                            height, limits::kPicturePixels / 1'000'000),
                {"scale it down: a receipt is a few hundred dots wide"});
  }
  if (width <= 0 || height <= 0 || is_cut_short(file.bytes)) throw damaged(file);
  const int orientation = file.bytes.starts_with(kJpeg) ? jpeg_orientation(file.bytes)
                          : is_webp(file.bytes)         ? tiff_orientation(webp_exif(file.bytes))
                                                        : 1;
  return {orientation > 4 ? Size{height, width} : Size{width, height}, orientation};
}

Greys decode_picture(const Source& file, Size dots) {
  if (is_svg(file.bytes)) return draw_svg(file, dots);
  const PictureFacts facts = examine_picture(file);
  if (is_webp(file.bytes)) {
    const std::optional<Greys> stored = decode_webp(file.bytes);
    if (!stored) throw damaged(file);
    return right_way_up(stored->size, facts, [shade = stored->shades.begin()]() mutable { return *shade++; });
  }
  if (file.bytes.starts_with("BM")) {
    std::optional<Greys> picture = decode_bmp(file.bytes);
    if (!picture) throw damaged(file);
    return std::move(*picture);
  }
  constexpr int kGreyAndAlpha = 2;
  int width = 0;
  int height = 0;
  int channels = 0;
  const fonts::Handle<stbi_uc, stbi_image_free> pixels(stbi_load_from_memory(
      start_of(file), static_cast<int>(file.bytes.size()), &width, &height, &channels, kGreyAndAlpha));
  const bool transposed = facts.orientation > 4;
  if (!pixels || (transposed ? height : width) != facts.size.width ||
      (transposed ? width : height) != facts.size.height) {
    throw damaged(file);
  }
  return right_way_up({width, height}, facts, [pixel = pixels.get()]() mutable {
    const stbi_uc* own = std::exchange(pixel, pixel + kGreyAndAlpha);
    return on_paper(own[0], own[1]);
  });
}

}  // namespace platen::layout

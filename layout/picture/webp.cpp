// The container is that of RFC 9649.

#include "layout/picture/webp.h"

#include <cstdint>
#include <vector>

#include "layout/picture/file_numbers.h"
#include "layout/picture/loaded_library.h"

namespace platen::layout {
namespace {

struct Libwebp {
  LoadedLibrary library{"libwebp.so.7", "WebP pictures", "libwebp7"};
  using GetInfo = int(const char* data, std::size_t size, int* width, int* height);
  using DecodeInto = std::uint8_t*(const char* data, std::size_t size, std::uint8_t* pixels, std::size_t room,
                                   int stride);
  GetInfo* get_info = library.function<GetInfo>("WebPGetInfo");
  DecodeInto* decode_rgba = library.function<DecodeInto>("WebPDecodeRGBAInto");
};

const Libwebp& libwebp() {
  static const Libwebp loaded;
  return loaded;
}

/// The content of the first chunk of that name; empty if there is none.
std::string_view webp_chunk(std::string_view bytes, std::string_view name) {
  const Numbers numbers{bytes, false};
  for (std::uint64_t at = 12; at + 8 <= bytes.size();) {
    const std::uint64_t size = numbers.at(at + 4, 4);
    if (bytes.substr(at, 4) == name) return bytes.substr(at + 8, size);
    at += 8 + size + size % 2;
  }
  return {};
}

std::optional<Size> size_of_stream(std::string_view stream) {
  Size size;
  const bool is_read = libwebp().get_info(stream.data(), stream.size(), &size.width, &size.height) != 0;
  return is_read ? std::optional(size) : std::nullopt;
}

}  // namespace

std::optional<Size> webp_size(std::string_view bytes) { return size_of_stream(bytes); }

std::string_view webp_exif(std::string_view bytes) {
  constexpr std::size_t kJpegPrefix = 6;  // "Exif" and two zeros, which some programs write here too.
  const std::string_view exif = webp_chunk(bytes, "EXIF");
  return exif.size() > kJpegPrefix && exif.starts_with("Exif") ? exif.substr(kJpegPrefix) : exif;
}

std::optional<Greys> decode_webp(std::string_view bytes) {
  constexpr std::size_t kFrameHeader = 16;
  constexpr int kChannels = 4;
  const std::string_view frame = webp_chunk(bytes, "ANMF");
  const bool is_animated = frame.size() > kFrameHeader;
  const std::string_view stream = is_animated ? frame.substr(kFrameHeader) : bytes;
  const std::optional<Size> whole = webp_size(bytes);
  const std::optional<Size> part = size_of_stream(stream);
  const Numbers header{frame, false};
  const int left = 2 * static_cast<int>(header.at(0, 3));
  const int top = 2 * static_cast<int>(header.at(3, 3));
  if (!whole || !part || left + part->width > whole->width || top + part->height > whole->height) return std::nullopt;

  std::vector<std::uint8_t> pixels(static_cast<std::size_t>(part->width) * part->height * kChannels);
  const int stride = part->width * kChannels;
  if (libwebp().decode_rgba(stream.data(), stream.size(), pixels.data(), pixels.size(), stride) == nullptr) {
    return std::nullopt;
  }
  Greys picture{*whole, std::vector<std::uint8_t>(static_cast<std::size_t>(whole->width) * whole->height, 255)};
  const std::uint8_t* pixel = pixels.data();
  for (int y = top; y < top + part->height; ++y) {
    for (int x = left; x < left + part->width; ++x, pixel += kChannels) {
      picture.shades[static_cast<std::size_t>(y) * whole->width + x] =
          on_paper(shade_of(pixel[0], pixel[1], pixel[2]), pixel[3]);
    }
  }
  return picture;
}

}  // namespace platen::layout

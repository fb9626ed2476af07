#include "targets/languages/escpos/encoder/stored_image.h"

#include <algorithm>
#include "targets/languages/escpos/encoder/commands.h"

namespace platen::targets::escpos {
namespace {

/// GS ( L function 83 defines it under the key "P1", and function 85 prints it.
StoredImage as_graphics(const Bitmap& picture, const StoredImageLimits& limits) {
  const int width = picture.width();
  const int rows = picture.height();
  const int stride = (width + 7) / 8;
  const int length = 11 + stride * rows;
  if (stride * rows > limits.graphics_bytes || length > 32778 || rows > 2304) return {};
  StoredImage image{bytes_of({0x1D, '(', 'L', length % 256, length / 256, 48, 83, 48, 'P', '1', 1, width % 256,
                              width / 256, rows % 256, rows / 256, 49}),
                    bytes_of({0x1D, '(', 'L', 6, 0, 48, 85, 'P', '1', 1, 1})};
  for (int y = 0; y < rows; ++y) picture.append_row_bytes(image.define, 0, y, stride);
  return image;
}

/// GS * defines it, in columns and in blocks of 8 x 8 dots, and GS / prints it.
StoredImage as_download(const Bitmap& picture, const StoredImageLimits& limits) {
  const int across = (picture.width() + 7) / 8;
  const int down = picture.height() / 8;
  if (across > 255 || down > 48 || across * down > limits.download_blocks) return {};
  StoredImage image{bytes_of({0x1D, '*', across, down}), bytes_of({0x1D, '/', 0})};
  const Bitmap turned = picture.cropped({0, 0, across * 8, down * 8}).rotated(270);
  for (int x = 0; x < across * 8; ++x) turned.append_row_bytes(image.define, 0, across * 8 - 1 - x, down);
  return image;
}

/// Tries each way of storing it, and a few crops in case one holds a real-time sequence.
StoredImage store(const Bitmap& rows, const Abilities& abilities) {
  const Rect ink = rows.ink_bounds();
  const StoredImageLimits& limits = abilities.model.stored_images;
  for (int slack = 0; slack <= std::min(ink.x, 7) && !ink.empty(); ++slack) {
    const int left = abilities.band_margins ? ink.x - slack : 0;
    const Bitmap picture = rows.cropped({left, 0, ink.right() - left, rows.height()});
    StoredImage image = limits.graphics_bytes > 0 ? as_graphics(picture, limits) : as_download(picture, limits);
    image.left = left;
    image.right = ink.right();
    if (!abilities.real_time.occur_in(image.define)) return image;
  }
  return {};
}

}  // namespace

std::optional<StoredImage> best_image_to_store(std::span<const layout::Page* const> pages, const Abilities& abilities) {
  const int row_multiple = abilities.model.stored_images.graphics_bytes > 0 ? 1 : 8;
  std::optional<StoredImage> best;
  for (RepeatedPicture& picture : find_repeated_pictures(pages, row_multiple)) {
    const RepeatedPicture::Place& place = picture.places.front();
    StoredImage image =
        store(place.page->dots.black().cropped({0, place.top, abilities.width, picture.rows}), abilities);
    image.picture = std::move(picture);
    if (image.saving() > (best ? best->saving() : 0)) best = std::move(image);
  }
  return best;
}

}  // namespace platen::targets::escpos

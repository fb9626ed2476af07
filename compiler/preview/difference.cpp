#include "compiler/preview/difference.h"

#include <fmt/format.h>

#include <algorithm>

#include "compiler/preview/picture_files.h"
#include "core/limits.h"
#include "layout/picture/picture_file.h"

namespace platen::preview {
namespace {

constexpr int kPaper = 255;

int shade_at(const layout::Greys& picture, int x, int y) {
  const bool inside = x < picture.size.width && y < picture.size.height;
  return inside ? picture.at(x, y) : kPaper;
}

}  // namespace

PictureDifference difference_of(const Source& before_file, const Source& after_file) {
  const layout::Greys before = layout::decode_picture(before_file, layout::examine_picture(before_file).size);
  const layout::Greys after = layout::decode_picture(after_file, layout::examine_picture(after_file).size);
  PictureDifference difference{.before = {before.size.width, before.size.height},
                               .after = {after.size.width, after.size.height}};
  const int width = std::max(before.size.width, after.size.width);
  const int height = std::max(before.size.height, after.size.height);
  if (std::int64_t{width} * height > limits::kPicturePixels) {
    throw Error({&before_file}, fmt::format("pictures of {} x {} dots are too large to compare", width, height));
  }
  Planes kept_and_gone(width, height, 2);
  Bitmap added(width, height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const int was = shade_at(before, x, y);
      const int is = shade_at(after, x, y);
      if (was == is) {
        if (is != kPaper) kept_and_gone.black().set(x, y);
        continue;
      }
      if (difference.changed_dots++ == 0) difference.first_row = y;
      (is == kPaper ? kept_and_gone[kRedInk] : added).set(x, y);
    }
  }
  if (!difference.same())
    difference.png = png_file(of_dots(kept_and_gone, {}), added, {.black = 0xC4C4C4, .red = 0xE00000});
  return difference;
}

}  // namespace platen::preview

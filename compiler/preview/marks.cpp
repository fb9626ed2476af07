#include "compiler/preview/marks.h"

#include <algorithm>

namespace platen::preview {

Bitmap marks_of(const Preview& preview) {
  constexpr int kDash = 8;
  constexpr int kDashPitch = 12;
  constexpr int kCutRows = 2;
  Bitmap marks(preview.width, preview.height);
  for (const int cut : preview.cuts) {
    for (int x = 0; x < preview.width; x += kDashPitch) marks.fill({x, std::max(cut - kCutRows, 0), kDash, kCutRows});
  }
  for (const auto& [x, y, width, height] : preview.labels) {
    for (const int row : {y, y + height - 1}) marks.fill({x, row, width, 1});
    for (const int column : {x, x + width - 1}) marks.fill({column, y, 1, height});
  }
  return marks;
}

}  // namespace platen::preview

#pragma once

#include <cstddef>
#include <map>
#include <tuple>

#include "layout/picture/dither.h"

namespace platen::layout {

/// Pictures as dots, kept for the next record.
class PictureCache {
 public:
  /// It holds the file, so that its address cannot come to mean another.
  using Key = std::tuple<SourcePtr, int, int, Dither>;
  static Key key(const Picture& picture, Size size) { return {picture.file, size.width, size.height, picture.dither}; }

  /// Starts again if it is full.
  void trim();
  /// As examine_picture, which for a drawing is too slow to do for every record.
  PictureFacts facts(const SourcePtr& file);
  /// The result lasts until trim(). Throws Error, with no location, for a damaged file.
  const Dithered& dots(const Picture& picture, Size size);

 private:
  std::map<Key, Dithered> pictures_;
  std::map<SourcePtr, PictureFacts> drawings_;
  std::size_t bytes_ = 0;
};

}  // namespace platen::layout

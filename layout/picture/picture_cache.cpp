#include "layout/picture/picture_cache.h"

namespace platen::layout {
namespace {

constexpr std::size_t kKeptBytes = limits::kPictureBytes + 16 * limits::kMegabyte;
constexpr std::size_t kKeptPictures = 256;

}  // namespace

void PictureCache::trim() {
  if (bytes_ <= kKeptBytes && pictures_.size() + drawings_.size() <= kKeptPictures) return;
  pictures_.clear();
  drawings_.clear();
  bytes_ = 0;
}

PictureFacts PictureCache::facts(const SourcePtr& file) {
  if (const auto found = drawings_.find(file); found != drawings_.end()) return found->second;
  const PictureFacts examined = examine_picture(*file);
  if (!examined.is_drawing()) return examined;
  bytes_ += file->bytes.size();
  return drawings_[file] = examined;
}

const Dithered& PictureCache::dots(const Picture& picture, Size size) {
  if (const auto found = pictures_.find(key(picture, size)); found != pictures_.end()) return found->second;
  Dithered made = dithered(decode_picture(*picture.file, size), size, picture.dither);
  bytes_ += picture.file->bytes.size() + sizeof(Bitmap::Word) * made.dots.words_per_row() * made.dots.height();
  return pictures_.emplace(key(picture, size), std::move(made)).first->second;
}

}  // namespace platen::layout

#include "layout/picture/resize.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>
#include <span>

namespace platen::layout {
namespace {

constexpr float kWhite = 255;
constexpr float kReach = 2;  // Of both filters, in pixels of the smaller picture.

float catmull_rom(float distance) {
  const float d = std::abs(distance);
  if (d >= kReach) return 0;
  return d < 1 ? 1 - d * d * (2.5F - 1.5F * d) : 2 - d * (4 + d * (0.5F * d - 2.5F));
}

float mitchell(float distance) {
  const float d = std::abs(distance);
  if (d >= kReach) return 0;
  return (d < 1 ? 16 + d * d * (21 * d - 36) : 32 + d * (-60 + d * (36 - 7 * d))) / 18;
}

float centre_of(int pixel) { return static_cast<float>(pixel) + 0.5F; }
int first_centred_after(float place) { return static_cast<int>(std::floor(place + 0.5)); }
int last_centred_before(float place) { return static_cast<int>(std::floor(place - 0.5)); }

/// Along one axis, the old pixels that make up each new one, and their weights. They may lie beyond the edge.
class Weights {
 public:
  Weights(int old_count, int new_count) {
    const float scale = static_cast<float>(new_count) / static_cast<float>(old_count);
    scale > 1 ? weigh_for_growing(new_count, scale) : weigh_for_shrinking(old_count, new_count, scale);
  }

  int first(int pixel) const { return firsts_[pixel]; }
  int end(int pixel) const { return first(pixel) + static_cast<int>(of(pixel).size()); }
  std::span<const float> of(int pixel) const {
    return {weights_.data() + starts_[pixel], weights_.data() + starts_[pixel + 1]};
  }

 private:
  void weigh_for_growing(int new_count, float scale) {
    for (int pixel = 0; pixel < new_count; ++pixel) {
      const float centre = centre_of(pixel);
      const int first = first_centred_after((centre - kReach * scale) / scale);
      const int last = last_centred_before((centre + kReach * scale) / scale);
      for (int old = first; old <= last; ++old) weights_.push_back(catmull_rom(centre / scale - centre_of(old)));
      finish_pixel(first);
    }
  }

  void weigh_for_shrinking(int old_count, int new_count, float scale) {
    const float reach = kReach / scale;
    const int margin = static_cast<int>(std::ceil(2 * reach)) / 2;
    const int end = old_count + margin;
    int first = -margin;
    for (int pixel = 0; pixel < new_count; ++pixel) {
      while (first < end && last_centred_before((centre_of(first) + reach) * scale) < pixel) ++first;
      for (int old = first; old < end && first_centred_after((centre_of(old) - reach) * scale) <= pixel; ++old) {
        weights_.push_back(mitchell(centre_of(pixel) - centre_of(old) * scale) * scale);
      }
      finish_pixel(first);
    }
  }

  /// Makes the weights that were added last sum to 1.
  void finish_pixel(int first) {
    const std::span<float> added = std::span(weights_).subspan(starts_.back());
    const float factor = 1 / std::accumulate(added.begin(), added.end(), 0.0F);
    for (float& weight : added) weight *= factor;
    firsts_.push_back(first);
    starts_.push_back(weights_.size());
  }

  std::vector<int> firsts_;
  std::vector<std::size_t> starts_{0};
  std::vector<float> weights_;
};

/// Gives the rows of a picture at a new width, as shades from 0 to 1.
class RowResizer {
 public:
  RowResizer(const Greys& picture, int width)
      : picture_(picture),
        across_(picture.size.width, width),
        old_(across_.end(width - 1) - across_.first(0)),
        new_(width) {}

  /// `y` may lie beyond the edge. The result holds until the next call.
  std::span<const float> row(int y) {
    y = std::clamp(y, 0, picture_.size.height - 1);
    if (y == y_) return new_;
    y_ = y;
    const int left = across_.first(0);
    for (int x = 0; x < std::ssize(old_); ++x) {
      old_[x] = static_cast<float>(picture_.at(std::clamp(left + x, 0, picture_.size.width - 1), y)) / kWhite;
    }
    for (int x = 0; x < std::ssize(new_); ++x) {
      const std::span<const float> weights = across_.of(x);
      new_[x] = std::inner_product(weights.begin(), weights.end(), old_.begin() + (across_.first(x) - left), 0.0F);
    }
    return new_;
  }

 private:
  const Greys& picture_;
  Weights across_;
  std::vector<float> old_;
  std::vector<float> new_;
  int y_ = -1;
};

std::uint8_t nearest_shade(float sum) {
  return static_cast<std::uint8_t>(std::lround(sum > 0 ? std::min(sum, 1.0F) * kWhite : 0));
}

}  // namespace

/// Each old row is resized once, and added to the few new rows that it reaches. Only those are held as floats.
Greys resized(const Greys& picture, Size size) {
  if (size.width == picture.size.width && size.height == picture.size.height) return picture;
  Greys result{size, std::vector<std::uint8_t>(static_cast<std::size_t>(size.width) * size.height)};
  if (result.shades.empty()) return result;
  RowResizer rows(picture, size.width);
  const Weights down(picture.size.height, size.height);
  std::deque<std::vector<float>> open;
  int done = 0;
  for (int y = down.first(0); done < size.height; ++y) {
    const std::span<const float> row = rows.row(y);
    for (int target = done; target < size.height && down.first(target) <= y; ++target) {
      if (target - done == std::ssize(open)) open.emplace_back(size.width);
      if (y >= down.end(target)) continue;
      const float weight = down.of(target)[y - down.first(target)];
      std::vector<float>& sums = open[target - done];
      for (int x = 0; x < size.width; ++x) sums[x] += row[x] * weight;
    }
    for (; !open.empty() && down.end(done) <= y + 1; ++done, open.pop_front()) {
      std::ranges::transform(open.front(), result.shades.begin() + std::ptrdiff_t{done} * size.width, nearest_shade);
    }
  }
  return result;
}

}  // namespace platen::layout

#pragma once

#include <utility>
#include <vector>

#include "core/bitmap.h"

namespace platen {

inline constexpr int kBlackInk = 0;
inline constexpr int kRedInk = 1;

/// Dots in one or more inks: a Bitmap for each, all of one size.
class Planes {
 public:
  Planes() = default;
  Planes(int width, int height, int inks = 1);
  explicit Planes(Bitmap black) : black_(std::move(black)) {}

  int width() const { return black_.width(); }
  int height() const { return black_.height(); }
  int inks() const { return 1 + static_cast<int>(colours_.size()); }

  /// For drawing and reading. Only the members below may change a plane's size.
  Bitmap& operator[](int ink) { return ink == 0 ? black_ : colours_[ink - 1]; }
  const Bitmap& operator[](int ink) const { return ink == 0 ? black_ : colours_[ink - 1]; }
  Bitmap& black() { return black_; }
  const Bitmap& black() const { return black_; }

  // As Bitmap's, in every ink. `other` has as many inks.
  void set_height(int height);
  void insert_blank_rows(int y, int count);
  void append(const Planes& other);
  void draw(const Planes& other, int x, int y);
  void erase(Rect area);
  bool row_is_blank(int y) const;
  Planes cropped(Rect area) const;
  Planes rotated(int degrees) const;

  /// The dots that have any ink.
  Bitmap merged() const;

  bool operator==(const Planes&) const = default;

 private:
  Bitmap black_;
  std::vector<Bitmap> colours_;
};

}  // namespace platen

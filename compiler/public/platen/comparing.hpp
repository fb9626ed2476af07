#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "platen/result.hpp"

namespace platen {

/// How two pictures of paper differ when they are laid over each other at their top left corners.
struct PictureDifference {
  struct Size {
    int width = 0;
    int height = 0;
    bool operator!=(const Size& other) const { return width != other.width || height != other.height; }
  };

  Size before, after;
  std::int64_t changed_dots = 0;
  int first_row = 0;  ///< Of those.
  /// What is in both in grey, what is gone in red, and what is new or of another colour in blue. Empty if the same.
  std::string png;

  bool same() const { return changed_dots == 0 && !(before != after); }
};

/// Compares the pixels of two PNG files, however each is packed. `name` stands for them in an error.
Result<PictureDifference> compare_pictures(std::string_view before, std::string_view after,
                                           const std::string& name = "<picture>");

}  // namespace platen

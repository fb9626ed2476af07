#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "core/label_stock.h"
#include "targets/profile/profile.h"

namespace platen::targets::dymo {

/// A label length from this on means continuous paper.
inline constexpr int kContinuous = 0x8000;
/// The steps of darkness count from 1.
inline constexpr int kDarkest = 4;

/// The commands that some models lack.
enum class Feature : std::uint8_t {
  ShortFormFeed,  ///< ESC G
  SquareDots,     ///< ESC y
};

enum class Side : std::uint8_t { OnlyRoll, Either, Left, Right };

/// One LabelWriter of before the 550. docs/dymo.md explains the keys.
struct Model : Hardware {
  std::set<Feature> features;
  bool repeats_dot_tab = true;
  Side roll = Side::OnlyRoll;
  double search_mm = 20;
  std::vector<LabelStock> stocks;
  int head_dots = 0;  ///< `width_dots` is less with a paper named.

  bool has(Feature feature) const { return features.contains(feature); }
  int head_bytes() const { return head_dots / 8; }
  /// How far past a label's printed rows the printer is to look for the next.
  int search_rows() const { return to_dots(search_mm * pitch.y_dots_per_mm); }
};

}  // namespace platen::targets::dymo

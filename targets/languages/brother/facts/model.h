#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <vector>

#include "core/label_stock.h"
#include "targets/profile/profile.h"

namespace platen::targets::brother {

/// The blank rows that the printer feeds before and after a piece of tape.
inline constexpr int kLeastMargin = 35;
inline constexpr int kMostMargin = 1500;

/// The commands that some models lack.
enum class Feature : std::uint8_t {
  ModeSwitch,    ///< ESC i a
  ExpandedMode,  ///< ESC i K
  PackBits,      ///< M and Z
};

/// One Brother QL printer. docs/brother.md explains the keys.
struct Model : Hardware {
  int row_bytes = 90;
  int stock_offset = 0;  ///< Added to that of each stock.
  int flush_bytes = 400;
  int shortest_tape = 295;
  int longest_tape = 11811;
  std::set<Feature> features;
  std::vector<LabelStock> stocks;
  int series = -1;
  int model_id = -1;

  std::optional<LabelStock> named_stock;  ///< The one that was asked for as the paper.

  bool has(Feature feature) const { return features.contains(feature); }
  /// What is taken to be loaded where nothing says otherwise. Every model that loads has a tape.
  const LabelStock& usual_stock() const { return named_stock ? *named_stock : *widest_tape(stocks); }
  /// The one of that size, the usual one first; null if there is none.
  const LabelStock* stock_of(int width_mm, int length_mm) const;
};

}  // namespace platen::targets::brother

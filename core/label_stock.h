#pragma once

#include <span>
#include <string>

namespace platen {

/// A roll that a maker sells for a printer, which prints on less than the whole of it.
struct LabelStock {
  std::string name;  ///< As `--paper` takes it.
  int width_mm = 0;
  int length_mm = 0;  ///< 0 for tape.
  int width = 0;      ///< The dots that can be printed across it.
  int rows = 0;       ///< And down one label; 0 for tape.
  int offset = 0;     ///< Dots of the head that lie beside those, counted as the model's language does.
  int inks = 1;

  bool is_die_cut() const { return length_mm > 0; }
  /// "62 mm tape", or "29 x 90 mm labels".
  std::string description() const {
    return std::to_string(width_mm) + (is_die_cut() ? " x " + std::to_string(length_mm) + " mm labels" : " mm tape");
  }
  bool operator==(const LabelStock&) const = default;
};

/// Of two as wide, the one with fewer inks. Null if all are die-cut.
inline const LabelStock* widest_tape(std::span<const LabelStock> stocks) {
  const LabelStock* widest = nullptr;
  for (const LabelStock& stock : stocks) {
    if (stock.is_die_cut()) continue;
    if (widest == nullptr || stock.width > widest->width || (stock.width == widest->width && stock.inks < widest->inks))
      widest = &stock;
  }
  return widest;
}

}  // namespace platen

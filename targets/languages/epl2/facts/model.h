#pragma once

#include <vector>

#include "targets/label/facts/model.h"

namespace platen::targets::epl2 {

/// The longest gap or mark that Q can state, in dots.
inline constexpr int kLongestGap = 240;

/// One EPL2 printer. docs/epl2.md explains the keys.
struct Model : label::Model {
  bool direct_thermal = true;
  bool answers_status = false;

  /// In dots: 16 at 203 dpi, and 18 at 300.
  int shortest_gap() const { return pitch.y_dots_per_mm < 10 ? 16 : 18; }
};

/// The keys of an EPL2 profile, tied to the members of `model`.
std::vector<FactField> fields_of(Model& model);

}  // namespace platen::targets::epl2

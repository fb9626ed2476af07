#pragma once

#include <string>
#include <vector>

#include "targets/label/facts/model.h"

namespace platen::targets::tspl {

/// One TSPL printer. docs/tspl.md explains the keys.
struct Model : label::Model {
  bool size_in_dots = false;
  /// Whether a label may be made of several bitmaps and rectangles. Clones are known to take only one bitmap.
  bool takes_pieces = false;
  int stored_bytes = 0;
  bool answers_status = false;
  std::vector<std::string> names;
};

/// The keys of a TSPL profile, tied to the members of `model`.
std::vector<FactField> fields_of(Model& model);

void check_consistency(const Model& model, const FactChecker& checker);

}  // namespace platen::targets::tspl

#pragma once

#include <vector>

#include "targets/languages/dymo/facts/model.h"
#include "targets/profile/format.h"

namespace platen::targets::dymo {

/// The keys of a profile, tied to the members of `model`.
std::vector<FactField> fields_of(Model& model);

void check_consistency(const Model& model, const FactChecker& checker);

}  // namespace platen::targets::dymo

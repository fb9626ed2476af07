#pragma once

#include <vector>

#include "targets/languages/star/facts/model.h"
#include "targets/profile/format.h"

namespace platen::targets::star {

/// The keys of a Star profile, tied to the members of `model`.
std::vector<FactField> fields_of(Model& model);

void check_consistency(const Model& model, const FactChecker& checker);

/// Leaves only raster mode, bands or, on an impact model, strips.
void keep_plainest(Model& model);

}  // namespace platen::targets::star

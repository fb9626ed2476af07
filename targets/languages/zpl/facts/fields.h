#pragma once

#include <vector>

#include "targets/languages/zpl/facts/model.h"
#include "targets/profile/format.h"

namespace platen::targets::zpl {

/// The keys of a ZPL profile, tied to the members of `model`.
std::vector<FactField> fields_of(Model& model);

}  // namespace platen::targets::zpl

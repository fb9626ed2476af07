#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "targets/profile/database.h"

namespace platen::targets {

/// What to try instead of an id that no model has. A program in the wrong language prints nothing or nonsense, so if
/// the id shows its maker, by name or by a product line, only that maker's languages are suggested. `own` are the ids
/// of the user's profiles.
std::vector<std::string> hints_for_unknown(std::string_view id, ProfileFormats formats,
                                           const std::vector<std::string_view>& own);

}  // namespace platen::targets

#pragma once

#include "targets/backend/calibration.h"

namespace platen::targets::star {

/// For a thermal Star that has fonts, listed or not: its width, its cutter, and whether tiles work on it.
const Calibration& calibration();

}  // namespace platen::targets::star

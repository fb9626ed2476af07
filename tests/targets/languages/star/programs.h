#pragma once

#include <string>

#include "tests/targets/pages.h"
#include "tests/targets/words.h"

namespace platen::test {

inline constexpr const char* kGraphic = "star-tsp143iii";
inline constexpr const char* kLineMode = "star-tsp654ii";
inline constexpr const char* kStarPrnt = "star-mc-print3";
inline constexpr const char* kSp700 = "star-sp700";

}  // namespace platen::test

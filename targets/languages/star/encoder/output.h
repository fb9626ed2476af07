#pragma once

#include <string_view>

#include "targets/backend/encoder.h"
#include "targets/languages/star/facts/model.h"

namespace platen::targets::star {

/// What bytes are spent on.
namespace spent {
inline constexpr std::string_view kSetUp = "set-up";
inline constexpr std::string_view kDefinitions = "tile definitions";
inline constexpr std::string_view kTiles = "tiles";
inline constexpr std::string_view kText = "resident text";
inline constexpr std::string_view kStrips = "strips";
inline constexpr std::string_view kRows = "raster rows";
inline constexpr std::string_view kBands = "bands";
inline constexpr std::string_view kFeeds = "feeds";
inline constexpr std::string_view kActions = "cuts, drawer, beeps";
}  // namespace spent

/// The bytes of a drawer pulse or a beep, which are the same in every dialect, or of a cut outside raster mode.
std::string action_of(const layout::Action& action, const Model& model);

}  // namespace platen::targets::star

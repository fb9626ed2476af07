#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "platen/label_options.hpp"

/// Which LabelOptions a model takes, and how they are written.
namespace platen::targets {

/// Each in the order of its enumeration.
inline constexpr std::string_view kSensings[] = {"gap", "mark", "continuous"};
inline constexpr std::string_view kFinishes[] = {"tear", "peel", "cut"};

/// The values that a job may ask of one model. An empty list is an option that it lacks.
struct LabelControls {
  std::vector<int> darkness;  ///< The least and the most.
  std::vector<int> speeds;
  std::vector<Sensing> sensings;
  std::vector<Finish> finishes;
};

/// Throws Error, which says what `model` takes, if it cannot do all that `options` ask.
void check_label_options(const LabelOptions& options, const LabelControls& controls, std::string_view model);

/// Sets "darkness", "speed", "sensing" or "finish" from its text. Throws Error.
void set_label_option(LabelOptions& options, std::string_view name, std::string_view text);

/// The names and texts of those that are set.
std::vector<std::pair<std::string, std::string>> label_option_texts(const LabelOptions& options);

}  // namespace platen::targets

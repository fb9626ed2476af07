#pragma once

#include <string_view>
#include <vector>

#include "targets/profile/format.h"

/// What the languages of label printers have in common. Each of ZPL, TSPL and EPL2 sizes an image in the printer's
/// memory, draws pictures and rectangles anywhere on it, and then prints it any number of times.
namespace platen::targets::label {

struct Model : Hardware {
  int longest_label = 7200;  ///< In rows.
  LabelControls controls;
};

/// The most that the commands of a language can say.
struct Ranges {
  int rows = 0;
  int darkness = 0;
  int speed = 0;
};

/// The keys of a profile, tied to the members of `model`, and then the language's `own`.
std::vector<FactField> fields_of(Model& model, Ranges most, std::vector<FactField> own);

/// `language` is its name for people, such as "ZPL".
void check_consistency(const Model& model, const FactChecker& checker, std::string_view language);

Capabilities capabilities_of(const Model& model, std::vector<std::string_view> methods);

}  // namespace platen::targets::label

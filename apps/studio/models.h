#pragma once

#include <string>
#include <vector>

#include "apps/common/json.h"
#include "apps/studio/settings.h"
#include "platen/workspace.hpp"

namespace platen::studio {

/// The printer models that the page may ask for. It cannot name a profile's path, only what was there at the start.
class Models {
 public:
  explicit Models(const Settings& settings);

  const std::vector<std::string>& names() const { return names_; }

  /// `name` is a model, or "MODEL@PAPER". Without a paper it has that of --paper, or else its usual one. Throws
  /// Refused.
  Result<Target> load(const Workspace& workspace, const std::string& name) const;

  /// The name that loads this model on its paper; empty if it is none of these.
  std::string name_of(const Target& target) const;

  /// What is written on each, its language and its papers, for choosing among them.
  Json catalogue(const Workspace& workspace) const;

 private:
  std::vector<std::string> names_;
  std::string paper_;
};

/// One model on one paper.
Json describe(const Target& target);

}  // namespace platen::studio

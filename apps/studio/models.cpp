#include "apps/studio/models.h"

#include <fmt/format.h>

#include <algorithm>

#include "apps/studio/refused.h"

namespace platen::studio {

Models::Models(const Settings& settings) : names_(target_ids()), paper_(settings.paper) {
  for (const auto& more : {Workspace(settings.workspace).own_target_ids(), settings.models}) {
    for (const std::string& name : more) {
      if (std::ranges::count(names_, name) == 0) names_.insert(names_.begin(), name);
    }
  }
}

Result<Target> Models::load(const Workspace& workspace, const std::string& name) const {
  if (std::ranges::count(names_, name) > 0) {
    Result<Target> target = workspace.load_target(name, paper_);
    return target || paper_.empty() ? target : workspace.load_target(name);
  }
  const std::size_t mark = name.rfind('@');
  if (std::ranges::count(names_, name.substr(0, mark)) == 0)
    throw Refused(403, fmt::format("'{}' is not one of the studio's models", name));
  return workspace.load_target(name.substr(0, mark), name.substr(mark + 1));
}

std::string Models::name_of(const Target& target) const {
  if (std::ranges::count(names_, target.id()) == 0) return "";
  return target.papers().size() > 1 ? target.id() + '@' + target.paper() : target.id();
}

Json Models::catalogue(const Workspace& workspace) const {
  Json list = Json::array();
  for (const std::string& name : names_) {
    if (const Result<Target> target = load(workspace, name)) {
      list.push_back(describe(*target));
      list.back()["name"] = name;
    }
  }
  return list;
}

Json describe(const Target& target) {
  return {{"maker", target.maker()},
          {"model", target.model()},
          {"language", target.language()},
          {"inks", target.inks()},
          {"paper", target.paper()},
          {"papers", target.papers()},
          {"widthMm", target.width_dots() / target.x_dots_per_mm()},
          {"dpi", target.x_dots_per_mm() * 25.4}};
}

}  // namespace platen::studio

#include "targets/languages/registry.h"

#include <algorithm>

namespace platen::targets {
namespace {

template <class Test>
std::vector<const ProfileFormat*> formats_where(Test test) {
  std::vector<const ProfileFormat*> formats;
  for (const Language* language : languages()) {
    if (test(*language)) formats.push_back(&language->profiles);
  }
  return formats;
}

std::vector<const ProfileFormat*> all_formats() {
  return formats_where([](const Language&) { return true; });
}

}  // namespace

const Language* find_language(std::string_view name) {
  const auto found = std::ranges::find(languages(), name, &Language::name);
  return found == languages().end() ? nullptr : *found;
}

std::vector<std::string> model_ids() { return model_ids(all_formats()); }

std::optional<std::vector<std::string>> models_of_group(std::string_view group) {
  const std::vector<const ProfileFormat*> formats = formats_where([&](const Language& language) {
    return group == "every" || group == language.name() || std::ranges::count(language.groups, group) > 0;
  });
  if (formats.empty()) return std::nullopt;
  std::vector<std::string> ids = model_ids(formats);
  // Pipelines count on "all" for thermal models: an impact head has no room for many a template that suits those.
  if (group == "all") {
    Resolver built_in_only({.use_disk = false});
    std::erase_if(ids, [&](const std::string& id) { return load_profile(id, built_in_only).capabilities.impact; });
  }
  return ids;
}

Profile load_profile(std::string_view id_or_path, Resolver& resolver, const ProfileOptions& options) {
  return load_profile(all_formats(), id_or_path, resolver, options);
}

}  // namespace platen::targets

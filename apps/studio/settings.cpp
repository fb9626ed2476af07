#include "apps/studio/settings.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "apps/common/failure.h"
#include "apps/common/input_file.h"
#include "platen/workspace.hpp"

namespace platen::studio {
namespace {

namespace fs = std::filesystem;

/// The studio keeps to one folder, so it says at the start what it would not find.
void check_folders(const Settings& settings, const Workspace& workspace) {
  std::vector<std::string> folders = settings.workspace.include_dirs;
  if (settings.template_path.empty()) folders.emplace_back(".");
  for (const std::string& folder : folders) {
    if (workspace.is_in_root(folder)) continue;
    throw Failure({.message = fmt::format("the studio reads only below '{}', and '{}' is outside it",
                                          settings.workspace.root.value_or("."), folder),
                   .hints = {"name a folder that holds both with --root"}});
  }
}

void check_models(const Settings& settings, const Workspace& workspace) {
  const auto takes_paper = [&](const std::string& model) {
    return workspace.load_target(model, settings.paper).value.has_value();
  };
  if (std::ranges::none_of(settings.models, takes_paper))
    need(workspace.load_target(settings.models.front(), settings.paper));
  for (const std::string& model : settings.models) {
    if (!takes_paper(model)) need(workspace.load_target(model));
  }
}

/// A name that ends in .xml, in a folder that exists, is one to start a template under.
void check_template(const std::string& path, const Workspace& workspace) {
  std::error_code failed;
  const fs::path file(path);
  const bool is_new = file.extension() == ".xml" && !fs::exists(file, failed) &&
                      fs::is_directory(file.parent_path() / ".", failed) && workspace.is_in_root(path);
  if (!is_new) need(workspace.read_template(path));
}

}  // namespace

Settings settled(Settings settings) {
  const std::string root =
      settings.workspace.root.value_or((fs::path(settings.template_path).parent_path() / ".").string());
  settings.workspace.root = spelled(settings, root);
  settings.template_path = spelled(settings, settings.template_path);
  settings.data.path = spelled(settings, settings.data.path);
  for (std::string& folder : settings.workspace.include_dirs) folder = spelled(settings, folder);
  if (settings.models.empty()) settings.models = {"epson-tm-t20iii", "generic-58"};
  const Workspace workspace(settings.workspace);
  check_folders(settings, workspace);
  check_models(settings, workspace);
  if (!settings.template_path.empty()) check_template(settings.template_path, workspace);
  if (!settings.data.path.empty()) read_file(settings.data.path, 0);
  return settings;
}

std::string spelled(const Settings& settings, const std::string& path) {
  if (path.empty()) return path;
  std::error_code failed;
  fs::path plain = fs::absolute(path, failed).lexically_normal();
  if (!fs::path(settings.template_path).is_absolute()) plain = plain.lexically_relative(fs::current_path(failed));
  // After a link to a folder, ".." does not undo the step before it.
  const auto real = [&](const fs::path& any) { return fs::weakly_canonical(fs::absolute(any, failed), failed); };
  if (path.find("..") != std::string::npos && real(plain) != real(path)) return path;
  return failed || plain == "-" ? path : plain.string();
}

}  // namespace platen::studio

#include "apps/server/shelf.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "apps/common/failure.h"
#include "apps/common/http_server.h"
#include "apps/common/input_file.h"
#include "apps/common/json.h"
#include "apps/server/log.h"

namespace platen::server {

ServedTemplate::Versions ServedTemplate::current() {
  const std::lock_guard lock(mutex_);
  if (!watch_ || watch_->has_changed()) load();
  return versions_;
}

/// Each version has a workspace of its own, which keeps the parts and pictures as they were.
void ServedTemplate::load() {
  const Workspace workspace(options_);
  const bool is_first = !watch_;
  watch_.emplace(workspace);
  Result<Template> loaded = workspace.load_template(path_);
  watch_->add_missing(path_);
  if (!is_first || !loaded.diagnostics.empty())
    log_event("template", {{"file", path_}, {"loaded", bool{loaded}}, {"diagnostics", to_json(loaded.diagnostics)}});
  versions_.faults.clear();
  if (!loaded) {
    versions_.faults = std::move(loaded.diagnostics);
    return;
  }
  if (!versions_.standby) versions_.standby = versions_.latest;
  versions_.latest = std::make_shared<const Template>(*std::move(loaded));
}

void ServedTemplate::note_success(const std::shared_ptr<const Template>& version) {
  const std::lock_guard lock(mutex_);
  if (version == versions_.latest) versions_.standby.reset();
}

Diagnostic ServedTemplate::stale_warning(const std::vector<Diagnostic>& faults) {
  const auto error = std::ranges::find(faults, Severity::Error, &Diagnostic::severity);
  Diagnostic warning = error != faults.end() ? *error : faults.front();
  warning.severity = Severity::Warning;
  warning.message.insert(0, "an earlier version of the template was used, as the edited one fails: ");
  return warning;
}

Shelf::Shelf(std::string folder, WorkspaceOptions options)
    : folder_(std::move(folder)), options_(std::move(options)), fence_({.root = folder_}) {
  if (!options_.root) options_.root = folder_;
  std::error_code failed;
  for (const auto& file : std::filesystem::directory_iterator(folder_, failed)) {
    const std::filesystem::path& path = file.path();
    if (path.extension() == ".xml" && file_id(path.string()) && fence_.is_in_root(path.string()))
      find(path.stem().string())->refresh();
  }
  if (failed) throw Failure({.file = folder_, .message = "cannot read this folder of templates: " + failed.message()});
}

std::shared_ptr<ServedTemplate> Shelf::find(const std::string& name) {
  const std::string path = (std::filesystem::path(folder_) / (name + ".xml")).string();
  const bool exists = file_id(path) && fence_.is_in_root(path);
  const std::lock_guard lock(mutex_);
  if (!exists) {
    templates_.erase(name);
    throw HttpRefusal(404, fmt::format("the folder has no template '{}.xml'", name));
  }
  std::shared_ptr<ServedTemplate>& served = templates_[name];
  if (!served) served = std::make_shared<ServedTemplate>(path, options_);
  return served;
}

}  // namespace platen::server

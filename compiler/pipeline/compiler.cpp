#include "compiler/pipeline/compiler.h"

#include <algorithm>
#include <utility>

#include "compiler/pipeline/stored_pictures.h"
#include "compiler/pipeline/worker.h"
#include "targets/backend/backend.h"
#include "targets/languages/registry.h"

namespace platen::pipeline {

Result<std::shared_ptr<const targets::Profile>> Environment::load_profile(const std::string& id_or_path,
                                                                          const std::string& paper) {
  try {
    return {
        std::make_shared<const targets::Profile>(targets::load_profile(id_or_path, resolver, {profile_dirs, paper}))};
  } catch (const Error& error) {
    return {.diagnostics = {error.diagnostic()}};
  }
}

std::shared_ptr<const targets::KnownModels> Environment::models_of(std::string_view language) {
  const std::lock_guard lock(mutex_);
  if (std::exchange(models_generation_, resolver.generation()) != resolver.generation()) models_.clear();
  if (const auto found = models_.find(language); found != models_.end()) return found->second;
  const auto load = [&](const std::vector<std::string>& ids) {
    std::vector<targets::Profile> models;
    for (const std::string& id : ids) {
      targets::Profile model = targets::load_profile(id, resolver, {profile_dirs});
      if (model.language() == language) models.push_back(std::move(model));
    }
    return models;
  };
  const std::vector<std::string> own = targets::user_model_ids(profile_dirs, resolver);
  std::vector<std::string> built_in = targets::models_of_group(language).value();
  std::erase_if(built_in, [&](const std::string& id) { return std::ranges::binary_search(own, id); });
  return models_[std::string(language)] =
             std::make_shared<const targets::KnownModels>(targets::KnownModels{load(own), load(built_in)});
}

Result<std::shared_ptr<Compiler>> load_template(const std::shared_ptr<Environment>& environment,
                                                const std::string& path) {
  Diagnostics diagnostics;
  auto source = front::load_template(environment->resolver, path, diagnostics);
  Result<std::shared_ptr<Compiler>> result{.diagnostics = diagnostics.all()};
  if (source) result.value = std::make_shared<Compiler>(environment, std::move(source));
  return result;
}

Compiler::Compiler(std::shared_ptr<Environment> environment, std::shared_ptr<const front::Template> source)
    : environment_(std::move(environment)), source_(std::move(source)) {}

Compiler::~Compiler() = default;

std::unique_ptr<Worker> Compiler::take_worker(const std::shared_ptr<const targets::Profile>& profile,
                                              const CompileOptions& options) {
  std::unique_ptr<Worker> worker;
  if (const std::lock_guard lock(mutex_); !idle_.empty()) {
    worker = std::move(idle_.back());
    idle_.pop_back();
  }
  if (!worker) worker = std::make_unique<Worker>(*environment_, source_);
  worker->set_up(profile, options);
  return worker;
}

std::shared_ptr<const StoredPictures> Compiler::stored_pictures(
    const std::shared_ptr<const targets::Profile>& profile) {
  if (profile->backend->picture_store() == nullptr) return nullptr;
  if (const std::lock_guard lock(mutex_); stored_for_ == profile) return stored_;
  auto made = std::make_shared<const StoredPictures>(*source_, *profile, *environment_);
  const std::lock_guard lock(mutex_);
  stored_for_ = profile;
  return stored_ = std::move(made);
}

void Compiler::return_worker(std::unique_ptr<Worker> worker) {
  const std::lock_guard lock(mutex_);
  idle_.push_back(std::move(worker));
}

}  // namespace platen::pipeline

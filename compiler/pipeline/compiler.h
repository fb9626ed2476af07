#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <vector>

#include "compiler/template/template.h"
#include "core/resolver.h"
#include "fonts/library.h"
#include "platen/compiling.hpp"
#include "platen/result.hpp"
#include "targets/backend/identification.h"
#include "targets/profile/profile.h"

namespace platen::pipeline {

/// What a Workspace holds.
struct Environment {
  explicit Environment(WorkspaceOptions options)
      : resolver({std::move(options.include_dirs), std::move(options.root), options.use_disk}),
        fonts(resolver, {std::move(options.font_dirs), options.system_fonts}),
        profile_dirs(std::move(options.profile_dirs)) {}

  /// A model's id, or the path of a profile.
  Result<std::shared_ptr<const targets::Profile>> load_profile(const std::string& id_or_path,
                                                               const std::string& paper = {});

  /// The built-in models of a language and the user's own, kept until a file is provided. Throws Error for a faulty
  /// one.
  std::shared_ptr<const targets::KnownModels> models_of(std::string_view language);

  Resolver resolver;
  fonts::Library fonts;
  std::vector<std::string> profile_dirs;

 private:
  std::mutex mutex_;
  std::map<std::string, std::shared_ptr<const targets::KnownModels>, std::less<>> models_;
  std::uint32_t models_generation_ = 0;
};

class StoredPictures;
class Worker;

/// A template, and the idle workers whose caches are warm with it.
class Compiler {
 public:
  Compiler(std::shared_ptr<Environment> environment, std::shared_ptr<const front::Template> source);
  Compiler(const Compiler&) = delete;
  Compiler& operator=(const Compiler&) = delete;
  ~Compiler();

  Environment& environment() const { return *environment_; }
  const front::Template& source() const { return *source_; }
  const std::shared_ptr<const front::Template>& shared_source() const { return source_; }

  /// A worker for one thread, set up for this model and these options.
  std::unique_ptr<Worker> take_worker(const std::shared_ptr<const targets::Profile>& profile,
                                      const CompileOptions& options);
  void return_worker(std::unique_ptr<Worker> worker);

  /// Null if the model has no store. They point into the template. Throws Error.
  std::shared_ptr<const StoredPictures> stored_pictures(const std::shared_ptr<const targets::Profile>& profile);

 private:
  std::shared_ptr<Environment> environment_;
  std::shared_ptr<const front::Template> source_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Worker>> idle_;
  std::shared_ptr<const targets::Profile> stored_for_;  ///< The model that was last asked for.
  std::shared_ptr<const StoredPictures> stored_;
};

Result<std::shared_ptr<Compiler>> load_template(const std::shared_ptr<Environment>& environment,
                                                const std::string& path);

}  // namespace platen::pipeline

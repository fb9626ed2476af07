#pragma once

#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "apps/server/file_watch.h"
#include "platen/workspace.hpp"

namespace platen::server {

/// One template of the folder, which is loaded again when any of its files changes. Any thread may use it.
///
/// An edit can be broken in two ways. One that does not load is passed over at once. One that loads may still fail on
/// every record, as with a misspelt field; so until an edit has compiled once, the version before it stands by.
class ServedTemplate {
 public:
  ServedTemplate(std::string path, WorkspaceOptions options) : path_(std::move(path)), options_(std::move(options)) {}

  /// What `make` gives for the newest good version, with a warning if that is not the one on disk.
  template <class T>
  Result<T> compile(const std::function<Result<T>(const Template&)>& make) {
    const Versions versions = current();
    if (!versions.latest) return {.diagnostics = versions.faults};
    Result<T> made = make(*versions.latest);
    std::vector<Diagnostic> faults = versions.faults;
    if (made) {
      note_success(versions.latest);
    } else if (versions.standby) {
      Result<T> older = make(*versions.standby);
      if (!older) return made;
      faults = std::move(made.diagnostics);
      made = std::move(older);
    }
    if (!faults.empty()) made.diagnostics.push_back(stale_warning(faults));
    return made;
  }

  /// Loads it if it has changed.
  void refresh() { current(); }

 private:
  struct Versions {
    std::shared_ptr<const Template> latest;   ///< The last that loaded.
    std::shared_ptr<const Template> standby;  ///< The one before, until `latest` has compiled.
    std::vector<Diagnostic> faults;           ///< Why the one on disk does not load.
  };

  Versions current();
  void load();
  void note_success(const std::shared_ptr<const Template>& version);
  static Diagnostic stale_warning(const std::vector<Diagnostic>& faults);

  std::string path_;
  WorkspaceOptions options_;
  std::mutex mutex_;
  std::optional<FileWatch> watch_;
  Versions versions_;
};

/// The templates that a request may name: the .xml files that lie directly in one folder. Any thread may use it.
class Shelf {
 public:
  /// Loads them all, so that each has a good version before it is first edited. Throws Failure if there is no folder.
  Shelf(std::string folder, WorkspaceOptions options);

  /// `name` has no slash. Throws HttpRefusal if there is no such template.
  std::shared_ptr<ServedTemplate> find(const std::string& name);

 private:
  std::string folder_;
  WorkspaceOptions options_;
  Workspace fence_;
  std::mutex mutex_;
  std::map<std::string, std::shared_ptr<ServedTemplate>> templates_;
};

}  // namespace platen::server

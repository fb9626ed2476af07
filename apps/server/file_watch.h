#pragma once

#include <chrono>
#include <map>
#include <string>

#include "platen/workspace.hpp"

namespace platen::server {

/// Tells whether the files of a workspace are still as it read them. For one thread at a time.
///
/// Which files those are is known only after they were read, and the data may name more at any time. So a file that is
/// seen for the first time counts as changed if it was touched since the watch began, or just before, since file
/// systems have coarse clocks. From then on it is compared with that first sight.
class FileWatch {
 public:
  /// Make it before the workspace has read anything.
  explicit FileWatch(Workspace workspace);

  /// After loading: also watches for the files that were looked for in vain, and `path`, which may be unreadable.
  void add_missing(const std::string& path);
  bool has_changed();

 private:
  Workspace workspace_;
  std::chrono::system_clock::time_point start_;
  std::map<std::string, std::string> stamps_;  ///< Empty for a file that is missing.
  bool has_changed_ = false;
};

}  // namespace platen::server

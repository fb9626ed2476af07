#pragma once

#include <mutex>
#include <set>
#include <string>

namespace platen::studio {

/// Notices changes to files and folders, which need not exist yet. Any number of threads may use it.
class Watcher {
 public:
  void watch(const std::string& path);

  /// A stamp that changes whenever one of the files does, or appears, or goes. It returns as soon as that differs from
  /// `known`, or after two seconds.
  std::string wait(const std::string& known) const;

 private:
  std::string stamp() const;

  mutable std::mutex mutex_;
  std::set<std::string> paths_;
};

}  // namespace platen::studio

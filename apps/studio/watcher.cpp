#include "apps/studio/watcher.h"

#include <fmt/format.h>
#include <sys/stat.h>

#include <thread>

#include "apps/common/digest.h"

namespace platen::studio {

void Watcher::watch(const std::string& path) {
  constexpr std::size_t kMostWatched = 2000;
  const std::lock_guard lock(mutex_);
  // The stamp then changes, so the page asks again for all that it still needs.
  if (paths_.size() > kMostWatched) paths_.clear();
  paths_.insert(path);
}

std::string Watcher::wait(const std::string& known) const {
  using namespace std::chrono_literals;
  for (int turn = 0; turn < 100 && stamp() == known; ++turn) std::this_thread::sleep_for(20ms);
  return stamp();
}

std::string Watcher::stamp() const {
  const std::lock_guard lock(mutex_);
  Digest digest;
  for (const std::string& path : paths_) {
    struct stat file {};
    if (stat(path.c_str(), &file) != 0) continue;
    digest.add(
        fmt::format("{} {} {} {}.{}\n", path, file.st_ino, file.st_size, file.st_ctim.tv_sec, file.st_ctim.tv_nsec));
  }
  return digest.hex();
}

}  // namespace platen::studio

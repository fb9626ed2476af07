#include "apps/server/file_watch.h"

#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>

namespace platen::server {
namespace {

using SystemClock = std::chrono::system_clock;

constexpr std::chrono::milliseconds kClockGrain{20};

struct Sight {
  std::string stamp;
  SystemClock::time_point touched;
};

Sight look_at(const std::string& path) {
  struct stat file {};
  if (stat(path.c_str(), &file) != 0 || !S_ISREG(file.st_mode)) return {};
  const auto touched = std::chrono::duration_cast<SystemClock::duration>(
      std::chrono::seconds(file.st_ctim.tv_sec) + std::chrono::nanoseconds(file.st_ctim.tv_nsec));
  return {fmt::format("{} {} {}", file.st_ino, file.st_size, touched.count()), SystemClock::time_point(touched)};
}

}  // namespace

FileWatch::FileWatch(Workspace workspace) : workspace_(std::move(workspace)), start_(SystemClock::now()) {}

void FileWatch::add_missing(const std::string& path) {
  has_changed();
  for (const std::string& missing : workspace_.missing_inputs()) stamps_.emplace(missing, "");
  stamps_.emplace(path, look_at(path).stamp);
}

bool FileWatch::has_changed() {
  const auto differs = [](const auto& file) { return look_at(file.first).stamp != file.second; };
  has_changed_ = has_changed_ || std::ranges::any_of(stamps_, differs);
  for (const Input& input : workspace_.inputs()) {
    if (input.built_in || stamps_.contains(input.path)) continue;
    const Sight sight = look_at(input.path);
    const bool is_fresh = sight.touched >= start_ - kClockGrain && sight.touched <= SystemClock::now();
    has_changed_ = has_changed_ || is_fresh || sight.stamp.empty();
    stamps_.emplace(input.path, sight.stamp);
  }
  return has_changed_;
}

}  // namespace platen::server

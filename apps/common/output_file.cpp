#include "apps/common/output_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <utility>

#include "apps/common/failure.h"

namespace platen {
namespace {

namespace fs = std::filesystem;

/// The temporary files that exist, for the signal handler.
std::array<std::atomic<const char*>, 8> temporaries;

void track(const char* from, const char* to) {
  for (auto& slot : temporaries) {
    const char* expected = from;
    if (slot.compare_exchange_strong(expected, to)) return;
  }
}

extern "C" void remove_temporaries(int signal) {
  for (const auto& slot : temporaries) {
    if (const char* path = slot.load()) unlink(path);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void guard_output_files() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    if (std::signal(signal, remove_temporaries) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

OutputFile::OutputFile(std::string path) : path_(std::move(path)) {
  struct stat old {};
  const bool exists = path_ != "-" && stat(path_.c_str(), &old) == 0;
  if (path_ == "-" || path_ == "/dev/stdout") {
    descriptor_ = dup(STDOUT_FILENO);
  } else if (exists && !S_ISREG(old.st_mode)) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY);
  } else {
    open_temporary();
    if (exists) fchmod(descriptor_, old.st_mode & 0777);
  }
  if (descriptor_ < 0) fail(errno);
}

/// A link is followed, so that the file it points to is replaced and the link stays.
void OutputFile::open_temporary() {
  static std::atomic<std::uint64_t> count = 0;
  std::error_code failed;
  fs::path destination = path_;
  if (fs::is_symlink(destination, failed))
    destination = fs::weakly_canonical(destination.parent_path() / fs::read_symlink(destination, failed), failed);
  if (!destination.has_filename()) fail(EISDIR);
  const fs::path folder = destination.parent_path();
  failed.clear();
  // A printer that is unplugged has no device file, and must not get a plain file in its place.
  if (path_.starts_with("/dev/") && !path_.starts_with("/dev/shm/")) fail(ENODEV);
  if (!folder.empty()) fs::create_directories(folder, failed);
  if (failed) fail(failed.value());
  destination_ = destination.string();
  while (descriptor_ < 0) {
    temporary_ = (folder / fmt::format(".platen-{}-{}.tmp", getpid(), count++)).string();
    track(nullptr, temporary_.c_str());
    descriptor_ = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    const int error = errno;
    if (descriptor_ < 0) track(temporary_.c_str(), nullptr);
    if (descriptor_ < 0 && error != EEXIST) fail(error);
  }
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (temporary_.empty()) return;
  unlink(temporary_.c_str());
  track(temporary_.c_str(), nullptr);
}

bool OutputFile::is_terminal() const { return path_ == "-" && isatty(descriptor_) == 1; }

void OutputFile::fail(int error) const {
  throw Failure({.file = path_ == "-" ? "<stdout>" : path_,
                 .message = "cannot write: " + std::generic_category().message(error)});
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(count);
    } else if (errno == EAGAIN) {
      pollfd writable{descriptor_, POLLOUT, 0};
      poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      fail(errno);
    }
  }
}

void OutputFile::commit() {
  if (close(std::exchange(descriptor_, -1)) != 0) fail(errno);
  if (!temporary_.empty() && rename(temporary_.c_str(), destination_.c_str()) != 0) fail(errno);
}

bool OutputFile::commit_as_new() {
  if (close(std::exchange(descriptor_, -1)) != 0) fail(errno);
  return !temporary_.empty() && rename_unless_taken(temporary_, path_);
}

bool rename_unless_taken(const std::string& from, const std::string& to) {
#ifdef RENAME_NOREPLACE
  if (renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return true;
#else
  errno = EINVAL;
#endif
  // Network disks and other systems lack that call, but have links.
  if (errno == EINVAL && link(from.c_str(), to.c_str()) == 0 && unlink(from.c_str()) == 0) return true;
  if (errno == EEXIST) return false;
  throw Failure({.file = to, .message = "cannot write: " + std::generic_category().message(errno)});
}

void write_file(const std::string& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace platen

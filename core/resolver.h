#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/disk.h"
#include "core/source.h"

namespace platen {

/// A file read piece by piece, for data too long to hold.
class Stream {
 public:
  virtual ~Stream() = default;
  /// Reads up to `size` bytes; 0 at the end. Throws Error when the file cannot be read.
  virtual std::size_t read(char* into, std::size_t size) = 0;
};

/// What a file is to a build. It decides the size limit and the word used in messages.
enum class FileKind { Template, Data, Picture, Font, Profile, Program, Printers, Messages };
std::string_view name_of(FileKind kind);

/// The one way in for every file: it finds, confines, caches and records reads. Safe to share between threads.
/// Failures are thrown as Error, located at `asked_at`.
class Resolver {
 public:
  struct Options {
    std::vector<std::string> include_dirs;  ///< Searched after the folder of the file that holds a path.
    std::optional<std::string> root;        ///< No path in a template may leave it.
    bool use_disk = true;                   ///< False: only provided files exist.
  };

  Resolver() = default;
  explicit Resolver(Options options) : options_(std::move(options)) {}

  /// Makes `path` read as `bytes`, whatever is on disk.
  void provide(const std::string& path, std::string bytes);
  /// Changes with each `provide`, so that those who keep what they have read know when to read again.
  std::uint32_t generation() const { return generation_; }

  /// A file that the user named, or a font of the system. "-" is standard input.
  SourcePtr read(const std::string& path, FileKind kind, Location asked_at = {});
  std::unique_ptr<Stream> open(const std::string& path, FileKind kind);

  /// A font that is only being considered: it is not recorded as an input. Null if it cannot be read.
  SourcePtr peek_font(const std::string& path) const;

  /// A path written in the template at `asked_at`: relative to that file, then to the include folders.
  SourcePtr read_linked(std::string_view path, FileKind kind, Location asked_at);
  /// The same for a path built from data, which may not leave the root or, with none, the folder of `main_template`.
  SourcePtr read_from_data(std::string_view path, FileKind kind, Location asked_at, const std::string& main_template);

  /// The files in `folder` and below it, sorted; none when it is missing.
  std::vector<std::string> list(const std::string& folder) const;

  /// Every file read so far, and what it was read as.
  std::map<std::string, FileKind> inputs() const;
  /// Throws Error if writing to `path` would replace one of those.
  void check_is_no_input(const std::string& path) const;
  /// Paths that were looked for in vain. If one appears, the result may change.
  std::set<std::string> misses() const;

 private:
  SourcePtr find(std::string_view path, FileKind kind, Location asked_at, const std::optional<std::string>& fence);
  bool exists(const std::string& path);
  void record(const std::string& path, FileKind kind);

  Options options_;
  mutable std::mutex mutex_;
  std::map<std::string, SourcePtr> provided_;
  std::atomic<std::uint32_t> generation_ = 0;
  std::map<std::string, SourcePtr> cache_;
  std::size_t cached_bytes_ = 0;
  std::map<std::string, FileKind> inputs_;
  std::map<FileIdentity, std::string> identities_;
  std::set<std::string> misses_;
};

}  // namespace platen

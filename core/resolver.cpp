#include "core/resolver.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <system_error>

#include "core/diagnostics.h"
#include "core/limits.h"

namespace platen {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kCacheBytes = 32 * limits::kMegabyte;
constexpr std::size_t kCacheFiles = 4096;

std::size_t size_limit(FileKind kind) {
  switch (kind) {
    case FileKind::Template: return limits::kTemplateBytes;
    case FileKind::Data: return limits::kRecordBytes;
    case FileKind::Picture: return limits::kPictureBytes;
    case FileKind::Font: return limits::kFontBytes;
    case FileKind::Profile:
    case FileKind::Printers: return limits::kProfileBytes;
    case FileKind::Messages: return limits::kMessagesBytes;
    case FileKind::Program: return limits::kProgramBytes;
  }
  return 0;
}

Error unreadable(const std::string& path, FileKind kind, Location asked_at, std::string_view cause) {
  if (asked_at.source != nullptr)
    return {asked_at, fmt::format("cannot read the {} '{}': {}", name_of(kind), path, cause)};
  return Error({.file = path, .message = fmt::format("cannot read this {}: {}", name_of(kind), cause)});
}

std::string normal(const fs::path& path) { return path.lexically_normal().string(); }

/// A DiskFile whose failures are Errors that say what the file was wanted for.
class InputFile : public Stream {
 public:
  InputFile(std::string path, FileKind kind, Location asked_at)
      : path_(std::move(path)), kind_(kind), asked_at_(asked_at) {
    reporting_failure([&] { file_.emplace(path_); });
  }

  std::size_t read(char* into, std::size_t size) override {
    return reporting_failure([&] { return file_->read(into, size); });
  }

  SourcePtr read_whole() {
    const std::size_t size = checked_size(file_->size());
    if (kind_ == FileKind::Font && size > limits::kMegabyte) return mapped(size);
    std::string bytes(std::max<std::size_t>(size + 1, 4096), '\0');
    std::size_t used = 0;
    while (const std::size_t count = read(bytes.data() + used, bytes.size() - used)) {
      used = checked_size(used + count);
      if (used == bytes.size()) bytes.resize(used * 2);
    }
    bytes.resize(used);
    return make_source(path_ == "-" ? "<stdin>" : path_, std::move(bytes));
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const { throw unreadable(path_, kind_, asked_at_, cause); }

  template <class Call>
  std::invoke_result_t<Call> reporting_failure(Call call) const {
    try {
      return call();
    } catch (const std::system_error& error) {
      fail(error.code().message());
    }
  }

  std::size_t checked_size(std::uint64_t size) const {
    const std::size_t limit = size_limit(kind_);
    if (size > limit) fail(fmt::format("it is larger than the limit of {} MB", limit / limits::kMegabyte));
    return static_cast<std::size_t>(size);
  }

  /// A CJK font is 20 MB, of which a receipt touches a few pages.
  SourcePtr mapped(std::size_t size) const {
    const std::shared_ptr<const char> bytes = reporting_failure([&] { return file_->map(size); });
    return std::make_shared<const Source>(Source{path_, {bytes.get(), size}, 1, 1, bytes});
  }

  std::string path_;
  FileKind kind_;
  Location asked_at_;
  std::optional<DiskFile> file_;
};

class MemoryFile : public Stream {
 public:
  explicit MemoryFile(SourcePtr source) : source_(std::move(source)), rest_(source_->bytes) {}

  std::size_t read(char* into, std::size_t size) override {
    const std::size_t count = rest_.copy(into, size);
    rest_.remove_prefix(count);
    return count;
  }

 private:
  SourcePtr source_;
  std::string_view rest_;
};

}  // namespace

std::string_view name_of(FileKind kind) {
  switch (kind) {
    case FileKind::Template: return "template";
    case FileKind::Data: return "data file";
    case FileKind::Picture: return "picture";
    case FileKind::Font: return "font";
    case FileKind::Profile: return "profile";
    case FileKind::Messages: return "messages file";
    case FileKind::Program: return "program";
    case FileKind::Printers: return "printers file";
  }
  return "file";
}

void Resolver::provide(const std::string& path, std::string bytes) {
  const std::lock_guard lock(mutex_);
  provided_[normal(path)] = make_source(path, std::move(bytes));
  ++generation_;
}

SourcePtr Resolver::read(const std::string& path, FileKind kind, Location asked_at) {
  const std::lock_guard lock(mutex_);
  if (const auto found = provided_.find(normal(path)); found != provided_.end()) return found->second;
  if (const auto found = cache_.find(path); found != cache_.end()) return found->second;
  if (!options_.use_disk && kind != FileKind::Font) throw unreadable(path, kind, asked_at, "it was not provided");
  SourcePtr source = InputFile(path, kind, asked_at).read_whole();
  record(path, kind);
  if (kind != FileKind::Font) cached_bytes_ += source->bytes.size();
  if (cached_bytes_ > kCacheBytes || cache_.size() >= kCacheFiles) {
    cache_.clear();
    cached_bytes_ = 0;
  }
  return cache_[path] = std::move(source);
}

std::unique_ptr<Stream> Resolver::open(const std::string& path, FileKind kind) {
  const std::lock_guard lock(mutex_);
  if (const auto found = provided_.find(normal(path)); found != provided_.end()) {
    return std::make_unique<MemoryFile>(found->second);
  }
  if (!options_.use_disk) throw unreadable(path, kind, {}, "it was not provided");
  auto file = std::make_unique<InputFile>(path, kind, Location{});
  record(path, kind);
  return file;
}

void Resolver::record(const std::string& path, FileKind kind) {
  if (path == "-" || !inputs_.emplace(path, kind).second) return;
  if (const std::optional<FileIdentity> identity = identity_of(path)) identities_.emplace(*identity, path);
}

void Resolver::check_is_no_input(const std::string& path) const {
  const std::optional<FileIdentity> identity = identity_of(path);
  const std::lock_guard lock(mutex_);
  if (!identity || !identities_.contains(*identity)) return;
  throw Error({.file = path,
               .message = fmt::format("the output would replace the input '{}'", identities_.at(*identity)),
               .hints = {"give the output another name"}});
}

SourcePtr Resolver::peek_font(const std::string& path) const {
  try {
    return InputFile(path, FileKind::Font, {}).read_whole();
  } catch (const Error&) {
    return nullptr;
  }
}

SourcePtr Resolver::read_linked(std::string_view path, FileKind kind, Location asked_at) {
  return find(path, kind, asked_at, options_.root);
}

SourcePtr Resolver::read_from_data(std::string_view path, FileKind kind, Location asked_at,
                                   const std::string& main_template) {
  return find(path, kind, asked_at, options_.root.value_or(normal(fs::path(main_template).parent_path() / ".")));
}

SourcePtr Resolver::find(std::string_view path, FileKind kind, Location asked_at,
                         const std::optional<std::string>& fence) {
  if (path.empty() || path.find('\0') != std::string_view::npos) throw Error(asked_at, "this is not a file name");
  std::vector<fs::path> folders{asked_at.source != nullptr ? fs::path(asked_at.source->name).parent_path() : ""};
  folders.insert(folders.end(), options_.include_dirs.begin(), options_.include_dirs.end());
  bool any_inside = false;
  std::string tried;
  for (const fs::path& folder : folders) {
    // ".." is left for the system to follow, since the folder may be a link.
    const fs::path joined = folder / path;
    if (fence && !is_inside(joined, *fence)) continue;
    any_inside = true;
    const bool climbs = std::find(joined.begin(), joined.end(), "..") != joined.end();
    const std::string candidate = climbs ? joined.string() : normal(joined);
    if (exists(candidate)) return read(candidate == "-" ? "./-" : candidate, kind, asked_at);
    tried += (tried.empty() ? "" : ", ") + candidate;
  }
  if (any_inside) {
    throw Error(asked_at, fmt::format("cannot find the {} '{}'", name_of(kind), path), {"looked for " + tried});
  }
  throw Error(asked_at, fmt::format("'{}' is outside the folder '{}'", path, *fence),
              {options_.root ? "a template reads only below the root folder"
                             : "a path built from data stays in the template's folder; --root DIR allows a wider one"});
}

bool Resolver::exists(const std::string& path) {
  const std::lock_guard lock(mutex_);
  if (provided_.contains(normal(path)) || cache_.contains(path)) return true;
  if (options_.use_disk && is_plain_file(path)) return true;
  if (misses_.size() < kCacheFiles) misses_.insert(path);
  return false;
}

std::vector<std::string> Resolver::list(const std::string& folder) const { return files_below(folder); }

std::map<std::string, FileKind> Resolver::inputs() const {
  const std::lock_guard lock(mutex_);
  return inputs_;
}

std::set<std::string> Resolver::misses() const {
  const std::lock_guard lock(mutex_);
  return misses_;
}

}  // namespace platen

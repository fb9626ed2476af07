#include "apps/studio/folder.h"

#include <fmt/format.h>

#include <filesystem>

#include "apps/common/digest.h"
#include "apps/common/input_file.h"
#include "apps/common/output_file.h"
#include "platen/editing.hpp"

namespace platen::studio {
namespace {

namespace fs = std::filesystem;

std::string version_of(std::string_view bytes) {
  Digest digest;
  digest.add(bytes);
  return digest.hex();
}

/// One byte more than may be edited, at most.
std::string start_of(const std::string& path) {
  return fs::is_regular_file(path) ? read_file(path, kLargestEdited + 1) : "";
}

bool is_taken(const std::string& path) { return fs::exists(fs::symlink_status(path)); }

Refused outside(const std::string& path) {
  return {403, fmt::format("'{}' is not a template, data file, picture or font in the template's folder", path)};
}

/// "logo.png", then "logo-2.png".
std::string numbered(fs::path path, int number) {
  if (number == 1) return path.string();
  return path.replace_filename(fmt::format("{}-{}{}", path.stem().string(), number, path.extension().string()))
      .string();
}

}  // namespace

Folder::Folder(std::string root, std::set<std::string> named, std::string data_encoding)
    : root_(std::move(root)),
      fence_({.root = root_}),
      named_(std::move(named)),
      data_encoding_(std::move(data_encoding)) {
  named_.erase("");
}

bool Folder::holds(const std::string& path) const {
  const bool plain_name = path != "-" && path.find('\0') == std::string::npos;
  return plain_name && (named_.contains(path) || type_of(path) != nullptr) && encloses(path);
}

void Folder::check_readable(const std::string& path) const {
  if (!named_.contains(path) && !holds(path)) throw outside(path);
}

void Folder::check_writable(const std::string& path) const {
  if (!holds(path)) throw outside(path);
  if (fs::exists(path) && !fs::is_regular_file(path)) throw Refused(403, fmt::format("'{}' is not a plain file", path));
}

std::string_view Folder::stated_encoding(const std::string& path) const {
  const FileType* type = type_of(path);
  return type != nullptr && type->name == "template" ? std::string_view() : data_encoding_;
}

Listing Folder::list() const {
  return list_files(root_, [&](const std::string& path) { return encloses(path); });
}

DiskFile Folder::read(const std::string& path) const {
  check_readable(path);
  const std::string bytes = start_of(path);
  DiskFile file{bytes, fs::is_regular_file(path) ? version_of(bytes) : ""};
  if (const FileType* type = type_of(path); type != nullptr && !type->is_text) {
    file.text.clear();
    file.locked = fmt::format("A {} cannot be edited here. The paper follows it.", type->name);
  } else if (bytes.size() > kLargestEdited) {
    file.locked = "This file is too large to edit here. Only its start is shown.";
  } else if (const Result<FileText> decoded = decode_file(bytes, stated_encoding(path))) {
    file.text = decoded->text;
    file.encoding = decoded->encoding;
    if (!holds(path))
      file.locked = "This file is outside the template's folder, so edit it in your own editor. The paper follows it.";
  } else {
    const Diagnostic& cause = decoded.diagnostics.front();
    file.locked = fmt::format("This file cannot be edited here, since {}{}.", cause.message,
                              cause.hints.empty() ? "" : ": " + cause.hints.front());
  }
  return file;
}

Result<std::string> Folder::bytes_for(const std::string& path, const std::string& text) const {
  check_readable(path);
  Result<std::string> bytes = encode_file(text, start_of(path), stated_encoding(path));
  for (Diagnostic& fault : bytes.diagnostics) fault.file = path;
  return bytes;
}

std::string Folder::save(const std::string& path, const std::string& text, const std::string& version,
                         bool even_locked) {
  check_writable(path);
  if (const FileType* type = type_of(path); type != nullptr && !type->is_text) throw outside(path);
  const std::lock_guard lock(changing_);
  const auto check_unchanged = [&] {
    const DiskFile now = read(path);
    if (now.version != version) throw Refused(409, fmt::format("{} has changed on disk, so it was not saved", path));
    if (!now.locked.empty() && !even_locked) throw Refused(403, now.locked);
  };
  check_unchanged();
  const Result<std::string> bytes = bytes_for(path, text);
  if (!bytes) throw Refused(422, fmt::format("{} was not saved: {}", path, bytes.diagnostics.front().message));
  OutputFile file(path);
  file.write(*bytes);
  // Again last of all, so that another program has the least time to slip a change in.
  check_unchanged();
  file.commit();
  return version_of(std::string_view(*bytes).substr(0, kLargestEdited + 1));
}

std::string Folder::add(const std::string& path, const std::string& bytes) const {
  constexpr int kMostNumbers = 1000;
  if (bytes.size() > kLargestUpload)
    throw Refused(413, fmt::format("'{}' is larger than the limit of {} MB", path, kLargestUpload >> 20));
  if (type_of(path) == nullptr || !encloses((fs::path(path).parent_path() / ".").string())) throw outside(path);
  for (int number = 1; number <= kMostNumbers; ++number) {
    std::string name = numbered(path, number);
    if (is_taken(name)) {
      if (holds(name) && fs::is_regular_file(name) && read_file(name, bytes.size() + 1) == bytes) return name;
      continue;
    }
    check_writable(name);
    OutputFile file(name);
    file.write(bytes);
    if (file.commit_as_new()) return name;
  }
  throw Refused(409, fmt::format("there are too many files called '{}'", path));
}

void Folder::rename(const std::string& path, const std::string& to) {
  // The name itself must lie inside, as well as what it may be a link to.
  for (const std::string& name : {path, to}) {
    check_writable(name);
    if (!encloses((fs::path(name).parent_path() / ".").string())) throw outside(name);
  }
  if (type_of(path) != type_of(to)) throw Refused(403, fmt::format("'{}' would be another kind of file", to));
  const std::lock_guard lock(changing_);
  if (!fs::exists(path)) throw Refused(409, fmt::format("there is no file '{}'", path));
  fs::create_directories(fs::path(to).parent_path() / ".");
  if (!rename_unless_taken(path, to)) throw Refused(409, fmt::format("there is a file '{}' already", to));
}

}  // namespace platen::studio

// The library's disk is whatever JavaScript says: the real one in Node.js, and the web in a browser.
#include "core/disk.h"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <map>
#include <system_error>

#include "bindings/js/wasm/imports.h"

namespace platen {
namespace {

struct OpenFile {
  std::string path;
  std::uint64_t size = 0;
  std::shared_ptr<const char> bytes;  ///< Null until it is read, so that one past its limit never is.
  std::size_t offset = 0;
};

std::map<int, OpenFile> open_files;

[[noreturn]] void throw_fault(int fault) {
  const std::errc cause = fault == kHostMissing     ? std::errc::no_such_file_or_directory
                          : fault == kHostForbidden ? std::errc::permission_denied
                          : fault == kHostFolder    ? std::errc::is_a_directory
                                                    : std::errc::io_error;
  throw std::system_error(std::make_error_code(cause));
}

const std::shared_ptr<const char>& bytes_of(OpenFile& file) {
  if (file.bytes) return file.bytes;
  const auto room = std::make_shared<std::string>(static_cast<std::size_t>(file.size), '\0');
  if (const int fault = platen_host_read_file(file.path.c_str(), room->data(), room->size())) throw_fault(fault);
  return file.bytes = {room, room->data()};
}

template <class Ask>
std::optional<std::string> text_from(Ask ask) {
  std::size_t size = 0;
  const std::unique_ptr<char, void (*)(void*)> text(ask(&size), std::free);
  return text ? std::optional(std::string(text.get(), size)) : std::nullopt;
}

std::vector<std::string> paths_in(const std::optional<std::string>& text) {
  std::vector<std::string> paths;
  for (std::size_t at = 0; text && at < text->size(); at += paths.back().size() + 1)
    paths.emplace_back(text->c_str() + at);
  return paths;
}

std::optional<std::string> real_path(const std::string& path) {
  return text_from([&](std::size_t* size) { return platen_host_real_path(path.c_str(), size); });
}

}  // namespace

DiskFile::DiskFile(const std::string& path) : descriptor_(open_files.empty() ? 0 : open_files.rbegin()->first + 1) {
  const double size = platen_host_file_size(path.c_str());
  if (size < 0) throw_fault(static_cast<int>(size));
  open_files[descriptor_] = {path, static_cast<std::uint64_t>(size)};
}

DiskFile::~DiskFile() { open_files.erase(descriptor_); }

std::size_t DiskFile::read(char* into, std::size_t size) const {
  OpenFile& file = open_files.at(descriptor_);
  const std::size_t count =
      std::string_view(bytes_of(file).get(), static_cast<std::size_t>(file.size)).copy(into, size, file.offset);
  file.offset += count;
  return count;
}

std::uint64_t DiskFile::size() const { return open_files.at(descriptor_).size; }

std::shared_ptr<const char> DiskFile::map(std::size_t /*size*/) const { return bytes_of(open_files.at(descriptor_)); }

/// It serves to keep an output from replacing an input, and the library writes no file.
std::optional<FileIdentity> identity_of(const std::string& /*path*/) { return std::nullopt; }

bool is_plain_file(const std::string& path) { return platen_host_file_size(path.c_str()) >= 0; }

bool is_inside(const std::string& path, const std::string& folder) {
  const std::optional<std::string> real = real_path(path);
  const std::optional<std::string> fence = real_path(folder);
  if (!real || !fence) return false;
  const std::filesystem::path relative = std::filesystem::path(*real).lexically_relative(*fence);
  return !relative.empty() && *relative.begin() != "..";
}

std::vector<std::string> files_below(const std::string& folder) {
  std::vector<std::string> files =
      paths_in(text_from([&](std::size_t* size) { return platen_host_files_below(folder.c_str(), size); }));
  std::ranges::sort(files);
  return files;
}

std::vector<std::string> system_font_folders() { return paths_in(text_from(platen_host_font_folders)); }

}  // namespace platen

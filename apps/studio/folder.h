#pragma once

#include <mutex>
#include <set>
#include <string>

#include "apps/studio/listing.h"
#include "apps/studio/refused.h"
#include "platen/workspace.hpp"

namespace platen::studio {

inline constexpr std::size_t kLargestEdited = std::size_t{1} << 20;
inline constexpr std::size_t kLargestUpload = std::size_t{20} << 20;

/// A file as the page gets it.
struct DiskFile {
  std::string text;
  std::string version;  ///< A digest of its content; empty if it does not exist.
  std::string encoding;
  std::string locked;  ///< Why the page may not edit it, if that is so.
};

/// The files that the page may see and change: those of the known types inside one folder. A file goes by its path, as
/// diagnostics spell it. All that is not allowed throws Refused.
class Folder {
 public:
  /// `named` were given on the command line. They may be read wherever they are. `data_encoding` is that of --encoding.
  Folder(std::string root, std::set<std::string> named, std::string data_encoding);

  const std::string& root() const { return root_; }
  bool encloses(const std::string& path) const { return fence_.is_in_root(path); }
  void check_readable(const std::string& path) const;
  Listing list() const;

  DiskFile read(const std::string& path) const;
  /// What saving `text` would write: it keeps the encoding that the file has.
  Result<std::string> bytes_for(const std::string& path, const std::string& text) const;
  /// Replaces it atomically, unless its version on disk is no longer `version`. Returns the new one. A file that could
  /// not be shown whole is replaced only with `even_locked`.
  std::string save(const std::string& path, const std::string& text, const std::string& version, bool even_locked);

  /// Writes a new file, and returns its path. That has a number added if another file has the name; one with the same
  /// bytes is used as it is.
  std::string add(const std::string& path, const std::string& bytes) const;
  /// It replaces nothing, and the file keeps its type.
  void rename(const std::string& path, const std::string& to);

 private:
  bool holds(const std::string& path) const;
  void check_writable(const std::string& path) const;
  std::string_view stated_encoding(const std::string& path) const;

  std::string root_;
  Workspace fence_;
  std::set<std::string> named_;
  std::string data_encoding_;
  std::mutex changing_;
};

}  // namespace platen::studio

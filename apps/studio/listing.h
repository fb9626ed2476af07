#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace platen::studio {

/// A kind of file that the studio deals with. It neither lists nor touches any other.
struct FileType {
  std::string_view name;
  std::string_view endings;  ///< Each with its dot, and a space after it.
  bool is_text = false;
};

const std::vector<FileType>& file_types();
/// By its ending, in any case; null if it is none of them.
const FileType* type_of(const std::string& path);

struct Listing {
  struct Entry {
    std::string path;
    std::string_view kind;  ///< Its type's name, but "part", "messages" or "text" for XML that is no template.
  };

  std::vector<Entry> files;          ///< Sorted.
  std::vector<std::string> folders;  ///< Those that were read.
  bool is_whole = true;
};

/// The files in and below `root` that `may_show` allows. It reads the upper folders first and stops at a limit, so a
/// studio that is started in a home folder still answers at once. Hidden files and links to folders are left out.
Listing list_files(const std::string& root, const std::function<bool(const std::string&)>& may_show);

}  // namespace platen::studio

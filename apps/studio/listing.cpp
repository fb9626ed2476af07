#include "apps/studio/listing.h"

#include <algorithm>
#include <filesystem>

#include "apps/common/failure.h"
#include "apps/common/input_file.h"

namespace platen::studio {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMostFiles = 1000;
constexpr std::size_t kMostFolders = 100;
constexpr int kMostEntries = 20'000;

std::string_view kind_of_xml(const std::string& path) try {
  std::string start = read_file(path, 4096);
  std::erase(start, '\0');  // For UTF-16.
  for (std::size_t at = 0; (at = start.find('<', at)) != std::string::npos; ++at) {
    const std::string_view tag = std::string_view(start).substr(at);
    if (tag.starts_with("<!--")) at = std::min(start.find("-->", at), start.size());
    if (tag.starts_with("<!") || tag.starts_with("<?")) continue;
    if (tag.starts_with("<receipt") || tag.starts_with("<label")) break;
    return tag.starts_with("<part") ? "part" : tag.starts_with("<messages") ? "messages" : "text";
  }
  return "template";
} catch (const Failure&) {
  return "text";
}

}  // namespace

const std::vector<FileType>& file_types() {
  static const std::vector<FileType> types{{"template", ".xml ", true},
                                           {"data", ".json .jsonl .ndjson .csv .tsv ", true},
                                           {"workbook", ".xlsx .ods "},
                                           {"picture", ".png .jpg .jpeg .gif .bmp .webp .svg "},
                                           {"font", ".ttf .otf .ttc .otb .bdf .pcf "}};
  return types;
}

const FileType* type_of(const std::string& path) {
  std::string ending = fs::path(path).extension().string();
  if (ending.empty() || ending.find(' ') != std::string::npos) return nullptr;
  for (char& c : ending) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  ending += ' ';
  for (const FileType& type : file_types()) {
    if (type.endings.find(ending) != std::string_view::npos) return &type;
  }
  return nullptr;
}

Listing list_files(const std::string& root, const std::function<bool(const std::string&)>& may_show) {
  Listing listing{.folders = {root}};
  int entries = 0;
  const auto add = [&](const fs::directory_entry& entry) {
    const std::string name = entry.path().filename().string();
    const std::string path = entry.path().string();
    std::error_code unreadable;
    if (name.starts_with('.') || name == "node_modules") return;
    if (entry.is_directory(unreadable) && !entry.is_symlink(unreadable)) {
      listing.is_whole = listing.is_whole && listing.folders.size() < kMostFolders;
      if (listing.is_whole) listing.folders.push_back(path);
    }
    const FileType* type = type_of(path);
    if (type == nullptr || !entry.is_regular_file(unreadable) || !may_show(path)) return;
    listing.files.push_back({path, type->name == "template" ? kind_of_xml(path) : type->name});
  };
  for (std::size_t next = 0; next < listing.folders.size(); ++next) {
    std::error_code failed;
    for (fs::directory_iterator entry(listing.folders[next], failed), end; entry != end; entry.increment(failed)) {
      if (++entries > kMostEntries || listing.files.size() == kMostFiles) {
        listing.is_whole = false;
        break;
      }
      add(*entry);
    }
  }
  std::ranges::sort(listing.files, {}, &Listing::Entry::path);
  return listing;
}

}  // namespace platen::studio

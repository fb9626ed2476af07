#include "apps/cli/snapshot_cases.h"

#include <algorithm>
#include <cctype>

#include "apps/common/failure.h"
#include "apps/common/sample_data.h"
#include "platen/authoring.hpp"
#include "platen/workspace.hpp"

namespace platen::cli {
namespace {

namespace fs = std::filesystem;

std::string ending_of(const fs::path& file) {
  std::string ending = file.extension().string();
  for (char& c : ending) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return ending;
}

/// Also what office programs leave beside an open file.
bool is_hidden(const fs::path& path) {
  const std::string name = path.filename().string();
  return name.starts_with('.') || name.starts_with("~$");
}

std::vector<fs::path> files_below(const fs::path& folder) {
  std::vector<fs::path> files;
  try {
    if (!fs::is_directory(folder)) return files;
    for (fs::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
      if (is_hidden(entry->path())) {
        entry.disable_recursion_pending();
      } else if (entry->is_regular_file()) {
        files.push_back(entry->path());
      }
    }
  } catch (const fs::filesystem_error& error) {
    throw Failure({.file = error.path1().empty() ? folder.string() : error.path1().string(),
                   .message = "cannot list the folder: " + error.code().message()});
  }
  std::ranges::sort(files);
  return files;
}

bool is_template(const fs::path& file) {
  if (ending_of(file) != ".xml") return false;
  const Result<std::string> text = Workspace().read_template(file.string());
  const std::optional<std::string> root = text ? root_element(*text.value) : std::nullopt;
  return !root || root == "receipt" || root == "label";
}

std::vector<Sample> samples_of(const fs::path& source) {
  std::vector<Sample> samples;
  for (const fs::path& file : data_beside(source))
    samples.push_back({file, samples.empty() ? "" : file.extension().string().substr(1) + '.'});
  const fs::path folder = fs::path(source).replace_extension(".samples");
  for (const fs::path& file : files_below(folder)) {
    if (std::ranges::count(kDataEndings, ending_of(file)) > 0)
      samples.push_back({file, file.lexically_relative(folder).generic_string() + '.'});
  }
  if (samples.empty()) samples.emplace_back();
  return samples;
}

}  // namespace

std::vector<FoundTemplate> find_templates(const fs::path& folder) {
  std::vector<FoundTemplate> templates;
  for (const fs::path& file : files_below(folder)) {
    if (is_template(file))
      templates.push_back({file, file.lexically_relative(folder).replace_extension(), samples_of(file)});
  }
  return templates;
}

std::vector<fs::path> find_snapshots(const fs::path& folder) {
  const std::vector<fs::path> files = files_below(folder);
  std::vector<fs::path> names;
  for (fs::path file : files) {
    if (file.extension() == ".json" && std::ranges::binary_search(files, fs::path(file).replace_extension(".png")))
      names.push_back(file.replace_extension());
  }
  return names;
}

}  // namespace platen::cli

#pragma once

#include <filesystem>
#include <string>
#include <vector>

/// What `platen test` finds in a folder.
namespace platen::cli {

struct Sample {
  std::filesystem::path file;  ///< Empty for a template that has no data.
  std::string prefix;          ///< Of its snapshots' names; empty for a template's first sample.
};

struct FoundTemplate {
  std::filesystem::path file;
  std::filesystem::path name;  ///< Below the folder, without ".xml".
  std::vector<Sample> samples;
};

/// The templates in and below `folder`, sorted. Parts, other XML and hidden folders are left out, but a file that is
/// not well formed is kept, so that its fault is shown. Throws Failure.
std::vector<FoundTemplate> find_templates(const std::filesystem::path& folder);

/// The names, without endings, of all that look like snapshots in and below `folder`, sorted. Throws Failure.
std::vector<std::filesystem::path> find_snapshots(const std::filesystem::path& folder);

}  // namespace platen::cli

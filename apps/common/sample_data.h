#pragma once

#include <array>
#include <filesystem>
#include <string_view>
#include <vector>

namespace platen {

inline constexpr std::array<std::string_view, 7> kDataEndings{".json", ".jsonl", ".ndjson", ".csv",
                                                              ".tsv",  ".xlsx",  ".ods"};

/// The data files that have the template's name, in the order of those endings.
inline std::vector<std::filesystem::path> data_beside(std::filesystem::path source) {
  std::vector<std::filesystem::path> found;
  for (const std::string_view ending : kDataEndings) {
    std::error_code unreadable;
    if (std::filesystem::is_regular_file(source.replace_extension(ending), unreadable)) found.push_back(source);
  }
  return found;
}

}  // namespace platen

#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "apps/cli/snapshot.h"

namespace platen::cli {

/// How one template, sample and model compare with their snapshot.
struct SnapshotResult {
  enum class Kind : std::uint8_t { Same, Changed, New, Gone, Faulty };

  Kind kind = Kind::Same;
  std::string name;                ///< The snapshot's, below its folder.
  std::vector<std::string> notes;  ///< What changed, or the errors.
  Snapshot before, after;          ///< Left empty if the kind is Same.
  std::string difference_png;
};

/// "same", "changed", "new", "gone" or "faulty".
std::string_view name_of(SnapshotResult::Kind kind);

/// Such as "7 same, 2 changed".
std::string count_results(const std::vector<SnapshotResult>& results);

/// Writes index.html, which needs no other file, and the pictures of each change. Those of an earlier report are
/// removed. Gives the page's path. Throws Failure.
std::filesystem::path write_report(const std::filesystem::path& folder, const std::vector<SnapshotResult>& results);

}  // namespace platen::cli

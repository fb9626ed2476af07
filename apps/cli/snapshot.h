#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "platen/compiling.hpp"

namespace platen::cli {

/// What one template printed for one sample on one model. On disk it is NAME.json and NAME.png.
struct Snapshot {
  std::string printer;  ///< The model, with the paper and the flags that change its bytes.
  std::uint64_t bytes = 0;
  std::vector<std::string> actions;
  std::vector<std::string> outline;  ///< It explains a change, and is not compared: its wording may improve.
  std::string png;
};

Snapshot take_snapshot(std::string printer, const Preview& paper, std::uint64_t bytes);

/// `name` has no ending. Empty if there is no NAME.json. Throws Failure if either file is damaged, or if the format is
/// a later one.
std::optional<Snapshot> read_snapshot(const std::filesystem::path& name);
void write_snapshot(const std::filesystem::path& name, const Snapshot& snapshot);
void remove_snapshot(const std::filesystem::path& name);

struct SnapshotChanges {
  std::vector<std::string> descriptions;  ///< One each for the paper, the actions and the size. Empty: they are equal.
  std::string difference_png;             ///< Empty if the paper is the same.
};

/// `name` is that of `before`, for messages. Throws Failure if its picture cannot be read.
SnapshotChanges compare_snapshots(const std::filesystem::path& name, const Snapshot& before, const Snapshot& after);

}  // namespace platen::cli

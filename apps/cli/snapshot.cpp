#include "apps/cli/snapshot.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "apps/common/failure.h"
#include "apps/common/input_file.h"
#include "apps/common/json.h"
#include "apps/common/output_file.h"
#include "platen/comparing.hpp"

namespace platen::cli {
namespace {

constexpr int kFormat = 1;
constexpr std::uint64_t kMostSnapshotBytes = std::uint64_t{64} << 20;
constexpr int kDeepest = 8;
constexpr const char* kCure = "restore it from version control, or delete it and run with --update";

std::string read_whole(const std::string& path) {
  std::string bytes = read_file(path, kMostSnapshotBytes + 1);
  if (bytes.size() > kMostSnapshotBytes) throw Failure({.file = path, .message = "a snapshot's file is at most 64 MB"});
  return bytes;
}

Failure damaged(const std::string& path, const std::string& cause) {
  return Failure({.file = path, .message = "this snapshot is damaged: " + cause, .hints = {kCure}});
}

Json parse(const std::string& path) {
  const std::string text = read_whole(path);
  try {
    return Json::parse(text, [&](int depth, Json::parse_event_t, const Json&) {
      if (depth > kDeepest) throw damaged(path, "it is nested too deeply");
      return true;
    });
  } catch (const Json::parse_error& error) {
    Diagnostic diagnostic = damaged(path, "it is not JSON").diagnostic();
    const std::string_view read = std::string_view(text).substr(0, error.byte - 1);
    diagnostic.line = 1 + static_cast<int>(std::ranges::count(read, '\n'));
    diagnostic.column = static_cast<int>(read.size() - read.rfind('\n'));
    throw Failure(std::move(diagnostic));
  } catch (const Json::exception&) {
    throw damaged(path, "it has a number that is too large");
  }
}

template <class Value>
Value member(const Json& json, const std::string& key, const std::string& path) {
  try {
    const Json& value = json.at(key);
    if (!std::is_integral_v<Value> || value.is_number_unsigned()) return value.get<Value>();
  } catch (const Json::exception&) {  // NOLINT(bugprone-empty-catch): reported below
  }
  throw damaged(path, fmt::format("\"{}\" is missing or of the wrong type", key));
}

std::string describe_actions(const std::vector<std::string>& before, const std::vector<std::string>& after) {
  const auto [was, is] = std::mismatch(before.begin(), before.end(), after.begin(), after.end());
  return fmt::format("actions: {} is now {}", was == before.end() ? "nothing" : '\'' + *was + '\'',
                     is == after.end() ? "nothing" : '\'' + *is + '\'');
}

std::string describe_paper(const PictureDifference& difference) {
  std::string text = fmt::format("paper: {} {}", difference.changed_dots,
                                 difference.changed_dots == 1 ? "dot differs" : "dots differ");
  if (difference.changed_dots > 0) text += fmt::format(", from row {}", difference.first_row);
  if (difference.before != difference.after) {
    text += fmt::format("; {} x {} dots is now {} x {}", difference.before.width, difference.before.height,
                        difference.after.width, difference.after.height);
  }
  return text;
}

}  // namespace

Snapshot take_snapshot(std::string printer, const Preview& paper, std::uint64_t bytes) {
  Snapshot snapshot{.printer = std::move(printer), .bytes = bytes, .png = paper.png()};
  for (const Preview::Action& action : paper.actions)
    snapshot.actions.push_back(fmt::format("{} at row {}", action.what, action.y));
  std::istringstream lines(paper.outline);
  for (std::string line; std::getline(lines, line);) snapshot.outline.push_back(line);
  return snapshot;
}

std::optional<Snapshot> read_snapshot(const std::filesystem::path& name) {
  const std::string path = name.string() + ".json";
  std::error_code unknown;
  if (!std::filesystem::exists(path, unknown) && !unknown) return std::nullopt;
  const Json json = parse(path);
  if (const auto format = member<std::uint64_t>(json, "format", path); format != kFormat) {
    throw Failure({.file = path,
                   .message = fmt::format("this snapshot has format {}, and this Platen reads {}", format, kFormat),
                   .hints = {"use the Platen that wrote it, or a later one"}});
  }
  return Snapshot{.printer = member<std::string>(json, "printer", path),
                  .bytes = member<std::uint64_t>(json, "bytes", path),
                  .actions = member<std::vector<std::string>>(json, "actions", path),
                  .outline = member<std::vector<std::string>>(json, "outline", path),
                  .png = read_whole(name.string() + ".png")};
}

void write_snapshot(const std::filesystem::path& name, const Snapshot& snapshot) {
  const Json json{{"format", kFormat},
                  {"printer", snapshot.printer},
                  {"bytes", snapshot.bytes},
                  {"actions", snapshot.actions},
                  {"outline", snapshot.outline}};
  // The picture first: a snapshot exists once its JSON does.
  write_file(name.string() + ".png", snapshot.png);
  write_file(name.string() + ".json", dump(json, 2) + '\n');
}

void remove_snapshot(const std::filesystem::path& name) {
  std::error_code error;
  for (const char* ending : {".json", ".png"}) {
    std::filesystem::remove(name.string() + ending, error);
    if (error) throw Failure({.file = name.string() + ending, .message = "cannot remove it: " + error.message()});
  }
  std::filesystem::remove(name.parent_path(), error);  // Only an empty folder goes.
}

SnapshotChanges compare_snapshots(const std::filesystem::path& name, const Snapshot& before, const Snapshot& after) {
  SnapshotChanges changes;
  if (before.png != after.png) {
    PictureDifference difference = need(compare_pictures(before.png, after.png, name.string() + ".png"));
    if (!difference.same()) {
      changes.descriptions.push_back(describe_paper(difference));
      changes.difference_png = std::move(difference.png);
    }
  }
  if (before.actions != after.actions) changes.descriptions.push_back(describe_actions(before.actions, after.actions));
  if (before.bytes != after.bytes) {
    changes.descriptions.push_back(fmt::format("size: {} bytes is now {} ({:+})", before.bytes, after.bytes,
                                               static_cast<std::int64_t>(after.bytes - before.bytes)));
  }
  return changes;
}

}  // namespace platen::cli

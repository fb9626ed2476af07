#pragma once

#include <string>
#include <string_view>

#include "targets/languages/dymo/facts/model.h"

/// The commands that Platen sends, as the LabelWriter 450 Series Technical Reference gives them.
namespace platen::targets::dymo {

// What the bytes are spent on.
inline constexpr std::string_view kRunRows = "rows of runs";
inline constexpr std::string_view kPlainRows = "plain rows";
inline constexpr std::string_view kWindows = "row widths";
inline constexpr std::string_view kFeeds = "feeds";
inline constexpr std::string_view kSettings = "settings";

inline constexpr char kEscape = 0x1B;
inline constexpr char kPlainRow = 0x16;  ///< SYN.
inline constexpr char kRunRow = 0x17;    ///< ETB.

inline constexpr int kLongestRun = 128;
inline constexpr int kLongestSkip = 255;
/// The size of ESC B, and of ESC D.
inline constexpr int kWindowCommandBytes = 3;

inline constexpr std::string_view kSquareDots = "\x1By";
inline constexpr std::string_view kTextSpeed = "\x1Bh";
inline constexpr std::string_view kShortFormFeed = "\x1BG";
inline constexpr std::string_view kFormFeed = "\x1B\x45";

/// More ESC than a row can hold, which ends any that a broken job left open; then ESC @.
inline std::string reset(const Model& model) { return std::string(model.head_bytes() + 1, kEscape) + "\x1B@"; }

/// ESC c, d, e or g.
inline std::string density(int darkness) { return {kEscape, "cdeg"[darkness - 1]}; }

/// ESC q.
inline std::string select_roll(Side side) {
  return {kEscape, 'q', side == Side::Left ? '1' : side == Side::Right ? '2' : '0'};
}

/// ESC L. Its high byte comes first.
inline std::string label_length(int rows) {
  return {kEscape, 'L', static_cast<char>(rows >> 8), static_cast<char>(rows)};
}

/// ESC B.
inline std::string dot_tab(int bytes) { return {kEscape, 'B', static_cast<char>(bytes)}; }
/// ESC D.
inline std::string bytes_per_line(int bytes) { return {kEscape, 'D', static_cast<char>(bytes)}; }
/// ESC f.
inline std::string skip_lines(int rows) { return {kEscape, 'f', 1, static_cast<char>(rows)}; }

}  // namespace platen::targets::dymo

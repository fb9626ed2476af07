#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>

#include "core/units.h"
#include "platen/label_options.hpp"

/// The commands that Platen sends, as the EPL Programming Guide gives them.
namespace platen::targets::epl2 {

/// Ends whatever line another program has left open.
inline constexpr std::string_view kStart = "\n";
inline constexpr std::string_view kClear = "N\n";

/// The printer centres this width under its head.
inline std::string label_width(int dots) { return fmt::format("q{}\n", dots); }
inline std::string length_with_gap(int rows, int gap) { return fmt::format("Q{},{}\n", rows, gap); }
inline std::string length_with_mark(int rows, int mark) { return fmt::format("Q{},B{}+0\n", rows, mark); }
/// On continuous stock a label ends with its drawing, and `rows` are fed after that.
inline std::string continuous_feed(int rows) { return fmt::format("Q{},0\n", rows); }

inline std::string density(int darkness) { return fmt::format("D{}\n", darkness); }
inline std::string speed(int step) { return fmt::format("S{}\n", step); }

/// It replaces all the hardware options, among which is printing without a ribbon.
inline std::string hardware_options(Finish finish, bool direct_thermal) {
  const std::string_view finisher = finish == Finish::Cut ? "C" : finish == Finish::Peel ? "P" : "";
  return fmt::format("O{}{}\n", finisher, !direct_thermal ? "" : finisher.empty() ? "D" : ",D");
}

inline std::string graphic(Rect area, std::string_view rows) {
  return fmt::format("GW{},{},{},{},{}\n", area.x, area.y, area.width / 8, area.height, rows);
}

inline std::string black_line(Rect box) { return fmt::format("LO{},{},{},{}\n", box.x, box.y, box.width, box.height); }
inline std::string print(int labels) { return fmt::format("P{}\n", labels); }

}  // namespace platen::targets::epl2

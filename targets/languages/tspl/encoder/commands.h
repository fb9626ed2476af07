#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>

#include "core/units.h"
#include "platen/label_options.hpp"
#include "targets/languages/tspl/facts/model.h"

/// The commands that Platen sends, as the TSPL/TSPL2 Programming Manual gives them.
namespace platen::targets::tspl {

/// Undoes a turned or mirrored label and a moved origin, which the printer keeps from job to job.
inline constexpr std::string_view kReset = "DIRECTION 0,0\r\nREFERENCE 0,0\r\n";
inline constexpr std::string_view kClear = "CLS\r\n";

/// With one decimal at most.
inline std::string millimetres(double length) {
  const int tenths = to_dots(10 * length);
  return tenths % 10 == 0 ? fmt::format("{} mm", tenths / 10) : fmt::format("{}.{} mm", tenths / 10, tenths % 10);
}

inline std::string label_size(int width, int rows, const Model& model) {
  if (model.size_in_dots) return fmt::format("SIZE {} dot,{} dot\r\n", width, rows);
  return fmt::format("SIZE {},{}\r\n", millimetres(width / model.pitch.x_dots_per_mm),
                     millimetres(rows / model.pitch.y_dots_per_mm));
}

/// A gap of nothing means continuous stock.
inline std::string media_sensing(Sensing sensing, double gap_mm) {
  constexpr double kShortest = 0.1;
  const double length = sensing == Sensing::Continuous ? 0 : gap_mm < kShortest ? kShortest : gap_mm;
  return fmt::format("{} {},0 mm\r\n", sensing == Sensing::Mark ? "BLINE" : "GAP", millimetres(length));
}

inline std::string density(int darkness) { return fmt::format("DENSITY {}\r\n", darkness); }
inline std::string speed(int inches_a_second) { return fmt::format("SPEED {}\r\n", inches_a_second); }

/// The peeler and the cutter are switched apart, and stay so when the power is off.
inline std::string_view finishing(Finish finish) {
  if (finish == Finish::Peel) return "SET CUTTER OFF\r\nSET PEEL ON\r\n";
  if (finish == Finish::Cut) return "SET PEEL OFF\r\nSET CUTTER 1\r\n";
  return "SET CUTTER OFF\r\nSET PEEL OFF\r\nSET TEAR ON\r\n";
}

/// In mode 1, which adds ink, as the printers' own drivers do.
inline std::string bitmap(Rect area, std::string_view rows) {
  return fmt::format("BITMAP {},{},{},{},1,{}\r\n", area.x, area.y, area.width / 8, area.height, rows);
}

inline std::string bar(Rect box) { return fmt::format("BAR {},{},{},{}\r\n", box.x, box.y, box.width, box.height); }
inline std::string erase(Rect box) { return fmt::format("ERASE {},{},{},{}\r\n", box.x, box.y, box.width, box.height); }
inline std::string print(int labels) { return fmt::format("PRINT {}\r\n", labels); }

// Without "F," a file is in RAM.
inline std::string download(std::string_view name, std::string_view file) {
  return fmt::format("DOWNLOAD \"{}.BMP\",{},{}\r\n", name, file.size(), file);
}

inline std::string put_bmp(std::string_view name, Rect area) {
  return fmt::format("PUTBMP {},{},\"{}.BMP\"\r\n", area.x, area.y, name);
}

inline std::string kill_file(std::string_view name) { return fmt::format("KILL \"{}.BMP\"\r\n", name); }

}  // namespace platen::targets::tspl

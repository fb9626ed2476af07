#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <string_view>

#include "platen/label_options.hpp"
#include "targets/languages/zpl/encoder/graphic.h"

/// The commands that Platen sends, as the ZPL II Programming Guide gives them.
namespace platen::targets::zpl {

inline constexpr std::string_view kStartFormat = "^XA";
inline constexpr std::string_view kEndFormat = "^XZ\n";

/// Undoes what another program may have left: other units, half density, turned or right-justified fields, a kept
/// bitmap, a moved origin, and a turned, mirrored or reversed label. The owner's calibration is not among these.
inline std::string reset(const Model& model) {
  return fmt::format("^MUd^JMA^FWN,0{}^LH0,0^PON^PMN^LRN", model.may_keep_bitmap ? "^MCY" : "");
}

/// The printer adds ^MD to ~SD, so what an earlier job left of that is taken away.
inline std::string calibration(const LabelOptions& options) {
  std::string text;
  if (options.darkness) text += fmt::format("~SD{:02}^MD0", *options.darkness);
  if (options.speed) text += fmt::format("^PR{}", *options.speed);
  if (options.sensing) text += fmt::format("^MN{}", "YMN"[static_cast<int>(*options.sensing)]);
  if (options.finish) text += fmt::format("^MM{}", "TPC"[static_cast<int>(*options.finish)]);
  return text;
}

/// A format without a field feeds nothing, so a blank label gets eight white dots.
inline constexpr std::string_view kBlankField = "^FO0,0^GFA,1,1,1,00^FS";

inline std::string print_width(int dots) { return fmt::format("^PW{}", dots); }
inline std::string label_length(int rows) { return fmt::format("^LL{}", rows); }
inline std::string print_quantity(int labels) { return fmt::format("^PQ{}", labels); }

inline std::string graphic_field(const Graphic& graphic) {
  return fmt::format("^FO{0},{1}^GFA,{2},{2},{3},{4}^FS", graphic.x, graphic.y, graphic.bytes, graphic.row_bytes,
                     graphic.data);
}

/// A border as thick as the shorter side fills the box.
inline std::string solid_box(Rect box, Ink ink = Ink::Black) {
  return fmt::format("^FO{},{}^GB{},{},{}{}^FS", box.x, box.y, box.width, box.height, std::min(box.width, box.height),
                     ink == Ink::White ? ",W" : "");
}

// R: is the printer's RAM.
inline std::string download_graphic(std::string_view name, const Graphic& graphic) {
  return fmt::format("~DGR:{}.GRF,{},{},{}", name, graphic.bytes, graphic.row_bytes, graphic.data);
}

inline std::string recall_graphic(std::string_view name, const Graphic& graphic) {
  return fmt::format("^FO{},{}^XGR:{}.GRF,1,1^FS", graphic.x, graphic.y, name);
}

inline std::string delete_graphic(std::string_view name) { return fmt::format("^IDR:{}.GRF^FS", name); }

}  // namespace platen::targets::zpl

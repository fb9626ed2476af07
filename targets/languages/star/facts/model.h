#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "layout/page.h"
#include "targets/profile/code_page.h"
#include "targets/profile/profile.h"

namespace platen::targets::star {

/// The widest picture that StarPRNT takes.
inline constexpr int kMostWidth = 1024;
/// The cell of font A on a thermal model, and so of a tile. A strip is as tall.
inline constexpr layout::CellSize kFontA{12, 24};
/// The codes that can hold a tile: those of ASCII, but for the space.
inline constexpr int kMostSlots = '~' - ' ';
/// The only pulse of the second drawer, and the first one's until another is set.
inline constexpr int kUsualPulseMs = 200;

enum class Dialect : std::uint8_t {
  Graphic,   ///< Raster mode, and no text.
  Line,      ///< Lines of text and strips, and raster mode.
  StarPrnt,  ///< The same lines, and bands in place of raster mode.
  Impact,    ///< Lines of nine pins, in black and red.
};

enum class Drawer : std::uint8_t {
  None,
  Fixed,  ///< It is not known to take a length for the pulse.
  Timed,
};

/// One Star printer. docs/star.md explains the keys.
struct Model : Hardware {
  Dialect dialect = Dialect::Graphic;
  bool strips = false;
  bool exact_feeds = false;
  int band_rows = 256;
  int tile_slots = 0;
  std::vector<layout::CellSize> fonts;
  std::vector<CodePage> code_pages;
  bool red = false;
  double tear_bar_mm = 0;
  Drawer drawer = Drawer::None;
  int buzzer_terminal = 0;
  bool has_status = false;
  std::vector<std::string> names;

  bool has_lines() const { return dialect != Dialect::Graphic; }
  bool has_raster_mode() const { return dialect == Dialect::Graphic || dialect == Dialect::Line; }
  bool is_impact() const { return dialect == Dialect::Impact; }
  int largest_scale() const { return is_impact() ? 2 : 6; }
};

}  // namespace platen::targets::star

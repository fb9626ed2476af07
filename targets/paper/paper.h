#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/planes.h"
#include "layout/page.h"
#include "platen/label_options.hpp"

namespace platen::targets {

/// A character of the printer's own font. Its shape is the printer's affair, so it leaves no dots on the Paper.
struct ResidentCell {
  Rect box;  ///< Scaled, without the spacing after it.
  char32_t character = 0;
  bool bold = false;
  bool underline = false;
  bool invert = false;
  bool sideways = false;  ///< Turned clockwise.
  bool upside_down = false;
  int ink = kBlackInk;
  bool operator==(const ResidentCell&) const = default;
};

struct Pdf417Shape {
  int columns = 1;
  int rows = 0;  ///< 0: as many as the data needs.
  int level = 0;
  bool truncated = false;
};

/// A barcode or 2D symbol that the printer drew itself. It leaves no dots either.
struct ResidentSymbol {
  Rect box;
  layout::Symbology type = layout::Symbology::Code128;
  std::string data;  ///< What a scanner would read.
  int module = 0;
  char level = 'M';
  bool upside_down = false;
  bool sideways = false;  ///< Turned clockwise.
  /// Set if the program has settled it. Each row of such a symbol is measured as one module tall.
  std::optional<Pdf417Shape> pdf417;
};

struct PaperEvent {
  enum class Kind { Cut, Drawer, Beep, LabelFeed };
  Kind kind = Kind::Cut;
  int y = 0;                  ///< Rows printed or fed before it.
  bool feeds_itself = false;  ///< Cut: it first fed row `y` to the blade, which adds no rows to the Paper.
  int pin = 0;                ///< Drawer: 2 or 5.
  int milliseconds = 0;       ///< Drawer: the pulse.
  int count = 0;              ///< Beep. LabelFeed: the further copies that were folded into this label.
};

/// Rows that one command put out.
struct PaperBand {
  int y = 0;
  int height = 0;
  std::size_t end_offset = 0;  ///< The program byte after that command.
};

/// What a virtual printer did.
struct Paper {
  Planes dots;
  std::vector<PaperEvent> events;
  std::vector<PaperBand> bands;
  std::vector<ResidentCell> cells;  ///< Spaces only where they show: underlined. A reversed space is black dots.
  std::vector<ResidentSymbol> symbols;
  LabelOptions settings;  ///< Those of the owner's settings that the program changed.
};

}  // namespace platen::targets

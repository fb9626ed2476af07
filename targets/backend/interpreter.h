#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "platen/label_options.hpp"
#include "targets/paper/paper.h"

namespace platen::targets {

struct PrinterOptions {
  int expected_rows = 0;  ///< Paper to set aside at the start. It may grow by limits::kPaperRows beyond this.
  /// The size in modules of a 2D symbol or a DataBar, whose `box` is not yet set; 0 x 0 if its data does not fit.
  /// Without it, strict printing refuses such symbols and reading estimates their size.
  std::function<layout::CellSize(const ResidentSymbol&)> measure_symbol;
  /// A program that the printer has run before. Only the pictures that it stored for good have lasted.
  std::string_view earlier;
  /// What the job was asked to set. Verifying demands that Paper::settings equals it.
  LabelOptions label;
  /// A label that the printer repeats by its own count is put on the paper once, with the count in its label feed.
  bool folds_copies = false;
};

/// One command, or a stretch of text, as `decode` lists it.
struct DecodedCommand {
  std::size_t offset = 0;
  std::size_t size = 0;
  std::string_view name;  ///< As in the manuals; or "text", "unknown" or "unread". It lasts for ever.
  std::string description;
  std::optional<std::string> problem;  ///< What the model would choke on.
};

/// How the rows of a PaperBand were printed.
struct BandMethod {
  std::string_view kind;   ///< "tiles", "strip", "raster", "resident" or "feed".
  std::string_view label;  ///< The commands, in a few words.
};

/// A model's firmware, written from its manual and with no code of the encoder's. It prints one program on a Roll and
/// reports to a Judge, which decides whether a fault ends the printing. No bytes may make it crash or hang.
class Interpreter {
 public:
  virtual ~Interpreter() = default;

  /// The name and description of the command at `offset`, which is about to be obeyed.
  virtual DecodedCommand describe(std::string_view program, std::size_t offset) = 0;
  /// Obeys the command at `offset`. It first moves `offset` past the command, since the Roll may throw PaperFull.
  virtual void obey(std::string_view program, std::size_t& offset) = 0;
  /// Judges the state that the program leaves behind.
  virtual void finish() = 0;
};

}  // namespace platen::targets

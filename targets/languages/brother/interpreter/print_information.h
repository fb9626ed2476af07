#pragma once

#include <cstdint>

#include "core/label_stock.h"
#include "targets/languages/brother/interpreter/splitter.h"

namespace platen::targets::brother::interpreter {

/// What ESC i z says of a page.
struct PrintInformation {
  explicit PrintInformation(const Command& command)
      : checks_type((command.byte(0) & 0x02) != 0),
        checks_width((command.byte(0) & 0x04) != 0),
        checks_length((command.byte(0) & 0x08) != 0),
        is_die_cut(command.byte(1) == 0x0B),
        width_mm(command.byte(2)),
        length_mm(command.byte(3)),
        rows(command.number(4, 4)),
        is_first(command.byte(8) == 0) {}

  /// Whether a printer that holds `loaded` would print the page.
  bool suits(const LabelStock& loaded) const {
    return (!checks_type || is_die_cut == loaded.is_die_cut()) && (!checks_width || width_mm == loaded.width_mm) &&
           (!checks_length || length_mm == loaded.length_mm);
  }

  bool checks_type;
  bool checks_width;
  bool checks_length;
  bool is_die_cut;
  int width_mm;
  int length_mm;
  std::int64_t rows;
  bool is_first;
};

/// Of the parameter of ESC i K.
inline constexpr int kTwoColours = 0x01;

}  // namespace platen::targets::brother::interpreter

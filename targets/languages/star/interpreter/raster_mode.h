#pragma once

#include <optional>

#include "targets/languages/star/interpreter/mechanism.h"
#include "targets/languages/star/interpreter/splitter.h"

namespace platen::targets::star::interpreter {

/// Raster mode, as the Graphic Mode specifications give it. The image buffer is the Roll's pending line.
class RasterMode {
 public:
  explicit RasterMode(Mechanism& mechanism) : mechanism_(mechanism), judge_(mechanism.judge) {}

  /// `was_inside`: raster mode had been entered before this command.
  void obey(const Command& command, bool was_inside);
  /// Drops the rows and the settings.
  void reset();

 private:
  struct Settings {
    bool is_continuous = false;
    int left = 0;
    int right = 0;  ///< Dots from the right edge.
    std::optional<int> document_end;
    std::optional<int> page_end;
    std::optional<int> forced_end;
  };

  bool holds_rows() const { return mechanism_.roll.line_height() > 0; }
  std::optional<int> number_in(const Command& command);
  void clear();
  void set(const Command& command, int value);
  bool takes_end_mode(int mode);
  void add_row(const Command& command);
  void skip(int rows);
  void end(std::optional<int> mode);

  Mechanism& mechanism_;
  Judge& judge_;
  Settings settings_;
  bool was_reset_ = false;
  int y_ = 0;
  int rows_sent_ = 0;  ///< Down to the last that had data.
};

}  // namespace platen::targets::star::interpreter

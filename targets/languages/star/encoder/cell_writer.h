#pragma once

#include <span>
#include <string>

#include "targets/languages/star/planner/plan.h"

namespace platen::targets::star {

/// Writes lines of characters and tiles after a reset, and keeps track of the modes that they need. What a memory
/// switch decides is set before its first use.
class CellWriter {
 public:
  explicit CellWriter(const Model& model) : model_(model) {}

  /// For a line that is still empty. It is left pending.
  std::string line(std::span<const Cell> cells, int down, bool small);
  /// Turns off enlargement and every style, and selects a ribbon's colour.
  std::string plain_style(bool red = false);
  /// The same, and the tiles, for whatever follows the run.
  std::string back_to_plain();

 private:
  void select_font(bool small);
  void select_set(const Cell& cell);
  void set_size(int across, int down);
  void set_style(const Cell& like);
  void move(int from, int to, int space);

  const Model& model_;
  std::string out_;
  int font_ = -1;
  int code_page_ = -1;
  bool has_ascii_ = false;
  bool has_tiles_ = false;
  int across_ = 1;
  int down_ = 1;
  bool bold_ = false;
  bool underline_ = false;
  bool highlight_ = false;
};

}  // namespace platen::targets::star

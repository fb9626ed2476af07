#pragma once

#include <cstddef>
#include <stdexcept>
#include <vector>

#include "targets/paper/paper.h"

namespace platen::targets {

/// The paper would pass one of the limits.
class PaperFull : public std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The paper under the head. The pending line is drawn straight onto the rows that it will occupy, and moved in the
/// rare cases that call for it, so that a cell is usually written once. Anything that adds to it may throw PaperFull.
class Roll {
 public:
  /// A line that has been taken off the roll. Its rows count from its top.
  struct Line {
    Planes dots;
    std::vector<ResidentCell> cells;
    int baseline = 0;
  };

  Roll(int width, int inks, int expected_rows);

  Bitmap& dots(int ink = 0) { return paper_.dots[ink]; }
  LabelOptions& settings() { return paper_.settings; }
  /// The pending line's top.
  int y() const { return y_; }
  /// 0 while nothing is on it.
  int line_height() const { return line_height_; }

  /// Makes the line hold something `height` rows tall with `baseline` rows above the line's baseline; gives its top.
  int make_room(int height, int baseline) {
    return height == line_height_ && baseline == baseline_ ? y_ : grow_line(height, baseline);
  }
  void add(const ResidentCell& cell);
  void add(ResidentSymbol symbol);
  /// Charges for work that may use no paper, so that it too has a limit.
  void count_text(std::size_t bytes);
  void move_line(int right, int down);
  /// Turns the line upside down about the middle of the head.
  void turn_line();
  void discard_line();
  /// Prints the line and leaves the paper where it is, as an impact head can.
  void strike_line();
  Line take_line();
  /// Prints the line and advances by `rows`, or by the line's height if that is more.
  void feed(int rows, std::size_t end_offset);

  void record(PaperEvent event);
  /// Whether anything printed since the last cut that fed by itself lies within `rows` of the head.
  bool has_print_within(int rows) const;
  /// Whether the paper has not moved since a label feed.
  bool at_label_top() const { return label_top_ == y_; }

  /// Drops the pending line.
  Paper tear_off();

 private:
  int grow_line(int height, int baseline);
  void reach(int rows);
  Rect line_box() const { return {0, y_, paper_.dots.width(), line_height_}; }

  Paper paper_;
  int most_rows_;
  int y_ = 0;
  int line_height_ = 0;
  int baseline_ = 0;
  std::size_t printed_cells_ = 0;  ///< The cells after these are on the pending line.
  std::size_t text_bytes_ = 0;
  int resident_bottom_ = 0;  ///< The row below the last printed cell or symbol.
  int cleared_ = 0;          ///< The rows above this have been fed past the blade.
  int label_top_ = -1;
};

}  // namespace platen::targets

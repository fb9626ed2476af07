#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "core/bitmap.h"
#include "targets/paper/judge.h"
#include "targets/paper/roll.h"

namespace platen::targets::label {

/// The most that a position or a size may be in any of the languages, in dots.
inline constexpr int kLargestPlace = 65535;

/// The settings that shape a printed label. They outlive it.
struct LabelShape {
  int width = 0;   ///< 0 until it is set: the whole head.
  int length = 0;  ///< 0: as far as the drawing reaches, and then `feed` blank rows.
  int feed = 0;
  bool upside_down = false;
  bool mirrored = false;
};

/// The printer's image, in which commands build up a label. It also keeps the account of work: a few bytes can ask for
/// megabytes of drawing and use no paper, so the Roll's limit is not enough. Anything may throw PaperFull.
class Canvas {
 public:
  /// For `folds_copies`, see PrinterOptions.
  Canvas(Roll& roll, Judge& judge, bool folds_copies)
      : roll_(roll), judge_(judge), folds_copies_(folds_copies), dots_(roll.dots().width(), 0) {}

  LabelShape shape;

  /// Counts bytes that are about to be unpacked or painted.
  void charge(std::int64_t bytes);

  /// Strict printing refuses white dots over earlier ink, since not every printer is known to leave that.
  void draw(const Bitmap& graphic, int x, int y, Ink ink);
  void fill(Rect area, Ink ink);
  /// A frame whose `border` lies inside `box`.
  void frame(Rect box, int border, Ink ink);
  /// Clears what of `area` is on the label.
  void wipe(Rect area);
  /// Notes something that is not drawn, for which the label is still fed.
  void reach(int rows);

  /// Whether nothing has been drawn since `clear`.
  bool is_clear() const { return dots_.height() == 0; }
  void clear() { dots_.set_height(0); }
  void print(std::int64_t quantity, std::size_t end_offset);

 private:
  int width() const { return shape.width > 0 ? shape.width : dots_.width(); }
  void judge_place(Rect ink);
  Bitmap finished_label(int rows) const;

  Roll& roll_;
  Judge& judge_;
  bool folds_copies_;
  Bitmap dots_;  ///< It has no rows until something is drawn.
  std::int64_t work_ = 0;
};

/// The picture in `rows` of `row_bytes` each, with 0 for black. A last row that is not whole is left out.
Bitmap from_negative(std::string_view rows, int row_bytes);

}  // namespace platen::targets::label

#pragma once

#include <string>

#include "core/bitmap.h"

namespace platen::targets::dymo {

/// The bytes of the head that a row's data covers: ESC B and ESC D.
struct Window {
  int first = -1;
  int bytes = -1;

  int end() const { return first + bytes; }
  bool operator==(const Window&) const = default;
};

/// One row that has ink, and what it costs in a window that holds the ink.
class Row {
 public:
  Row(const Bitmap& dots, int y);

  int y() const { return y_; }
  Window tightest() const { return {left_ / 8, (right_ + 7) / 8 - left_ / 8}; }
  bool fits(Window window) const { return 8 * window.first <= left_ && right_ <= 8 * window.end(); }

  bool is_shorter_as_runs(Window window) const { return run_count(window) < window.bytes; }
  /// Of the shorter form, with its command byte.
  int size(Window window) const { return 1 + (is_shorter_as_runs(window) ? run_count(window) : window.bytes); }
  /// What follows ETB.
  std::string runs(Window window) const;

 private:
  int run_count(Window window) const;

  int y_;
  int left_ = 0;  ///< The ink lies from here up to `right_`.
  int right_ = 0;
  std::string inner_runs_;
};

}  // namespace platen::targets::dymo

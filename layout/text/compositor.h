#pragma once

#include <forward_list>

#include "layout/text/broken_word.h"
#include "layout/text/line_breaker.h"
#include "layout/text/text_shaper.h"

namespace platen::layout {

/// Sets shaped text in lines: wraps, cuts short or shrinks it, puts each line in visual order and aligns it.
class Compositor {
 public:
  Compositor(const DocumentContext& context, StyleBook& styles, TextShaper& shaper, TextStore& store)
      : context_(context), styles_(styles), shaper_(shaper), store_(store) {}

  /// Fills in the lines and the height of `text`. `room.height` may be kOpen; only shrinking heeds it.
  void set(Text& text, Size room, Align align);

 private:
  struct Outcome {
    bool cut_short = false;
    bool broke_word = false;
    bool too_narrow = false;
    bool too_tall = false;  ///< Known only after shrinking.
    BrokenWord worst_broken;
  };

  Outcome set_lines(Text& text, int room, int most_lines, Align align);
  Outcome shrink(Text& text, Size room, Align align, int least_em);
  int least_em_of(const Text& text);
  void reshape(Text& text, double scale);
  void report_broken(const Text& text, const BrokenWord& broken);

  void add_line(Text& text, LineCut cut, std::string_view ending, int room, Align align);
  void gather_pieces(const Text& text, LineCut cut, Line& line);
  void justify(LineCut& cut, int room, int step);
  void order_pieces(Line& line);
  void add_leader(const Text& text, Line& line, int room);
  void fit_height(Text& text, Line& line) const;

  const DocumentContext& context_;
  StyleBook& styles_;
  TextShaper& shaper_;
  TextStore& store_;
  std::forward_list<TextStyle> least_styles_;  ///< The StyleBook points to them.
};

}  // namespace platen::layout

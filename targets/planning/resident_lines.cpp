#include "targets/planning/resident_lines.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "targets/planning/ink_mask.h"

namespace platen::targets {
namespace {

bool has_style(const layout::ResidentStyle& style, const layout::ResidentFont& font) {
  return (!style.bold || font.bold) && (!style.invert || font.reverse) &&
         (!style.underline || (!style.invert && font.underline));
}

/// The printer's character takes the whole cell, so nothing else may have ink there.
bool is_alone_in_cell(const layout::PlacedGlyph& glyph, const layout::ResidentStyle& style, const InkMask& ink) {
  if (style.invert || style.underline) return true;
  return ink.next_ink(glyph.x) >= glyph.ink_left && ink.next_ink(glyph.ink_right) >= glyph.x + glyph.advance;
}

InkMask ink_of_rows(const Planes& dots, int top, int rows) {
  if (dots.inks() == 1) return {dots.black(), top, rows};
  return {dots.cropped({0, top, dots.width(), rows}).merged(), 0, rows};
}

class LineBuilder {
 public:
  LineBuilder(const layout::Page& page, int top, int rows, int cell_width)
      : page_(page), top_(top), rows_(rows), cell_width_(cell_width), ink_(ink_of_rows(page.dots, top, rows)) {}

  std::vector<Cell> take_cells() { return std::move(cells_); }
  bool empty() const { return cells_.empty(); }

  void add(const layout::GlyphRun& run, CodePages& code_pages, const WideRule& allows_wide) {
    const layout::ResidentStyle& style = run.resident;
    const int span = cell_width_ * style.across;
    const auto add_cell = [&](int x, char32_t character, bool wide) {
      cells_.push_back({.character = character,
                        .x = static_cast<std::int16_t>(x),
                        .invert = style.invert,
                        .bold = style.bold,
                        .underline = style.underline,
                        .across = static_cast<std::uint8_t>(style.across),
                        .wide = wide,
                        .ink = static_cast<std::uint8_t>(run.ink)});
    };
    int end = kNoInk;
    const Slice glyphs{run.first_glyph, run.glyph_count};
    for (const layout::PlacedGlyph& glyph : glyphs.of(page_.glyphs)) {
      for (; style.underline && end + span <= glyph.x; end += span) add_cell(end, U' ', false);
      end = glyph.x + glyph.advance;
      const int columns = code_pages.columns(glyph.character);
      if (columns == 0 || glyph.advance != columns * span || glyph.x < 0 || end > page_.dots.width()) continue;
      if ((columns == 1 || (allows_wide && allows_wide(style))) && is_alone_in_cell(glyph, style, ink_))
        add_cell(glyph.x, glyph.character, columns == 2);
    }
  }

  /// Sorts the cells, and carries the black ground of reversed ones outward with reversed spaces.
  void finish() {
    std::ranges::stable_sort(cells_, {}, &Cell::x);
    const std::size_t count = cells_.size();
    int done = 0;
    for (std::size_t index = 0; index < count; ++index) {
      const Cell cell = cells_[index];
      if (cell.invert) spread_ground(cell, cell.x, done, -1);
      done = right_of(cell);
      if (cell.invert)
        done = spread_ground(cell, done, index + 1 < count ? cells_[index + 1].x : page_.dots.width(), 1);
    }
    if (cells_.size() > count) std::ranges::stable_sort(cells_, {}, &Cell::x);
  }

  bool cells_overlap() const {
    return std::ranges::adjacent_find(
               cells_, [&](const Cell& cell, const Cell& next) { return next.x < right_of(cell); }) != cells_.end();
  }

  bool holds_all_ink() const {
    int end = 0;
    for (const Cell& cell : cells_) {
      if (cell.x > end && ink_.next_ink(end) < cell.x) return false;
      end = right_of(cell);
    }
    return ink_.next_ink(end) == kNoInk;
  }

 private:
  int right_of(const Cell& cell) const { return cell.x + cell_width_ * cell.columns(); }

  bool is_black(int left, int right) const {
    for (int y = top_; y < top_ + rows_; ++y) {
      for (int x = left; x < right; ++x) {
        if (!page_.dots.black().get(x, y)) return false;
      }
    }
    return true;
  }

  /// Adds spaces as wide as `like`, then narrow ones, from `edge` toward `limit`. Returns where they end.
  int spread_ground(const Cell& like, int edge, int limit, int direction) {
    for (const std::uint8_t across : {like.across, std::uint8_t{1}}) {
      for (;;) {
        const int next = edge + direction * cell_width_ * across;
        const int left = std::min(edge, next);
        if (direction * (limit - next) < 0 || !is_black(left, std::max(edge, next))) break;
        cells_.push_back({.character = U' ',
                          .x = static_cast<std::int16_t>(left),
                          .invert = true,
                          .bold = like.bold,
                          .across = across});
        edge = next;
      }
    }
    return edge;
  }

  const layout::Page& page_;
  int top_;
  int rows_;
  int cell_width_;
  InkMask ink_;
  std::vector<Cell> cells_;
};

}  // namespace

std::vector<ResidentLine> resident_lines(const layout::Page& page, const layout::ResidentFont& font,
                                         CodePages& code_pages, const WideRule& allows_wide) {
  std::map<std::tuple<int, int, bool>, std::vector<const layout::GlyphRun*>> runs_by_place;
  for (const layout::GlyphRun& run : page.runs) {
    const layout::ResidentStyle& style = run.resident;
    if (style.scale > 0 && has_style(style, font)) runs_by_place[{style.top, style.scale, style.small}].push_back(&run);
  }
  std::vector<ResidentLine> lines;
  for (const auto& [place, runs] : runs_by_place) {
    const auto [top, down, small] = place;
    const layout::CellSize cell = small ? font.small_cell : font.cell;
    const int rows = cell.height * down;
    if (rows == 0 || top < 0 || top + rows > page.dots.height()) continue;
    LineBuilder line(page, top, rows, cell.width);
    for (const layout::GlyphRun* run : runs) line.add(*run, code_pages, allows_wide);
    line.finish();
    if (line.empty() || line.cells_overlap()) continue;
    lines.push_back({.top = top,
                     .rows = rows,
                     .down = down,
                     .small = small,
                     .cell_width = cell.width,
                     .runs = static_cast<int>(runs.size()),
                     .holds_all_ink = line.holds_all_ink(),
                     .cells = line.take_cells()});
  }
  return lines;
}

}  // namespace platen::targets

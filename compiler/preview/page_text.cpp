#include "compiler/preview/page_text.h"

#include <algorithm>
#include <span>
#include <vector>

#include "core/utf8.h"

namespace platen::preview {
namespace {

using Line = const layout::TextLine*;
constexpr int kColumnDots = 12;

/// Whether each line's middle lies within the other's height.
bool side_by_side(Line a, Line b) {
  const auto holds_middle = [](const Rect& box, const Rect& other) {
    const int middle = other.y + other.height / 2;
    return box.y <= middle && middle < box.bottom();
  };
  const bool apart = a->box.right() <= b->box.x || b->box.right() <= a->box.x;
  return apart && (a->baseline == b->baseline || holds_middle(a->box, b->box) || holds_middle(b->box, a->box));
}

std::string row_text(const layout::Page& page, std::span<Line> row, int column_dots) {
  std::string out;
  std::ranges::sort(row);
  const bool placed =
      row.front()->rotation == 0 && std::ranges::is_sorted(row, {}, [](Line line) { return line->box.x; });
  int column = 0;
  for (const Line line : row) {
    const std::string_view text = std::string_view(page.text).substr(line->text_start, line->text_size);
    if (text.empty()) continue;
    const int spaces = std::max(placed ? line->box.x / column_dots - column : 0, column > 0 ? 1 : 0);
    out.append(spaces, ' ').append(text);
    column += spaces + utf8::columns(text);
  }
  return out;
}

/// Lines that are turned alike, as they lie when they are turned back.
std::vector<layout::TextLine> upright(std::span<const layout::TextLine> lines) {
  std::vector<layout::TextLine> result(lines.begin(), lines.end());
  for (layout::TextLine& line : result) {
    for (int turned = line.rotation; turned > 0; turned -= 90) {
      line.box = {line.box.y, -line.box.right(), line.box.height, line.box.width};
      line.baseline = line.box.bottom();
    }
  }
  return result;
}

void append_text_rows(std::vector<TextRow>& out, const layout::Page& page, std::span<const layout::TextLine> turned,
                      int column_dots) {
  const int top = std::ranges::min(turned, {}, [](const layout::TextLine& line) { return line.box.y; }).box.y;
  const std::vector<layout::TextLine> lines = upright(turned);
  std::vector<Line> order;
  order.reserve(lines.size());
  for (const layout::TextLine& line : lines) order.push_back(&line);
  std::ranges::stable_sort(order, {}, [](Line line) { return line->box.y; });
  for (auto first = order.begin(); first != order.end();) {
    auto end = first + 1;
    while (end != order.end() && std::all_of(first, end, [&](Line line) { return side_by_side(line, *end); })) ++end;
    const int y = (*first)->rotation == 0 ? (*first)->box.y : top;
    out.push_back({y, row_text(page, {first, end}, column_dots)});
    first = end;
  }
}

}  // namespace

std::vector<TextRow> text_rows(const layout::Page& page, const layout::Head& head) {
  const int column_dots = head.default_dots(kColumnDots, head.pitch.x_dots_per_mm);
  std::vector<TextRow> rows;
  for (auto first = page.lines.begin(); first != page.lines.end();) {
    const auto end =
        std::find_if(first, page.lines.end(), [&](const auto& line) { return line.rotation != first->rotation; });
    append_text_rows(rows, page, {first, end}, column_dots);
    first = end;
  }
  return rows;
}

}  // namespace platen::preview

#include "layout/draft/lettering.h"

#include <unicode/uchar.h>

#include <algorithm>

#include "core/utf8.h"
#include "fonts/default_fonts.h"
#include "layout/lengths.h"
#include "layout/text/resident_size.h"

namespace platen::layout {
namespace {

constexpr std::size_t kSearched = 16;  // A style older than this many others is kept anew.

bool is_resident(const TextStyle& style) { return style.resident.across > 0; }

/// `size` still counts where the text has to shrink after all, and so is drawn.
void set_size(TextStyle& style, ResidentSize size) {
  style.resident = size;
  style.size = {size.small ? 0.75 : size.down, Unit::Times};
}

/// The paragraphs of `block` from the top down, in steps: those of one step stand side by side.
void gather_steps(Block& block, std::size_t& step, std::vector<std::vector<Block*>>& steps) {
  const auto side_by_side = [&](std::vector<Block>& columns) {
    const std::size_t first = step;
    for (Block& column : columns) {
      std::size_t own = first;
      gather_steps(column, own, steps);
      step = std::max(step, own);
    }
  };
  if (block.box->rotate != 0) return;
  if (std::holds_alternative<Paragraph>(block.content)) {
    if (step == steps.size()) steps.emplace_back();
    steps[step++].push_back(&block);
  } else if (auto* stack = std::get_if<Stack>(&block.content)) {
    for (Block& child : stack->children) gather_steps(child, step, steps);
  } else if (auto* table = std::get_if<Table>(&block.content)) {
    for (Block& row : table->rows) gather_steps(row, step, steps);
  } else if (auto* row = std::get_if<Row>(&block.content)) {
    side_by_side(row->children);
  } else if (auto* table_row = std::get_if<TableRow>(&block.content)) {
    side_by_side(table_row->cells);
  }
}

template <class Visit>
void for_each_resident_style(std::span<Block* const> paragraphs, Visit visit) {
  for (Block* block : paragraphs) {
    if (is_resident(*block->style)) visit(block->style);
    for (Span& span : std::get<Paragraph>(block->content).spans) {
      if (is_resident(*span.style)) visit(span.style);
    }
  }
}

}  // namespace

const TextStyle* Lettering::keep(const TextStyle& style) {
  const auto oldest = styles_.end() - static_cast<std::ptrdiff_t>(std::min(styles_.size(), kSearched));
  const auto known = std::find(oldest, styles_.end(), style);
  return known != styles_.end() ? &*known : &styles_.emplace_back(style);
}

/// Raised and lowered text stays drawn: on the line, the cents of a price would read as more dollars.
ResidentSize Lettering::size_of(const TextStyle& style, const Manner& manner) const {
  if (style.shift != Shift::None) return {};
  ResidentSize size = manner.no_larger ? size_within(style, head_) : nearest_size(style, head_);
  size.across = std::min(size.across, manner.widest);
  size.small = size.small && !manner.on_black;
  return size;
}

const TextStyle* Lettering::restyle(const TextStyle& style, const Manner& manner) {
  const ResidentSize size = size_of(style, manner);
  if (size.across == 0) return &style;
  TextStyle plain = style;
  set_size(plain, size);
  plain.on_grid = manner.on_grid;
  plain.features = {};
  plain.letter_spacing = {};
  plain.italic = false;
  plain.bold = (style.bold || manner.emphasised) && font_.bold;
  plain.underline = style.underline && font_.underline && !manner.on_black;
  if (!manner.rigid) plain.line_height = {};
  if (manner.on_black) plain.line_height = {static_cast<double>(font_.cell.height) / fonts::kMonoBodyEm, Unit::Times};
  return keep(plain);
}

/// Text that would be drawn all the same looks better, and is no larger, in its own font.
bool Lettering::is_worth_lettering(const Paragraph& paragraph) const {
  const auto is_large_and_shifted = [&](const Span& span) {
    return span.style->shift != Shift::None && nearest_size(*span.style, head_).down > 1;
  };
  if (std::ranges::any_of(paragraph.spans, is_large_and_shifted)) return false;
  bool lacks_letter = false;
  bool lacks_other = false;
  bool has_other = false;
  for (std::size_t at = 0; at < paragraph.text.size();) {
    const char32_t character = utf8::next(paragraph.text, at);
    const auto code = static_cast<UChar32>(character);
    if (u_isUWhiteSpace(code) != 0) continue;
    const bool has = font_.has(character);
    if (u_isalpha(code) == 0) {
      (has ? has_other : lacks_other) = true;
    } else if (has) {
      return true;
    } else {
      lacks_letter = true;
    }
  }
  return !lacks_letter && (has_other || !lacks_other);
}

void Lettering::letter(Block& block, Manner manner) {
  auto& paragraph = std::get<Paragraph>(block.content);
  if (!is_worth_lettering(paragraph)) return;
  const bool is_limited = paragraph.max_lines > 0 || paragraph.overflow == Overflow::Shrink;
  Need need = need_of(paragraph, manner);
  while (need.across > 1 && (is_limited ? need.line : need.words) > manner.room) {
    manner.widest = need.across - 1;
    need = need_of(paragraph, manner);
  }

  // Where there is paper to spare, text that has grown wraps rather than losing its end or being drawn smaller.
  const bool has_grown = block.style->font != "mono" ||
                         cell_of(size_of(*block.style, manner), font_).width > digit_width(*block.style, head_);
  const bool may_wrap = paragraph.overflow == Overflow::Shrink ? need.words <= manner.room : has_grown;
  if (may_wrap && !manner.rigid) {
    paragraph.max_lines = 0;
    if (paragraph.overflow == Overflow::Shrink) paragraph.overflow = Overflow::Ellipsis;
  }

  block.style = restyle(*block.style, manner);
  for (Span& span : paragraph.spans) {
    TextStyle style = *span.style;
    if (span.invert && !manner.on_black && !manner.rigid) {
      // Between lines that stand apart, a black ground is taller than the printer's reversed cells.
      span.invert = false;
      style.bold = style.underline = true;
    }
    span.style = restyle(*keep(style), manner);
  }
  level_line(std::array{&block});
}

Lettering::Need Lettering::need_of(const Paragraph& paragraph, const Manner& manner) const {
  Need need;
  int word = 0;
  int line = 0;
  std::size_t at = 0;
  for (const Span& span : paragraph.spans) {
    const ResidentSize size = size_of(*span.style, manner);
    const int cell = size.across > 0 ? cell_of(size, font_).width : font_.cell.width;
    need.across = std::max(need.across, size.across);
    while (at < span.end) {
      const std::size_t start = at;
      const char32_t character = utf8::next(paragraph.text, at);
      const int columns = utf8::columns(std::string_view(paragraph.text).substr(start, at - start));
      line = character == '\n' ? 0 : bounded(line + columns * cell);
      // A line may end before any East Asian character.
      word = character <= ' ' ? 0 : bounded((columns > 1 ? 0 : word) + columns * cell);
      need.words = std::max(need.words, word);
      need.line = std::max(need.line, line);
    }
  }
  if (need.across == 1) need.line = need.words;
  return need;
}

Lettering::Need Lettering::need_of(std::span<const Block> side_by_side, int gap, const Manner& manner) const {
  Need total;
  for (const Block& block : side_by_side) {
    const Need need = need_of(block, manner);
    const int before = &block == side_by_side.data() ? 0 : gap;
    total = {bounded(total.words + before + need.words), bounded(total.line + before + need.line),
             std::max(total.across, need.across)};
  }
  return total;
}

Lettering::Need Lettering::need_of(const Block& block, const Manner& manner) const {
  Need need;
  const auto stack_up = [&](const std::vector<Block>& blocks) {
    for (const Block& child : blocks) {
      const Need own = need_of(child, manner);
      need = {std::max(need.words, own.words), std::max(need.line, own.line), std::max(need.across, own.across)};
    }
  };
  if (const auto* paragraph = std::get_if<Paragraph>(&block.content)) need = need_of(*paragraph, manner);
  if (const auto* stack = std::get_if<Stack>(&block.content)) stack_up(stack->children);
  if (const auto* table = std::get_if<Table>(&block.content)) stack_up(table->rows);
  if (const auto* row = std::get_if<Row>(&block.content)) need = need_of(row->children, font_.cell.width, manner);
  if (const auto* row = std::get_if<TableRow>(&block.content)) need = need_of(row->cells, font_.cell.width, manner);

  const Ruler ruler{head_.pitch.x_dots_per_mm, cell_of(size_of(*block.style, manner), font_).width};
  const BoxStyle& box = *block.box;
  const int edges = ruler.dots(box.margin.left, 0) + ruler.dots(box.margin.right, 0) + ruler.dots(box.padding.left, 0) +
                    ruler.dots(box.padding.right, 0);
  const int width = ruler.dots(box.width, 0);
  return {bounded(std::max(need.words + edges, width)), bounded(std::max(need.line + edges, width)), need.across};
}

int Lettering::widest_that_fits(std::span<const Block> blocks, int gap, Manner manner) const {
  for (;;) {
    const int across = need_of(blocks, 0, manner).across;
    if (across == 1) return manner.widest;
    const int widest_gap = gap == 0 ? 0 : std::max(gap, across * font_.cell.width);
    if (need_of(blocks, widest_gap, manner).line <= manner.room) return manner.widest;
    manner.widest = across - 1;
  }
}

int Lettering::level(std::span<Block> columns) {
  std::vector<std::vector<Block*>> steps;
  for (Block& column : columns) {
    std::size_t step = 0;
    gather_steps(column, step, steps);
  }
  int grid = font_.cell.width;
  for (const std::vector<Block*>& paragraphs : steps) grid = std::max(grid, level_line(paragraphs));
  return grid;
}

int Lettering::level_line(std::span<Block* const> paragraphs) {
  ResidentSize line{font_.largest_scale, 0, true};
  for_each_resident_style(paragraphs, [&](const TextStyle* style) {
    const ResidentSize size = style->resident;
    line = {std::min(line.across, size.across), std::max(line.down, size.down), line.small && size.small};
  });
  for_each_resident_style(paragraphs, [&](const TextStyle*& style) {
    const ResidentSize size{font_.one_size_a_line ? line.across : style->resident.across, line.down, line.small};
    if (size == style->resident) return;
    TextStyle levelled = *style;
    set_size(levelled, size);
    style = keep(levelled);
  });
  return font_.cell.width * (font_.one_size_a_line && line.down > 0 ? line.across : 1);
}

}  // namespace platen::layout

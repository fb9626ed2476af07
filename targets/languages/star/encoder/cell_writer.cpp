#include "targets/languages/star/encoder/cell_writer.h"

#include <algorithm>
#include <utility>

#include "targets/languages/star/encoder/commands.h"

namespace platen::targets::star {

std::string CellWriter::line(std::span<const Cell> cells, int down, bool small) {
  select_font(small);
  const int width = model_.fonts.at(small ? 1 : 0).width;
  int x = 0;
  for (const Cell& cell : cells) {
    const int across = std::max<int>(cell.across, 1);
    select_set(cell);
    if (down != down_) set_size(across, down);
    move(x, cell.x, width);
    set_size(across, down);
    set_style(cell);
    out_ += static_cast<char>(cell.code);
    x = cell.x + width * across;
  }
  return std::exchange(out_, {});
}

std::string CellWriter::plain_style(bool red) {
  set_size(1, 1);
  set_style({.ink = static_cast<std::uint8_t>(red ? kRedInk : kBlackInk)});
  return std::exchange(out_, {});
}

std::string CellWriter::back_to_plain() {
  if (std::exchange(has_tiles_, false)) out_ += commands::download_set(false);
  return plain_style();
}

void CellWriter::select_font(bool small) {
  const int font = small ? 1 : 0;
  if (font_ < 0) out_ += commands::no_spacing();
  if (std::exchange(font_, font) != font) out_ += model_.is_impact() ? commands::pin_font() : commands::font(font);
}

/// Download characters outlast a reset, so an earlier job may have left one where the space is.
void CellWriter::select_set(const Cell& cell) {
  if (cell.tile != kNoTile) {
    if (!std::exchange(has_tiles_, true)) out_ += commands::delete_character(' ') + commands::download_set(true);
    return;
  }
  if (!std::exchange(has_ascii_, true)) out_ += commands::plain_ascii();
  if (cell.code_page >= 0 && std::exchange(code_page_, cell.code_page) != cell.code_page)
    out_ += commands::code_page(cell.code_page);
}

void CellWriter::set_size(int across, int down) {
  if (model_.is_impact()) {
    if (across != across_) out_ += commands::width(across);
    if (down != down_) out_ += commands::height(down);
  } else if (across != across_ || down != down_) {
    out_ += commands::size(across, down);
  }
  across_ = across;
  down_ = down;
}

void CellWriter::set_style(const Cell& like) {
  if (std::exchange(bold_, like.bold) != like.bold) out_ += commands::bold(like.bold);
  if (std::exchange(underline_, like.underline) != like.underline) out_ += commands::underline(like.underline);
  const bool highlight = like.invert || like.ink == kRedInk;
  if (std::exchange(highlight_, highlight) != highlight) out_ += commands::highlight(highlight);
}

/// No source says that a move leaves no underline or black ground, so both are off for it as for a space. The unit of
/// an impact model's move is unknown, so it gets only spaces.
void CellWriter::move(int from, int to, int space) {
  const int gap = to - from;
  if (gap == 0) return;
  set_style({.bold = bold_, .ink = static_cast<std::uint8_t>(model_.red && highlight_ ? kRedInk : kBlackInk)});
  if (model_.is_impact() && gap % (space * across_) != 0) set_size(1, down_);
  const int spaces = gap / (space * across_);
  if (model_.is_impact() || (gap % (space * across_) == 0 && spaces <= cost::kMove)) {
    out_.append(spaces, ' ');
  } else {
    out_ += commands::move_to(to);
  }
}

}  // namespace platen::targets::star

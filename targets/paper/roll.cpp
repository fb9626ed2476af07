#include "targets/paper/roll.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/limits.h"

namespace platen::targets {

Roll::Roll(int width, int inks, int expected_rows) : most_rows_(expected_rows + limits::kPaperRows) {
  paper_.dots = Planes(width, expected_rows, inks);
  paper_.bands.reserve(expected_rows / 16);
}

void Roll::reach(int rows) {
  if (rows > most_rows_ - y_) throw PaperFull(fmt::format("the paper passes the limit of {} rows", most_rows_));
  const int height = paper_.dots.height();
  if (y_ + rows > height) paper_.dots.set_height(std::clamp(height + height / 2 + 256, y_ + rows, most_rows_));
}

int Roll::grow_line(int height, int baseline) {
  const int lowered = std::max(baseline - baseline_, 0);
  const int top = baseline_ + lowered - baseline;
  const int new_height = std::max(line_height_ == 0 ? 0 : line_height_ + lowered, top + height);
  reach(new_height);
  move_line(0, lowered);
  line_height_ = new_height;
  baseline_ += lowered;
  return y_ + top;
}

void Roll::count_text(std::size_t bytes) {
  // Overprinting adds cells without using paper. Paper that was expected may be full of text.
  const std::size_t most = limits::kTextBytes + std::size_t{4} * (most_rows_ - limits::kPaperRows);
  if ((text_bytes_ += bytes) > most) throw PaperFull(fmt::format("the paper passes the limit of {} characters", most));
}

void Roll::add(const ResidentCell& cell) {
  count_text(1);
  paper_.cells.push_back(cell);
}

void Roll::add(ResidentSymbol symbol) {
  count_text(symbol.data.size());
  resident_bottom_ = symbol.box.bottom();
  paper_.symbols.push_back(std::move(symbol));
}

void Roll::move_line(int right, int down) {
  if (line_height_ == 0 || (right == 0 && down == 0)) return;
  const Planes line = paper_.dots.cropped(line_box());
  paper_.dots.erase(line_box());
  paper_.dots.draw(line, right, y_ + down);
  for (std::size_t index = printed_cells_; index < paper_.cells.size(); ++index) {
    paper_.cells[index].box.x += right;
    paper_.cells[index].box.y += down;
  }
}

void Roll::turn_line() {
  if (line_height_ == 0) return;
  const Planes line = paper_.dots.cropped(line_box()).rotated(180);
  paper_.dots.erase(line_box());
  paper_.dots.draw(line, 0, y_);
  for (std::size_t index = printed_cells_; index < paper_.cells.size(); ++index) {
    ResidentCell& cell = paper_.cells[index];
    cell.box.x = line.width() - cell.box.right();
    cell.box.y = 2 * y_ + line_height_ - cell.box.bottom();
    cell.upside_down = true;
  }
}

void Roll::discard_line() {
  paper_.dots.erase(line_box());
  paper_.cells.resize(printed_cells_);
  line_height_ = baseline_ = 0;
}

void Roll::strike_line() {
  if (paper_.cells.size() > printed_cells_) resident_bottom_ = y_ + line_height_;
  printed_cells_ = paper_.cells.size();
  line_height_ = baseline_ = 0;
}

Roll::Line Roll::take_line() {
  Line line{paper_.dots.cropped(line_box()),
            {paper_.cells.begin() + static_cast<std::ptrdiff_t>(printed_cells_), paper_.cells.end()},
            baseline_};
  for (ResidentCell& cell : line.cells) cell.box.y -= y_;
  discard_line();
  return line;
}

void Roll::feed(int rows, std::size_t end_offset) {
  rows = std::max(rows, line_height_);
  if (rows == 0) return;
  reach(rows);
  strike_line();
  paper_.bands.push_back({y_, rows, end_offset});
  y_ += rows;
}

void Roll::record(PaperEvent event) {
  event.y = y_;
  if (event.kind == PaperEvent::Kind::LabelFeed) label_top_ = y_;
  if (event.feeds_itself) cleared_ = y_;
  paper_.events.push_back(event);
}

bool Roll::has_print_within(int rows) const {
  const int top = std::max(y_ - rows, cleared_);
  for (int y = y_ - 1; y >= top; --y) {
    if (!paper_.dots.row_is_blank(y)) return true;
  }
  return resident_bottom_ > top;
}

Paper Roll::tear_off() {
  discard_line();
  paper_.dots.set_height(y_);
  return std::move(paper_);
}

}  // namespace platen::targets

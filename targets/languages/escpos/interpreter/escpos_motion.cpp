// The print position, the pending line and feeds.

#include <algorithm>

#include "targets/languages/escpos/interpreter/escpos.h"

namespace platen::targets::escpos::interpreter {
namespace {

constexpr int kUsualSpacing = 30;
constexpr int kUsualTabColumns = 8;

}  // namespace

void EscPos::obey_motion(const Command& command) {
  const Parameters p = command.parameters();
  switch (command.spec->op) {
    case Op::LineFeed: return feed(spacing());
    case Op::FeedLines: return feed(p.byte(0) * spacing());
    case Op::FeedUnits: return feed(down(p.byte(0)));
    case Op::FormFeed: return feed_label();
    case Op::LabelFeed:
      // Of the functions of FS ( L, only 65 to 67 move the paper.
      if (p.size() == 0 || (p.byte(2) >= 65 && p.byte(2) <= 67)) feed_label();
      return;
    case Op::DefaultSpacing: return modes_.spacing.reset();
    case Op::Spacing: return set_line_spacing(p.byte(0));
    case Op::Units: return set_units(p);
    case Op::Margin:
      if (at_line_start()) modes_.margin = std::min(across(p.word(0)), model_.width_dots);
      modes_.narrowed_area = std::min(modes_.narrowed_area, room_by_manual());
      return;
    case Op::AreaWidth:
      if (at_line_start()) modes_.area = across(p.word(0));
      modes_.narrowed_area = room_by_manual();
      return;
    case Op::Justify:
      if (at_line_start() && judge_.in_range("the alignment", p.choice(0), 0, 2)) modes_.justification = p.choice(0);
      return;
    case Op::MoveTo: return move_to(across(p.word(0)));
    case Op::MoveBy: return move_to(line_.x + across(static_cast<std::int16_t>(p.word(0))));
    case Op::Tab: return tab();
    case Op::TabStops: return set_tab_stops(p);

    default: return refuse_unmodelled(command);
  }
}

/// Fractions of a dot are dropped.
int EscPos::to_dots(int units, int per_inch, std::string_view axis) {
  if (per_inch == model_.motion.dpi || units == 0) return units;
  if (per_inch != 0) return units * model_.motion.dpi / per_inch;
  judge_.refuse_if_strict("the {} motion unit is unknown until GS P sets it", axis);
  return units;
}

/// A unit is at most a dot, so a spacing that gives way to a line's height does so whatever the unit is.
void EscPos::set_line_spacing(int units) {
  const bool gives_way = model_.motion.tight_lines && !model_.motion.exact_feeds && units <= kStripRows;
  modes_.spacing = gives_way && modes_.y_units == 0 ? units : down(units);
}

int EscPos::spacing() {
  if (modes_.spacing) return *modes_.spacing;
  if (model_.motion.default_line_spacing != 0) return model_.motion.default_line_spacing;
  judge_.refuse_if_strict("the line spacing is unknown until ESC 3 sets it");
  return kUsualSpacing;
}

bool EscPos::at_line_start() {
  if (roll_.line_height() == 0 && !line_.moved) return true;
  judge_.fault("{} works only at the start of a line", command_->spec->name);
  return false;
}

void EscPos::set_units(Parameters p) {
  const Motion& motion = model_.motion;
  for (const int units : {p.byte(0), p.byte(1)}) {
    if (motion.unit_choices.empty() || std::ranges::count(motion.unit_choices, units) > 0) continue;
    return judge_.fault("this model has no motion unit of 1/{} inch", units);
  }
  modes_.x_units = p.byte(0) != 0 ? p.byte(0) : motion.default_x_units;
  modes_.y_units = p.byte(1) != 0 ? p.byte(1) : motion.default_y_units;
}

void EscPos::set_tab_stops(Parameters p) {
  if (!p.bytes.ends_with('\0')) judge_.fault("tab stops must rise, and at most 32 may come before the 00");
  std::vector<int>& stops = modes_.tab_stops.emplace();
  for (const unsigned char column : p.bytes) {
    if (column != 0) stops.push_back(column * advance());
  }
}

void EscPos::move_to(int x) {
  if (x < 0 || x > room())
    return judge_.fault("a move to {} is outside the print area of {} dots, and is ignored", x, room());
  if (x < line_.x && !model_.motion.moves_left) judge_.refuse_if_strict("a leftward move is not safe on this model");
  line_.x = x;
  line_.moved = true;
}

void EscPos::tab() {
  const int step = kUsualTabColumns * (model_.text.fonts.empty() ? cell() : model_.text.fonts[0]).width;
  int stop = (line_.x / step + 1) * step;
  if (modes_.tab_stops) {
    const auto next = std::ranges::upper_bound(*modes_.tab_stops, line_.x);
    if (next == modes_.tab_stops->end()) return;
    stop = *next;
  }
  if (stop > room()) judge_.refuse_if_strict("the tab stop at {} is outside the print area of {} dots", stop, room());
  move_to(std::min(stop, room()));
}

/// Takes `count` cells side by side at the print position, moves past them and gives their top row. Each comes from
/// one byte of the program if there are several.
int EscPos::take_cells(int count, int advance, int height, int baseline) {
  const int end = line_.x + count * advance;
  if (roll_.line_height() != 0 && roll_.line_height() != height) {
    line_.mixes_heights = true;
    if (model_.text.baselines.size() < model_.text.fonts.size())
      judge_.refuse_if_strict("where cells of different heights stand on a line is not known for this model");
  }
  if (judge_.strict() && !model_.tiles.cells_may_overlap) {
    const auto first = taken_.begin() + line_.x;
    const auto last = taken_.begin() + end;
    const auto clash = line_.x < line_.reach ? std::find(first, last, 1) : last;
    if (clash != last) {
      judge_.look_at(command_->offset + (clash - first) / advance);
      judge_.refuse_if_strict("cells overlap at dot {} of the line", clash - taken_.begin());
    }
    std::fill(first, last, 1);
  }
  line_.x = end;
  line_.reach = std::max(line_.reach, end);
  return roll_.make_room(height, baseline);
}

/// How far from the margin something `width` dots wide starts.
int EscPos::justified(int width) {
  const int spare = std::max(room() - width, 0) * modes_.justification;
  if (modes_.justification != 0 && room() != room_by_manual())
    judge_.refuse_if_strict("the width of the print area is in doubt until GS W sets it");
  if (spare % 2 != 0) judge_.refuse_if_strict("which way centring rounds an odd number of dots is not known");
  return spare / 2;
}

void EscPos::print_line(int rows) {
  if (in_page_mode_) return end_page_line(rows);
  if (line_.mixes_heights && line_.has_dots)
    judge_.refuse_if_strict("this line mixes heights, which is exact only for resident characters");
  if (line_.has_strips && line_.has_text && model_.strips.alone)
    judge_.refuse_if_strict("a strip is not known to line up with characters on this model");
  if (roll_.line_height() > 0 && modes_.justification != 0)
    roll_.move_line(justified(std::max(line_.x, line_.reach)), 0);
  if (modes_.upside_down) roll_.turn_line();
  roll_.feed(rows, command_ != nullptr ? command_->end() : 0);
  std::fill_n(taken_.begin(), std::min(line_.reach, model_.width_dots), 0);
  line_ = {};
}

void EscPos::feed(int rows) {
  if (modes_.has_buffered()) judge_.refuse_if_strict("a picture is waiting in the print buffer");
  const bool is_tight = model_.motion.tight_lines && command_->spec->op == Op::LineFeed &&
                        roll_.line_height() >= std::max(rows, kStripRows);
  if (is_tight && !model_.motion.exact_feeds && (line_.has_dots || rows < roll_.line_height() || modes_.y_units == 0)) {
    check_position();
    behind_ = Behind::Picture;
    return print_line(rows);
  }
  if (rows < roll_.line_height())
    judge_.refuse_if_strict("a feed of {} dots is shorter than the line, which is {}", rows, roll_.line_height());
  if (!model_.motion.exact_feeds) {
    if (line_.has_dots) judge_.refuse_if_strict("this model's feeds are not exact enough for tiles or strips");
    if (roll_.line_height() > 0) check_position();
    if (modes_.y_units == 0 && roll_.line_height() > 0) judge_.refuse_if_strict("the vertical motion unit is unknown");
    const bool is_text = roll_.line_height() > 0 || (behind_ == Behind::Text && modes_.y_units != 0);
    behind_ = is_text && command_->spec->op != Op::FeedUnits ? Behind::Text : Behind::LooseFeed;
  }
  print_line(rows);
}

void EscPos::check_position() {
  if (behind_ == Behind::LooseFeed)
    judge_.refuse_if_strict("a blank feed before this is not exact on this model: send blank raster rows");
}

}  // namespace platen::targets::escpos::interpreter

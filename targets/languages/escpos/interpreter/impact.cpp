#include "targets/languages/escpos/interpreter/impact.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "core/utf8.h"
#include "targets/languages/escpos/interpreter/omissions.h"

namespace platen::targets::escpos::interpreter {
namespace {

constexpr int kPins = 9;
constexpr int kStripPins = 8;
constexpr int kImpactSpacing = 24;
constexpr int kAdvanceA = 12;
constexpr int kAdvanceB = 10;
constexpr int kImpactTabColumns = 8;

}  // namespace

void Impact::obey(const Command& command) {
  command_ = &command;
  const Parameters p = command.parameters();
  const Op op = command.spec->op;
  if (command.offset == 0 && op != Op::Reset) judge_.refuse_if_strict("the program does not start with ESC @");
  switch (op) {
    case Op::Reset:
      if (!line_.is_empty()) judge_.fault("ESC @ drops a line that has not been printed");
      line_ = {};
      modes_ = {};
      return;
    case Op::Text: return put_text(command.bytes);
    case Op::Strip: return put_strip(p);
    case Op::LineFeed: return feed(spacing());
    case Op::FeedLines: return feed(p.byte(0) * spacing());
    case Op::FeedUnits: return feed(p.byte(0));
    case Op::DefaultSpacing: return modes_.spacing.reset();
    case Op::Spacing: modes_.spacing = p.byte(0); return;
    case Op::Justify:
      if (at_line_start() && judge_.in_range("the alignment", p.choice(0), 0, 2)) modes_.justification = p.choice(0);
      if (p.choice(0) != 0) judge_.refuse_if_strict("the width of a line depends on a switch in the printer");
      return;
    case Op::Tab: return tab();
    case Op::TabStops: return set_tab_stops(p);
    case Op::Cut:
    case Op::CutNow: return cut(command);
    case Op::Drawer:
      if (!judge_.in_range("the drawer", p.choice(0), 0, 1)) return;
      return roll_.record(
          {.kind = PaperEvent::Kind::Drawer, .pin = p.choice(0) == 0 ? 2 : 5, .milliseconds = 2 * p.byte(1)});
    case Op::NoEffect: return obey_by_name(command);
    default: return set_text_mode(command);
  }
}

/// These have no effect on a thermal printer.
void Impact::obey_by_name(const Command& command) {
  const std::string_view name = command.spec->name;
  const Parameters p = command.parameters();
  if (name == "CR") {
    feed(0);
  } else if (name == "ESC U") {
    modes_.one_way = (p.byte(0) & 1) != 0;
  } else if (name == "ESC r") {
    if (at_line_start() && judge_.in_range("the colour", p.choice(0), 0, 1))
      modes_.ink = std::min(p.choice(0), model_.colors - 1);
  } else if (const std::string_view omission = omission_in(command); !omission.empty()) {
    judge_.fault("{} is not drawn here", omission);
  }
}

void Impact::set_text_mode(const Command& command) {
  const Parameters p = command.parameters();
  const auto has_bit = [&](int bit) { return (p.byte(0) & bit) != 0; };
  switch (command.spec->op) {
    case Op::PrintMode:
      modes_.font_b = has_bit(0x01);
      modes_.bold = has_bit(0x08);
      modes_.scale = {has_bit(0x20) ? 2 : 1, has_bit(0x10) ? 2 : 1};
      modes_.underline = has_bit(0x80);
      return;
    case Op::Font:
      if (judge_.in_range("the font", p.choice(0), 0, 1)) modes_.font_b = p.choice(0) == 1;
      return;
    case Op::Bold: modes_.bold = has_bit(1); return;
    case Op::Underline: modes_.underline = p.choice(0) != 0; return;
    case Op::CharacterGap: modes_.gap = p.byte(0); return;
    case Op::CodePage: modes_.code_page = selected_code_page(model_, p.byte(0), judge_); return;
    case Op::NationalSet:
      if (p.byte(0) != 0) judge_.refuse_if_strict("the characters of national set {} are not known", p.byte(0));
      modes_.national_set = p.byte(0);
      return;
    case Op::ChineseOff: modes_.chinese = false; return;
    case Op::UseTiles:
    case Op::UnmodelledStyle:
      if (!has_bit(1)) return;
      [[fallthrough]];
    default: return judge_.fault("what {} prints is not drawn here", command.spec->name);
  }
}

void Impact::finish() {
  if (!line_.is_empty()) judge_.fault("the last line is never printed");
  const std::pair<bool, std::string_view> leftovers[] = {
      {modes_.ink != kBlackInk, "red selected"},
      {modes_.one_way, "one-way printing on"},
      {!modes_.font_b, "font A selected"},
      {lowest_print_ > roll_.y(), "print under the head"},
  };
  for (const auto& [left, what] : leftovers) {
    if (left) judge_.refuse_if_strict("the program leaves {} for the next job", what);
  }
  // The rows are there already, so this cannot run out of paper.
  if (lowest_print_ > roll_.y()) roll_.feed(lowest_print_ - roll_.y(), command_->end());
}

std::u32string Impact::spell(std::string_view text) {
  std::u32string characters;
  for (const unsigned char byte : text) characters += character_of(byte);
  return characters;
}

int Impact::advance() const { return ((modes_.font_b ? kAdvanceB : kAdvanceA) + modes_.gap) * modes_.scale.across; }

int Impact::spacing() {
  if (modes_.spacing) return *modes_.spacing;
  if (model_.motion.default_line_spacing != 0) return 2 * model_.motion.default_line_spacing;
  judge_.refuse_if_strict("the line spacing is unknown until ESC 3 sets it");
  return kImpactSpacing;
}

bool Impact::at_line_start() {
  if (!line_.is_empty()) judge_.fault("{} works only at the start of a line", command_->spec->name);
  return line_.is_empty();
}

void Impact::set_tab_stops(Parameters p) {
  std::vector<int>& stops = modes_.tab_stops.emplace();
  for (const unsigned char column : p.bytes) {
    if (column != 0) stops.push_back(column * advance());
  }
}

void Impact::tab() {
  judge_.refuse_if_strict("where a tab stop lies depends on a switch in the printer");
  const int step = kImpactTabColumns * kAdvanceB;
  int stop = (line_.x / step + 1) * step;
  if (modes_.tab_stops) {
    const auto next = std::ranges::upper_bound(*modes_.tab_stops, line_.x);
    if (next == modes_.tab_stops->end()) return;
    stop = *next;
  }
  line_.x = std::min(stop, room());
}

char32_t Impact::character_of(unsigned char byte) {
  if (byte < 0x7F) return national_character(modes_.national_set, byte);
  if (byte == 0x7F) return utf8::kReplacement;
  return code_pages_.decode(modes_.code_page != nullptr ? modes_.code_page->name : "ibm-437", byte);
}

/// A character that does not fit goes to a new line.
void Impact::put_text(std::string_view text) {
  if (model_.text.fonts.empty()) judge_.refuse_if_strict("the size of this model's font is not known");
  if (modes_.font_b || modes_.gap != 0) judge_.refuse_if_strict("only font A, with no gap added, keeps to whole dots");
  const int rows = kPins * modes_.scale.down;
  for (const unsigned char byte : text) {
    if (line_.x + advance() > room() && !line_.is_empty()) {
      judge_.refuse_if_strict("a character at half dot {} runs past the print area of {}", line_.x, room());
      feed(spacing());
    }
    if (line_.rows != 0 && line_.rows != rows)
      judge_.refuse_if_strict("where things of different heights stand on a line is not known");
    if (byte >= 0x80 && (modes_.code_page == nullptr || modes_.chinese.value_or(model_.text.chinese_mode)))
      judge_.refuse_if_strict("what byte {:02X} prints is unknown until ESC t and FS . are sent", byte);
    const char32_t character = character_of(byte);
    if (character == utf8::kReplacement) judge_.fault("what byte {:02X} prints is not known", byte);
    const Rect box{line_.x, 0, advance() - modes_.gap * modes_.scale.across, rows};
    if (byte != ' ' || modes_.underline) {
      line_.cells.push_back(
          {.box = box, .character = character, .bold = modes_.bold, .underline = modes_.underline, .ink = modes_.ink});
    }
    line_.rows = std::max(line_.rows, rows);
    line_.x += advance();
  }
}

/// Of two dots that one pin cannot fire, the later is lost.
void Impact::put_strip(Parameters p) {
  const int mode = p.byte(0);
  if (mode > 1) return judge_.fault("ESC * has no mode {} on this model, so its data prints as text", mode);
  if (mode == 1) judge_.refuse_if_strict("the half dots of mode 1 are not drawn exactly here");
  if (line_.rows > kStripPins)
    judge_.refuse_if_strict("where a strip starts after characters depends on a switch in the printer");
  judge_.in_range("the number of columns", p.word(1), 1, model_.strips.most_columns);
  line_.pins.resize(room());
  line_.rows = std::max(line_.rows, kStripPins);
  for (const unsigned char column : p.from(3).bytes) {
    if (line_.x >= room()) return judge_.fault("the strip runs past the print area of {} half dots", room());
    const int busy = line_.x > 0 ? line_.pins[line_.x - 1] : 0;
    if ((column & busy) != 0)
      judge_.fault("a pin cannot fire at both of the half dots {} and {}", line_.x - 1, line_.x);
    line_.pins[line_.x] = column & ~busy;
    line_.x += 2 - mode;
  }
}

void Impact::print_line() {
  const Line line = std::exchange(line_, {});
  if (line.rows == 0) return;
  if (is_between_rows_) judge_.refuse_if_strict("this line falls between two rows");
  if (!modes_.one_way && line.rows != kPins)
    judge_.refuse_if_strict("strips and tall characters line up only after ESC U 1");
  const int left = std::max(room() - line.x, 0) * modes_.justification / 2;
  // The ninth pin serves only characters, so what is shorter than a tall line stands on that line's lower sweep.
  const int top = roll_.make_room(line.rows, 0);
  const int lower_top = top + std::max(line.rows - kPins, 0);
  roll_.count_text(line.pins.size() / kStripPins);
  for (int x = 0; x < std::ssize(line.pins); ++x) {
    for (unsigned pins = line.pins[x]; pins != 0; pins &= pins - 1) {
      const int y = lower_top + kStripPins - 1 - std::countr_zero(pins);
      roll_.dots(modes_.ink).set((left + x) / 2, y);
      lowest_print_ = std::max(lowest_print_, y + 1);
    }
  }
  for (ResidentCell cell : line.cells) {
    cell.box = {(left + cell.box.x) / 2, cell.box.height == line.rows ? top : lower_top, cell.box.width / 2,
                cell.box.height};
    roll_.add(cell);
    lowest_print_ = std::max(lowest_print_, cell.box.bottom());
  }
  roll_.strike_line();
}

/// A feed may be shorter than its line, but the paper has to move between the two sweeps of tall characters.
void Impact::feed(int half_rows) {
  if (line_.rows > kPins && half_rows < 2 * line_.rows) {
    judge_.refuse_if_strict("a feed of {} units is shorter than its line of tall characters", half_rows);
    // After a carriage return, other programs count on printing over such a line.
    if (half_rows > 0) half_rows = 2 * line_.rows;
  }
  print_line();
  half_rows += is_between_rows_ ? 1 : 0;
  is_between_rows_ = half_rows % 2 != 0;
  roll_.feed(half_rows / 2, command_->end());
}

void Impact::cut(const Command& command) {
  const Parameters p = command.parameters();
  const bool has_mode = command.spec->op == Op::Cut;
  if (has_mode && std::ranges::count(model_.cutter.modes, p.byte(0)) == 0)
    return judge_.fault("this model is not known to have cut mode {}", p.byte(0));
  if (!at_line_start()) return;
  const bool feeds_itself = has_mode && p.byte(0) >= 65;
  if (feeds_itself) feed(std::max(p.byte(1), 2 * (lowest_print_ - roll_.y())));
  if (!model_.cutter_fitted) return judge_.fault("this model has no cutter");
  const int blade = to_dots(model_.cutter.distance_mm * model_.pitch.y_dots_per_mm);
  if (!feeds_itself && roll_.has_print_within(blade))
    judge_.fault("it cuts with print still behind the blade, which is {} rows from the head", blade);
  roll_.record({.kind = PaperEvent::Kind::Cut, .feeds_itself = feeds_itself});
}

}  // namespace platen::targets::escpos::interpreter

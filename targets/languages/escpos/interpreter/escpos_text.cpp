// Resident and user-defined characters.

#include <algorithm>

#include "core/utf8.h"
#include "targets/languages/escpos/interpreter/escpos.h"

namespace platen::targets::escpos::interpreter {
namespace {

constexpr layout::CellSize kUsualFonts[] = {{12, 24}, {9, 17}};

}  // namespace

void EscPos::obey_text_mode(const Command& command) {
  const Parameters p = command.parameters();
  const bool on = (p.byte(0) & 1) != 0;
  switch (command.spec->op) {
    case Op::PrintMode: return set_print_mode(p.byte(0));
    case Op::Font:
      if (judge_.in_range("the font", p.choice(0), 0, 1)) modes_.font = p.choice(0);
      return;
    case Op::Size:
      set_size({p.byte(0) / 16 + 1, p.byte(0) % 16 + 1});
      modes_.wide.scale = modes_.scale;
      return;
    case Op::Bold: modes_.bold = on; return;
    case Op::Underline:
      if (judge_.in_range("the underline", p.choice(0), 0, 2)) modes_.underline = p.choice(0) != 0;
      return;
    case Op::Reverse: modes_.reverse = on; return;
    case Op::CharacterGap: modes_.gap = across(p.byte(0)); return;
    case Op::CodePage: modes_.code_page = selected_code_page(model_, p.byte(0), judge_); return;
    case Op::NationalSet:
      if (p.byte(0) != 0) judge_.refuse_if_strict("the characters of national set {} are not known", p.byte(0));
      modes_.national_set = p.byte(0);
      return;
    case Op::ChineseOn: modes_.chinese = true; return;
    case Op::ChineseOff: modes_.chinese = false; return;
    case Op::UnmodelledStyle: return set_style(command);
    case Op::DefineTiles: return define_tiles(p);
    case Op::UseTiles: modes_.use_tiles = on; return;
    case Op::DeleteTile:
      if (judge_.in_range("the code", p.byte(0), 32, 126)) modes_.defined[modes_.font].reset(p.byte(0));
      return;

    default: return refuse_unmodelled(command);
  }
}

layout::CellSize EscPos::cell_of(int font) {
  if (font < std::ssize(model_.text.fonts)) return model_.text.fonts[font];
  judge_.refuse_if_strict("the size of font {} is not known for this model", font == 0 ? 'A' : 'B');
  return kUsualFonts[font];
}

layout::CellSize EscPos::cell() {
  const layout::CellSize size = cell_of(modes_.font);
  return modes_.sideways ? layout::CellSize{size.height, size.width} : size;
}

int EscPos::baseline() {
  const std::vector<int>& baselines = model_.text.baselines;
  if (modes_.sideways) return cell().height;
  return modes_.font < std::ssize(baselines) ? baselines[modes_.font] : cell().height * 7 / 8;
}

void EscPos::set_print_mode(int bits) {
  modes_.font = bits & 0x01;
  modes_.bold = (bits & 0x08) != 0;
  modes_.underline = (bits & 0x80) != 0;
  set_size({(bits & 0x20) != 0 ? 2 : 1, (bits & 0x10) != 0 ? 2 : 1});
}

void EscPos::set_size(Scale scale) {
  const int larger = std::max(scale.across, scale.down);
  if (larger > model_.text.largest_scale) {
    judge_.fault("characters are enlarged {} times, but this model is known to reach only {}", larger,
                 model_.text.largest_scale);
  }
  if (larger <= 8) modes_.scale = scale;
}

/// Of the styles whose exact dots are not known, reading draws the two that turn characters.
void EscPos::set_style(const Command& command) {
  const Parameters p = command.parameters();
  const bool turns = command.spec->name == "ESC V" || command.spec->name == "ESC {";
  if (p.choice(0) != 0 && !turns) refuse_unmodelled(command);
  if (p.choice(0) != 0) judge_.refuse_if_strict("what {} prints is not modelled", command.spec->name);
  if (command.spec->name == "ESC V") modes_.sideways = p.choice(0) != 0;
  const bool on = (p.byte(0) & 1) != 0;
  if (command.spec->name == "ESC {" && on != modes_.upside_down && at_line_start()) modes_.upside_down = on;
}

/// GS ( N function 48. It colours characters, and not pictures or symbols.
void EscPos::select_colour(Parameters body) {
  judge_.refuse_if_strict("GS ( N is not safe on this model");
  if (body.byte(0) != 48 || in_page_mode_) return judge_.fault("the effect of this function is not drawn here");
  if (judge_.in_range("the colour", body.byte(1), 49, 48 + model_.colors)) modes_.ink = body.byte(1) - 49;
}

void EscPos::define_tiles(Parameters p) {
  const int first = p.byte(1);
  const int last = p.byte(2);
  if (!judge_.in_range("the height in bytes", p.byte(0), 3, 3) || !judge_.in_range("the first code", first, 32, 126) ||
      !judge_.in_range("the last code", last, first, 126)) {
    return;
  }
  if (last >= 32 + model_.tiles.slots)
    judge_.refuse_if_strict("code {} is past the {} slots that are safe on this model", last, model_.tiles.slots);
  if (modes_.font != 0)
    judge_.refuse_if_strict("the size of font B differs between units, so its characters are not defined");
  erase_images();
  const int widest = std::min(cell_of(modes_.font).width, kWidestTile);
  std::size_t at = 3;
  for (int code = first; code <= last; ++code) {
    const int width = p.byte(at++);
    if (!judge_.in_range("a character's width", width, 0, widest)) return;
    if (model_.tiles.whole_cells && width != widest)
      judge_.refuse_if_strict("the advance of a character narrower than its cell is not known on this model");
    if (line_.codes[modes_.font][code])
      judge_.refuse_if_strict("code {} is redefined while it is on the pending line", code);
    tiles_[modes_.font][code] = tile_from(p.bytes.substr(at, 3 * width));
    modes_.defined[modes_.font][code] = true;
    at += 3 * width;
  }
}

std::u32string EscPos::spell(std::string_view text) {
  std::u32string characters;
  if (const char* encoding = multi_byte_encoding()) {
    std::size_t at = 0;
    for (const Character& character : decode_multi_byte(encoding, text)) {
      const unsigned char byte = text[std::exchange(at, at + character.size)];
      characters += byte < kCodes ? character_of(byte) : character.code;
    }
  } else {
    for (const unsigned char byte : text) characters += character_of(byte);
  }
  return characters;
}

char32_t EscPos::character_of(unsigned char byte) {
  if (is_tile(byte)) return kTileMark;
  if (byte < 0x7F) return modes_.national_set == 0 ? byte : national_character(modes_.national_set, byte);
  if (byte == 0x7F || modes_.chinese.value_or(false)) return utf8::kReplacement;
  return code_pages_.decode(modes_.code_page != nullptr ? modes_.code_page->name : "ibm-437", byte);
}

int EscPos::advance_of(unsigned char byte) {
  return model_.tiles.advance > 0 && modes_.font == 0 && is_tile(byte)
             ? (model_.tiles.advance + modes_.gap) * scale().across
             : advance();
}

std::size_t EscPos::run_of_one_advance(std::string_view bytes) const {
  if (model_.tiles.advance == 0) return bytes.size();
  const std::size_t most = std::min<std::size_t>(bytes.size(), model_.width_dots);
  std::size_t count = 1;
  while (count < most && is_tile(bytes[count]) == is_tile(bytes[0])) ++count;
  return count;
}

/// A character that does not fit goes to a new line, and one that fits on no line is printed all the same.
void EscPos::print_text(const Command& text) {
  for (std::size_t done = 0; done < text.bytes.size();) {
    const int step = advance_of(text.bytes[done]);
    const std::size_t left = run_of_one_advance(text.bytes.substr(done));
    const std::size_t spare = std::max(room() - line_.x, 0);
    const std::size_t fitting = left * step <= spare ? left : spare / step;
    if (fitting == 0) {
      judge_.look_at(text.offset + done);
      judge_.refuse_if_strict("a character at dot {} runs past the print area of {} dots", line_.x, room());
      if (line_.x > 0) {
        print_line(spacing());
        continue;
      }
    }
    const std::string_view bytes = text.bytes.substr(done, std::max<std::size_t>(fitting, 1));
    print_cells(bytes, text.offset + done);
    done += bytes.size();
  }
}

void EscPos::print_cells(std::string_view bytes, std::size_t offset) {
  const layout::CellSize size = cell();
  const Scale scale = this->scale();
  const int step = advance_of(bytes[0]);
  Rect box{modes_.margin + line_.x, 0, size.width * scale.across, size.height * scale.down};
  box.y = take_cells(static_cast<int>(bytes.size()), step, box.height, baseline() * scale.down);
  line_.has_text = true;
  const bool plain = scale == Scale{} && !modes_.reverse && !modes_.bold && !modes_.underline && !modes_.sideways &&
                     size.height <= kStripRows && modes_.margin + line_.x <= model_.width_dots;
  for (const unsigned char byte : bytes) {
    judge_.look_at(offset++);
    if (byte < kCodes) line_.codes[modes_.font][byte] = true;
    if (is_tile(byte)) {
      line_.has_dots = true;
      if (plain) {
        draw_tile(roll_.dots(modes_.ink), tiles_[modes_.font][byte], size.width, size.height, box.x, box.y);
      } else {
        print_tile(tiles_[modes_.font][byte], box);
      }
    } else if (byte != ' ' || !plain) {
      print_resident(byte, box);
    }
    if (modes_.reverse) roll_.dots(modes_.ink).fill({box.right(), box.y, step - box.width, box.height});
    box.x += step;
  }
}

void EscPos::print_tile(const Tile& tile, Rect box) {
  if (modes_.bold || modes_.underline)
    judge_.refuse_if_strict("the dots of a bold or underlined user-defined character are not known");
  if ((model_.tiles.whole_cells || model_.tiles.advance > 0) && (modes_.reverse || scale() != Scale{}))
    judge_.refuse_if_strict("an enlarged or inverted user-defined character is not safe on this model");
  if (modes_.bold || modes_.sideways) judge_.fault("a user-defined character is drawn here neither bold nor sideways");
  Tile shown = tile;
  if (modes_.reverse) {
    const unsigned whole_row = 0xFFFF0000 >> std::min(cell().width, kWidestTile);
    for (std::uint16_t& row : shown) row ^= whole_row;
  }
  draw_scaled_tile(roll_.dots(modes_.ink), shown, std::min(cell().height, kStripRows), scale(), box.x, box.y);
  if (modes_.underline && !modes_.reverse) roll_.dots(modes_.ink).fill({box.x, box.bottom() - 1, advance(), 1});
}

/// White on black hides the underline.
void EscPos::print_resident(unsigned char byte, Rect box) {
  if (byte == ' ' && modes_.reverse) return roll_.dots(modes_.ink).fill(box);
  if (byte == ' ' && !modes_.underline) return;
  if (modes_.font == 1 && !model_.text.font_b_is_fixed)
    judge_.refuse_if_strict("the size of font B may differ between units of this model");
  if (modes_.chinese.value_or(false) && model_.text.double_byte == DoubleByte::ShiftJis && !modes_.wide.shift_jis)
    judge_.refuse_if_strict("after FS & alone, byte {:02X} is half of a JIS code", byte);
  if (byte >= 0x80) {
    if (modes_.chinese.value_or(model_.text.chinese_mode) || modes_.wide.shift_jis)
      judge_.refuse_if_strict("byte {:02X} may pair with the next until FS . is sent", byte);
    if (modes_.code_page == nullptr)
      judge_.refuse_if_strict("what byte {:02X} prints is unknown until ESC t selects a code page", byte);
  }
  const char32_t character = character_of(byte);
  if (character == utf8::kReplacement) judge_.fault("what byte {:02X} prints is not known", byte);
  roll_.add({box, character, modes_.bold, modes_.underline && !modes_.reverse, modes_.reverse, modes_.sideways, false,
             modes_.ink});
}

}  // namespace platen::targets::escpos::interpreter

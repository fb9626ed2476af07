// Resident and download characters.

#include "core/utf8.h"
#include "targets/backend/conversation.h"
#include "targets/languages/star/interpreter/line_mode.h"

namespace platen::targets::star::interpreter {

bool LineMode::obey_text(const Command& command) {
  switch (command.form->op) {
    case Op::Text: print_text(command.data); break;
    case Op::Font:
      if (command.byte(0) == 16) {
        modes_.cell_width = 16;
      } else if (judge_.in_range("the font", command.number(0), 0, 1)) {
        modes_.cell_width = command.number(0) == 0 ? kFontA.width : 9;
      }
      break;
    case Op::CellWidth:
      if (model_.is_impact()) {
        modes_.cell_width = command.letter() == 'M' ? 5 : command.letter() == 'P' ? 6 : 9;
      } else {
        modes_.spacing = command.letter() == 'M' ? 0 : command.letter() == 'P' ? 3 : 4;
      }
      break;
    case Op::Spacing:
      if (judge_.in_range("the spacing", command.number(0), 0, 15))
        modes_.spacing = command.number(0) / steps_per_row();
      if (command.number(0) != 0) judge_.refuse_if_strict("how the space after a character is marked is not known");
      break;
    case Op::Size:
      set_scale(modes_.down, command.number(0));
      set_scale(modes_.across, command.number(1));
      break;
    case Op::Width: set_scale(modes_.across, command.number(0)); break;
    case Op::Height: set_scale(modes_.down, command.number(0)); break;
    case Op::Wide: modes_.across = command.letter() == '\x0E' ? 2 : 1; break;
    case Op::Bold: modes_.bold = command.letter() == 'E'; break;
    case Op::Highlight:
      modes_.highlight = command.letter() == '4';
      if (modes_.highlight && model_.is_impact() && !model_.red) judge_.refuse_if_strict("this model has no red");
      break;
    case Op::Underline: modes_.underline = command.number(0) != 0; break;
    case Op::CodePage: modes_.code_page = command.byte(0); break;
    case Op::CharacterSet: modes_.character_set = command.number(0); break;
    case Op::Encoding:
      judge_.refuse_if_strict("not every model reads UTF-8");
      if (command.data.size() == 2 && command.data[0] == '0') modes_.is_utf8 = (command.data[1] & 1) != 0;
      break;
    case Op::Define:
    case Op::Delete: define(command.byte(0), command.parameters.substr(1)); break;
    case Op::DownloadSet: modes_.download_set = command.number(0) != 0; break;
    default: return false;
  }
  return true;
}

void LineMode::set_scale(int& scale, int less_one) {
  if (judge_.in_range("the enlargement", less_one + 1, 1, model_.largest_scale())) scale = less_one + 1;
}

void LineMode::print_text(std::string_view text) {
  if (!modes_.spacing || !modes_.cell_width)
    judge_.refuse_if_strict("the font or its spacing depends on a memory switch");
  if (std::ranges::count(model_.fonts, cell_width(), &layout::CellSize::width) == 0)
    judge_.refuse_if_strict("this model is not known to have that font");
  for (std::size_t at = 0; at < text.size();) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if (modes_.is_utf8 && byte >= 0x80) {
      print_character(utf8::next(text, at));
      continue;
    }
    if (!modes_.download_set || !print_download(byte)) print_character(character_of(byte));
    ++at;
  }
}

/// Tiles, and bytes whose code page is not known, are left as bytes.
std::string LineMode::spell(std::string_view text) {
  const auto page = std::ranges::find(model_.code_pages, modes_.code_page.value_or(-1), &CodePage::number);
  if (page == model_.code_pages.end() || modes_.download_set || modes_.is_utf8) return shown(text);
  std::string spelled;
  for (const char byte : text) {
    if (const auto code = static_cast<unsigned char>(byte); code >= 0x80) {
      utf8::append(spelled, code_pages_.decode(page->name, code));
    } else {
      spelled += shown({&byte, 1});
    }
  }
  return spelled;
}

char32_t LineMode::character_of(unsigned char byte) {
  if (byte == ' ') return byte;
  if (byte < 0x80) {
    if (!modes_.character_set) judge_.refuse_if_strict("the character set depends on a memory switch");
    return national_character(modes_.character_set.value_or(0), byte);
  }
  const auto page = std::ranges::find(model_.code_pages, modes_.code_page.value_or(-1), &CodePage::number);
  if (page != model_.code_pages.end()) return code_pages_.decode(page->name, byte);
  if (modes_.code_page.value_or(0) != 0)
    judge_.fault("code page {} is not known, and is shown as 437", modes_.code_page.value_or(0));
  judge_.refuse_if_strict("the code page depends on a memory switch");
  return code_pages_.decode("ibm-437", byte);
}

Rect LineMode::take_cell() {
  const int width = cell_width() * modes_.across;
  if (x_ > 0 && x_ + width > room()) {
    judge_.refuse_if_strict("the line wraps");
    feed_lines(1);
  }
  const Rect box = take(width, (model_.is_impact() ? kPins : kFontA.height) * modes_.down);
  x_ += modes_.spacing.value_or(0) * modes_.across;
  has_characters_ = true;
  return box;
}

void LineMode::print_character(char32_t character) {
  const Rect box = take_cell();
  const bool invert = modes_.highlight && !model_.red;
  if (character != ' ' || (modes_.underline && !invert)) {
    roll_.add(ResidentCell{box, character, modes_.bold, modes_.underline, invert, false, false, ink()});
  } else {
    roll_.count_text(1);
    if (invert) roll_.dots().fill(box);
  }
}

/// False if the printer's own character is printed instead.
bool LineMode::print_download(int code) {
  const auto download = downloads_.find(code);
  if (download == downloads_.end()) {
    judge_.refuse_if_strict("code {} may hold another job's download character", code);
    return false;
  }
  if (download->second.height() == 0) return false;
  const bool is_plain = modes_.across * modes_.down == 1 && !modes_.bold && !modes_.underline && !modes_.highlight;
  if (!is_plain || cell_width() != kFontA.width)
    judge_.refuse_if_strict("download characters are known only in plain font A");
  roll_.count_text(1);
  const Rect box = take_cell();
  if (is_plain) {
    roll_.dots().draw(download->second, box.x, box.y);
  } else {
    if (modes_.highlight) roll_.dots().fill(box);
    roll_.dots().draw(download->second.scaled(modes_.across, modes_.down), box.x, box.y,
                      modes_.highlight ? Ink::White : Ink::Black);
  }
  codes_on_line_ += static_cast<char>(code);
  return true;
}

/// With no `rows`, it deletes.
void LineMode::define(int code, std::string_view rows) {
  if (!judge_.in_range("the code", code, ' ', 0x7F)) return;
  if (model_.tile_slots == 0 || code > ' ' + model_.tile_slots)
    judge_.refuse_if_strict("no test print has shown that this model holds character {}", code);
  if (codes_on_line_.find(static_cast<char>(code)) != std::string::npos)
    judge_.refuse_if_strict("character {} is on the pending line", code);
  downloads_[code] = picture_of(rows, 2, kFontA.width);
}

}  // namespace platen::targets::star::interpreter

// The printer's own barcodes and 2D symbols. Platen sends none, since the feed after one differs by model, so these
// only show other programs' receipts.

#include "targets/languages/star/interpreter/line_mode.h"

namespace platen::targets::star::interpreter {
namespace {

using layout::Symbology;

constexpr Symbology kBarcodes[] = {Symbology::UpcE,    Symbology::UpcA,   Symbology::Ean8,    Symbology::Ean13,
                                   Symbology::Code39,  Symbology::Itf,    Symbology::Code128, Symbology::Code93,
                                   Symbology::Codabar, Symbology::Gs1_128};

/// What a scanner reads from Code 128 data with Star's escapes.
std::string unescaped(std::string_view data) {
  std::string text;
  for (std::size_t at = 0; at < data.size(); ++at) {
    if (data[at] != '%' || at + 1 == data.size()) {
      text += data[at];
    } else if (const char code = data[++at]; code >= '@' && code <= '_') {
      text += static_cast<char>(code - '@');
    } else if (code == '0' || code == '5') {
      text += code == '0' ? '%' : '\x7F';
    }
  }
  return text;
}

}  // namespace

bool LineMode::obey_symbol(const Command& command) {
  switch (command.form->op) {
    case Op::Barcode: print_barcode(command); break;
    case Op::QrSetting: set_qr(command); break;
    case Op::QrData: symbols_.qr_data = command.data; break;
    case Op::QrPrint:
      print_symbol({.type = Symbology::Qr,
                    .data = symbols_.qr_data,
                    .module = symbols_.qr_module,
                    .level = "LMQH"[symbols_.qr_level]},
                   symbols_.qr_module);
      break;
    case Op::Pdf417Setting: set_pdf417(command); break;
    case Op::Pdf417Data: symbols_.pdf417_data = command.data; break;
    case Op::Pdf417Print:
      print_symbol({.type = Symbology::Pdf417,
                    .data = symbols_.pdf417_data,
                    .module = symbols_.pdf417_module,
                    .pdf417 = symbols_.pdf417_shape},
                   symbols_.pdf417_module * symbols_.pdf417_row_height);
      break;
    default: return false;
  }
  return true;
}

void LineMode::set_qr(const Command& command) {
  const int value = command.byte(1);
  if (command.byte(0) == '1' && judge_.in_range("the level", value, 0, 3)) symbols_.qr_level = value;
  if (command.byte(0) == '2' && judge_.in_range("the module", value, 1, 8)) symbols_.qr_module = value;
}

void LineMode::set_pdf417(const Command& command) {
  const int value = command.byte(0);
  Pdf417Shape& shape = symbols_.pdf417_shape;
  if (command.letter() == '0' && value == 1 && judge_.in_range("the count of rows", command.byte(1), 0, 90) &&
      judge_.in_range("the count of columns", command.byte(2), 0, 30)) {
    shape.rows = command.byte(1);
    if (command.byte(2) > 0) shape.columns = command.byte(2);
  }
  if (command.letter() == '1' && judge_.in_range("the level", value, 0, 8)) shape.level = value;
  if (command.letter() == '2' && judge_.in_range("the module", value, 1, 10)) symbols_.pdf417_module = value;
  if (command.letter() == '3' && judge_.in_range("the row height", value, 1, 10)) symbols_.pdf417_row_height = value;
}

void LineMode::print_barcode(const Command& command) {
  const int mode = command.number(2);
  if (command.number(0) >= std::ssize(kBarcodes)) return judge_.fault("this type of barcode is not drawn here");
  if (!judge_.in_range("the mode", mode, 1, 9) || !judge_.in_range("the height", command.byte(3), 1, 255)) return;
  const Symbology type = kBarcodes[command.number(0)];
  const bool has_escapes = type == Symbology::Code128 || type == Symbology::Gs1_128 || type == Symbology::Code93;
  const std::string data = has_escapes ? unescaped(command.data) : std::string(command.data);
  const int size = (mode - 1) % 3;
  const int module = type == Symbology::Itf && mode <= 6 ? 2 + 2 * size : 2 + size;
  print_symbol({.type = type, .data = data, .module = module}, 0, command.byte(3));
  if (command.number(1) % 2 != 0) return;
  for (const char character : data) print_character(std::max(character, ' '));
  feed(0);
}

void LineMode::print_symbol(ResidentSymbol symbol, int row_height, int rows) {
  judge_.refuse_if_strict("the feed after the printer's own symbol differs by model");
  roll_.count_text(symbol.data.size());
  constexpr int kUsualModules = 33;
  const layout::CellSize modules =
      options_.measure_symbol ? options_.measure_symbol(symbol)
                              : layout::CellSize{row_height == 0 ? 3 * kUsualModules : kUsualModules, kUsualModules};
  const int width = modules.width * symbol.module;
  if (symbol.data.empty() || width == 0) return judge_.fault("its data makes no symbol");
  if (width > room()) return judge_.fault("the symbol is {} dots wide, but there is room for {}", width, room());
  clear_line();
  const int left = modes_.left + std::min(x_ + aligned(x_ + width), room() - width);
  const int height = row_height == 0 ? rows : modules.height * row_height;
  symbol.box = {left, roll_.make_room(height, height), width, height};
  roll_.add(std::move(symbol));
  feed(height);
}

}  // namespace platen::targets::star::interpreter

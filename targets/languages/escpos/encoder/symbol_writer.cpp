#include "targets/languages/escpos/encoder/symbol_writer.h"

#include <algorithm>
#include <array>
#include <vector>

#include "targets/languages/escpos/encoder/commands.h"

namespace platen::targets::escpos {
namespace {

using layout::Symbology;

bool is_digit(char c) { return c >= '0' && c <= '9'; }

struct Code128 {
  std::string data;    ///< For `GS k 73`.
  int characters = 0;  ///< Symbol characters: the start, the data and the changes of set.
};

/// The shortest encoding of printable ASCII in code sets B and C.
Code128 shortest_code128(std::string_view text) {
  const int size = static_cast<int>(text.size());
  const auto pair_at = [&](int at) { return at + 1 < size && is_digit(text[at]) && is_digit(text[at + 1]); };
  // For each position, the characters that the rest takes if the next one is in set B, or in set C.
  std::vector<std::array<int, 2>> rest(size + 1);
  const auto from = [&](int at, int set) { return std::min(rest[at][set], 1 + rest[at][1 - set]); };
  for (int at = size - 1; at >= 0; --at) {
    rest[at] = {1 + from(at + 1, 0), pair_at(at) ? 1 + from(at + 2, 1) : cost::kImpossible};
  }
  int set = rest[0][1] <= rest[0][0] ? 1 : 0;
  Code128 code{set == 1 ? "{C" : "{B", 1 + rest[0][set]};
  for (int at = 0; at < size; at += 1 + set) {
    if (rest[at][set] > 1 + rest[at][1 - set]) code.data += (set = 1 - set) == 1 ? "{C" : "{B";
    if (set == 0 && text[at] == '{') code.data += '{';
    code.data += set == 1 ? static_cast<char>((text[at] - '0') * 10 + text[at + 1] - '0') : text[at];
  }
  return code;
}

/// GS H, GS h, GS w and GS k. Types with wide and narrow bars are left out: the printer's ratio is not the page's.
std::string barcode(const layout::PlacedSymbol& symbol, const Model& model) {
  std::string data = symbol.data;
  int type = 0;
  int modules = 0;
  switch (symbol.type) {
    case Symbology::UpcA: type = 65, modules = 95; break;
    case Symbology::Ean13: type = 67, modules = 95; break;
    case Symbology::Ean8: type = 68, modules = 67; break;
    case Symbology::Code128: {
      Code128 code = shortest_code128(symbol.data);
      type = 73, modules = 11 * (code.characters + 1) + 13;
      data = std::move(code.data);
      break;
    }
    default: return {};
  }
  const bool has_commands = model.has("GS k") && model.has("GS h") && model.has("GS w") && model.has("GS H");
  if (!has_commands || modules * symbol.module != symbol.box.width || symbol.module > model.symbols.widest_module ||
      symbol.box.height > 255 || data.size() > 255) {
    return {};
  }
  return bytes_of({0x1D, 'H', 0, 0x1D, 'h', symbol.box.height, 0x1D, 'w', symbol.module}) +
         bytes_of({0x1D, 'k', type, static_cast<int>(data.size())}) + data;
}

/// GS ( k: module size, error correction, store, print. Model 2 is the default.
std::string qr_code(const layout::PlacedSymbol& symbol, const Model& model) {
  if (!model.has("GS ( k") || symbol.module > 16) return {};
  const auto function = [](int number, const std::string& arguments) {
    const int length = static_cast<int>(arguments.size()) + 2;
    return bytes_of({0x1D, '(', 'k', length % 256, length / 256, 49, number}) + arguments;
  };
  const int level = 48 + static_cast<int>(std::string_view("LMQH").find(symbol.level));
  return function(67, bytes_of({symbol.module})) + function(69, bytes_of({level})) + function(80, "0" + symbol.data) +
         function(81, "0");
}

}  // namespace

std::string symbol_commands(const layout::PlacedSymbol& symbol, const Abilities& abilities) {
  const Model& model = abilities.model;
  if (!symbol.upright || !model.symbols.types.contains(symbol.type)) return {};
  if (!std::ranges::all_of(symbol.data, [](char c) { return c >= ' ' && c <= '~'; })) return {};
  std::string drawing = symbol.type == Symbology::Qr ? qr_code(symbol, model) : barcode(symbol, model);
  if (drawing.empty() || abilities.real_time.occur_in(drawing)) return {};
  if (abilities.margins || symbol.box.x == 0) return drawing;
  const int spare = abilities.width - symbol.box.width;
  if (!model.has("ESC a") || (2 * symbol.box.x != spare && symbol.box.x != spare)) return {};
  return std::string(commands::alignment(2 * symbol.box.x / spare)).append(drawing).append(commands::alignment(0));
}

}  // namespace platen::targets::escpos

#include "targets/languages/escpos/interpreter/splitter.h"

#include <algorithm>

namespace platen::targets::escpos::interpreter {
namespace {

constexpr CommandSpec kText{"text", Op::Text};
constexpr CommandSpec kUnknown{"unknown", Op::Unknown, 0, "not a command of this dialect"};
constexpr std::size_t kMostTabStops = 32;

// Each function below gives the size of all of a command's parameters. If `p` ends too soon to tell, it gives some
// size larger than `p`.

/// A printer gives up on a bad mode and reads on from the next byte.
std::size_t strip_size(Parameters p, Dialect dialect) {
  const int mode = p.byte(0);
  if ((mode & ~(dialect == Dialect::Impact ? 1 : 33)) != 0) return 1;
  return 3 + p.word(1) * (mode >= 32 ? 3 : 1);
}

std::size_t tiles_size(Parameters p) {
  std::size_t size = 3;
  if (p.byte(1) < 32 || p.byte(2) > 126) return size;
  for (int code = p.byte(1); code <= p.byte(2); ++code) size += 1 + p.byte(0) * p.byte(size);
  return size;
}

/// A column that does not rise, or one too many, ends the list without being part of it.
std::size_t tab_stops_size(Parameters p) {
  std::size_t count = 0;
  while (count < kMostTabStops && p.byte(count) > (count == 0 ? 0 : p.byte(count - 1))) ++count;
  return p.byte(count) == 0 ? count + 1 : count;
}

std::size_t barcode_size(Parameters p) {
  if (p.byte(0) >= 65) return 2 + p.byte(1);
  return std::min(p.bytes.find('\0', 1), p.size()) + 1;
}

std::size_t flash_images_size(Parameters p) {
  std::size_t size = 1;
  for (int image = 0; image < p.byte(0); ++image) size += 4 + std::size_t{8} * p.word(size) * p.word(size + 2);
  return size;
}

std::size_t pulse_size(Parameters p) {
  switch (p.byte(0)) {
    case 3: return 6;
    case 7: return 2;
    case 8: return 8;
    default: return 3;
  }
}

std::size_t parameters_size(const CommandSpec& spec, Parameters p, Dialect dialect) {
  const std::size_t fixed = spec.parameters;
  switch (spec.tail) {
    case Tail::None: return fixed;
    case Tail::Counted8: return fixed + p.byte(fixed - 1);
    case Tail::Counted16: return fixed + p.word(fixed - 2);
    case Tail::Counted32: return fixed + p.word(fixed - 4) + std::size_t{65536} * p.word(fixed - 2);
    case Tail::Words16: return fixed + 2 * p.word(fixed - 2);
    case Tail::Strip: return strip_size(p, dialect);
    case Tail::Raster: return fixed + static_cast<std::size_t>(p.word(1)) * p.word(3);
    case Tail::Blocks: return fixed + 8 * p.byte(0) * p.byte(1);
    case Tail::Tiles: return tiles_size(p);
    case Tail::TabStops: return tab_stops_size(p);
    case Tail::Barcode: return barcode_size(p);
    case Tail::Cut: return p.byte(0) >= 65 ? 2 : 1;
    case Tail::FlashImages: return flash_images_size(p);
    case Tail::Pulse: return pulse_size(p);
  }
  return fixed;
}

bool starts_a_code(std::string_view bytes, Dialect dialect) {
  return bytes.size() < 3 && std::ranges::any_of(commands_of(dialect), [&](const CommandSpec& spec) {
           return std::string_view(&spec.code[0], spec.code_size).starts_with(bytes);
         });
}

}  // namespace

std::optional<Command> next_command(std::string_view program, std::size_t offset, Dialect dialect) {
  const std::string_view rest = program.substr(offset);
  const auto first = static_cast<unsigned char>(rest[0]);
  if (first >= ' ') {
    std::size_t size = 1;
    while (size < rest.size() && static_cast<unsigned char>(rest[size]) >= ' ') ++size;
    return Command{&kText, offset, rest.substr(0, size)};
  }
  const CommandSpec* spec = command_at(rest, dialect);
  if (spec == nullptr) {
    if (starts_a_code(rest, dialect)) return std::nullopt;
    return Command{&kUnknown, offset, rest.substr(0, is_prefix(first) && first != 0x10 ? 2 : 1)};
  }
  const std::size_t size = spec->code_size + parameters_size(*spec, {rest.substr(spec->code_size)}, dialect);
  if (size > rest.size()) return std::nullopt;
  return Command{spec, offset, rest.substr(0, size)};
}

}  // namespace platen::targets::escpos::interpreter

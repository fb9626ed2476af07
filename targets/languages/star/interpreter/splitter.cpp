#include "targets/languages/star/interpreter/splitter.h"

#include <algorithm>

namespace platen::targets::star::interpreter {
namespace {

constexpr Form kText{"", "text", "", Op::Text, kLine | kStarPrnt | kImpact};
constexpr Form kUnknown{"", "unknown", "", Op::Unknown};

/// A command whose last byte has not come within this many is taken to end there.
constexpr std::size_t kLongestOpenBody = 1024;

bool is_printable(char byte) { return static_cast<unsigned char>(byte) >= ' '; }

std::uint64_t counted_size(const Command& command) {
  const auto word = [&](int index) { return static_cast<std::uint64_t>(command.word(index)); };
  switch (command.form->body) {
    case Body::Counted: return word(command.form->parameters - 2) * command.form->unit;
    case Body::Band: return word(1) * word(3);
    case Body::PackedBand: return word(5) | word(7) << 16;
    default: return 0;
  }
}

/// With `end` counted from the start of `bytes`.
Command read(const Form& form, std::string_view bytes) {
  const Command open{.form = &form, .end = bytes.size() + 1, .has_known_end = false};
  const std::size_t head = form.prefix.size() + form.parameters;
  if (head > bytes.size()) return open;
  Command command{&form, bytes.substr(form.prefix.size(), form.parameters)};
  const std::string_view rest = bytes.substr(head);
  if (form.body == Body::UntilNul || form.body == Body::UntilRs) {
    const std::size_t last = rest.substr(0, kLongestOpenBody).find(form.body == Body::UntilNul ? '\0' : '\x1E');
    if (last == std::string_view::npos && rest.size() < kLongestOpenBody) return open;
    command.data = rest.substr(0, std::min(last, kLongestOpenBody));
    command.end = head + command.data.size() + (last != std::string_view::npos ? 1 : 0);
    return command;
  }
  command.end = head + counted_size(command);
  if (command.end > bytes.size()) return {.form = &form, .end = command.end};
  command.data = rest.substr(0, command.end - head);
  return command;
}

}  // namespace

Place Splitter::place() const {
  switch (dialect_) {
    case Dialect::Graphic: return in_raster_ ? kGraphicRaster : kGraphic;
    case Dialect::Line: return in_raster_ ? kLineRaster : kLine;
    case Dialect::StarPrnt: return kStarPrnt;
    case Dialect::Impact: break;
  }
  return kImpact;
}

/// An unknown control byte is dropped, and an unknown ESC with the byte after it.
Command Splitter::peek(std::string_view program, std::size_t offset) const {
  const std::string_view bytes = program.substr(offset);
  const auto is_text = [&](char byte) { return is_printable(byte) && !(in_raster_ && (byte == 'b' || byte == 'k')); };
  Command command;
  if (is_text(bytes[0])) {
    command.form = &kText;
    command.data = bytes.substr(0, std::ranges::find_if_not(bytes, is_text) - bytes.begin());
    command.end = command.data.size();
  } else if (const Form* form = find_form(bytes, in_raster_)) {
    command = read(*form, bytes);
  } else {
    command = {.form = &kUnknown, .end = bytes[0] == '\x1B' ? 2U : 1U};
  }
  command.end += offset;
  command.is_obeyed = (command.form->places & place()) != 0;
  return command;
}

void Splitter::pass(const Command& command) {
  if (!command.is_obeyed) return;
  if (command.form->op == Op::RasterEnter) in_raster_ = true;
  if (command.form->op == Op::RasterLeave || command.form->op == Op::Cancel) in_raster_ = false;
}

std::size_t next_boundary(Dialect dialect, std::string_view program, std::size_t offset) {
  Splitter splitter(dialect);
  std::size_t boundary = 0;
  while (boundary < offset || splitter.in_raster()) {
    if (boundary >= program.size()) return program.size() + 1;
    const Command command = splitter.peek(program, boundary);
    if (command.end > program.size()) return program.size() + 1;
    splitter.pass(command);
    boundary = static_cast<std::size_t>(command.end);
  }
  return boundary;
}

}  // namespace platen::targets::star::interpreter

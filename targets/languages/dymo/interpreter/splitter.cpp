#include "targets/languages/dymo/interpreter/splitter.h"

#include <algorithm>

namespace platen::targets::dymo::interpreter {
namespace {

constexpr char kSyn = 0x16;
constexpr char kEtb = 0x17;
constexpr char kEsc = 0x1B;

struct Form {
  std::string_view name;  ///< It ends with the byte that follows ESC.
  Op op;
  std::string_view meaning;
  std::size_t parameters = 0;
};

constexpr Form kForms[] = {
    {"ESC B", Op::DotTab, "bytes left out before a row", 1},
    {"ESC D", Op::BytesPerLine, "bytes in a row", 1},
    {"ESC f", Op::Skip, "blank rows", 2},
    {"ESC A", Op::Status, "ask for its status"},
    {"ESC G", Op::ShortFormFeed, "feed to the next label"},
    {"ESC E", Op::FormFeed, "feed to the tear bar"},
    {"ESC L", Op::LabelLength, "rows within which the next label is looked for", 2},
    {"ESC @", Op::Reset, "reset"},
    {"ESC *", Op::Reset, "restore the defaults"},
    {"ESC h", Op::TextSpeed, "text speed"},
    {"ESC i", Op::GraphicsSpeed, "graphics speed, with rows half as tall"},
    {"ESC y", Op::SquareDots, "as many rows an inch as dots"},
    {"ESC z", Op::WideDots, "136 dots an inch"},
    {"ESC c", Op::Density, "light print"},
    {"ESC d", Op::Density, "medium print"},
    {"ESC e", Op::Density, "normal print"},
    {"ESC g", Op::Density, "dark print"},
    {"ESC q", Op::SelectRoll, "roll", 1},
    {"ESC Q", Op::LineTab, "rows left out at the top", 2},
};

Command escape(std::string_view bytes) {
  if (bytes.size() == 1) return {.is_whole = false};
  if (bytes[1] == kEsc) {
    // The last ESC of the run starts the next command.
    return {
        Op::Resynchronize, "ESC", "end a broken row", {}, std::min(bytes.find_first_not_of(kEsc), bytes.size()) - 1};
  }
  const auto* form = std::ranges::find(kForms, bytes[1], [](const Form& it) { return it.name.back(); });
  if (form == std::end(kForms)) return {.size = 2};
  const std::string_view parameters = bytes.substr(2, form->parameters);
  return {
      form->op, form->name, form->meaning, parameters, 2 + parameters.size(), parameters.size() == form->parameters};
}

}  // namespace

int Command::number() const {
  int value = 0;
  for (const char byte : parameters) value = value * 256 + static_cast<unsigned char>(byte);
  return value;
}

Command Splitter::row(std::string_view bytes) const {
  if (bytes[0] == kSyn) {
    const std::string_view data = bytes.substr(1, row_bytes_);
    return {Op::PlainRow, "SYN", "a row", data, 1 + data.size(), std::ssize(data) == row_bytes_};
  }
  int dots = 0;
  std::size_t size = 1;
  while (dots < 8 * row_bytes_ && size < bytes.size()) dots += (bytes[size++] & 0x7F) + 1;
  return {Op::RunRow, "ETB", "a row of runs", bytes.substr(1, size - 1), size, dots >= 8 * row_bytes_};
}

Command Splitter::peek(std::string_view bytes) const {
  if (bytes[0] == kEsc) return escape(bytes);
  if (bytes[0] == kSyn || bytes[0] == kEtb) return row(bytes);
  return {.size = std::min(bytes.find_first_of("\x16\x17\x1B"), bytes.size())};
}

Command Splitter::take(std::string_view bytes) {
  const Command command = peek(bytes);
  if (!command.is_whole) return command;
  if (command.op == Op::BytesPerLine) row_bytes_ = command.number();
  if (command.op == Op::Reset) row_bytes_ = head_bytes_;
  if (command.op >= Op::PlainRow) in_label_ = command.op < Op::ShortFormFeed;
  return command;
}

std::size_t next_boundary(const Model& model, std::string_view program, std::size_t offset) {
  Splitter splitter(model);
  std::size_t at = 0;
  while (at < offset || splitter.in_label()) {
    if (at >= program.size()) return program.size() + 1;
    const Command command = splitter.take(program.substr(at));
    if (!command.is_whole) return program.size() + 1;
    at += command.size;
  }
  return at;
}

}  // namespace platen::targets::dymo::interpreter

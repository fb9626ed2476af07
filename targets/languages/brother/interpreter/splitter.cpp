#include "targets/languages/brother/interpreter/splitter.h"

#include <algorithm>

namespace platen::targets::brother::interpreter {
namespace {

struct Form {
  std::string_view start;
  Op op;
  std::string_view name;
  std::string_view meaning;
  std::size_t parameters = 0;
};

constexpr Form kForms[] = {
    {"g", Op::Row, "g", "a row", 2},
    {"Z", Op::BlankRow, "Z", "a blank row"},
    {"w", Op::ColourRow, "w", "a row of one colour", 2},
    {"G", Op::TapeRow, "G", "a row, as P-touch printers take it", 2},
    {"M", Op::Compression, "M", "compression", 1},
    {"\x0C", Op::Print, "FF", "print the page"},
    {"\x1A", Op::PrintLast, "SUB", "print the last page"},
    {"\x1B@", Op::Initialize, "ESC @", "initialise"},
    {"\x1Bia", Op::Mode, "ESC i a", "command mode", 1},
    {"\x1BiS", Op::Status, "ESC i S", "ask for its status"},
    {"\x1Bi!", Op::Notification, "ESC i !", "unasked status", 1},
    {"\x1Biz", Op::Information, "ESC i z", "print information", 10},
    {"\x1BiM", Op::AutoCut, "ESC i M", "automatic cut", 1},
    {"\x1BiA", Op::CutEvery, "ESC i A", "labels between cuts", 1},
    {"\x1BiK", Op::Expanded, "ESC i K", "expanded mode", 1},
    {"\x1Bid", Op::Margin, "ESC i d", "margin at each end", 2},
};

const Form* form_of(std::string_view bytes) {
  const auto* found = std::ranges::find_if(
      kForms, [&](const Form& form) { return bytes.starts_with(form.start) || form.start.starts_with(bytes); });
  return found == std::end(kForms) ? nullptr : found;
}

std::size_t data_size(const Command& command) {
  if (command.op == Op::TapeRow) return command.number(0, 2);
  return command.op == Op::Row || command.op == Op::ColourRow ? command.number(1) : 0;
}

}  // namespace

std::int64_t Command::number(std::size_t first, std::size_t count) const {
  std::int64_t value = 0;
  for (std::size_t index = std::min(first + count, parameters.size()); index > first; --index) {
    value = value * 256 + static_cast<unsigned char>(parameters[index - 1]);
  }
  return value;
}

Command first_command(std::string_view bytes) {
  if (bytes[0] == '\0') {
    return {Op::Flush, "NUL", "end a broken job", {}, {}, std::min(bytes.find_first_not_of('\0'), bytes.size())};
  }
  const Form* form = form_of(bytes);
  if (form == nullptr) {
    Command unknown;
    while (unknown.size < bytes.size() && bytes[unknown.size] != '\0' && form_of(bytes.substr(unknown.size)) == nullptr)
      ++unknown.size;
    return unknown;
  }
  const auto part = [&](std::size_t from, std::size_t size) {
    return bytes.substr(std::min(from, bytes.size()), size);
  };
  Command command{form->op, form->name, form->meaning, part(form->start.size(), form->parameters)};
  const std::size_t head = form->start.size() + form->parameters;
  const std::size_t size = head + data_size(command);
  command.data = part(head, size - head);
  command.size = std::min(size, bytes.size());
  command.is_whole = size <= bytes.size();
  return command;
}

std::size_t next_boundary(std::string_view program, std::size_t offset) {
  bool in_page = false;
  std::size_t at = 0;
  while (at < offset || in_page) {
    if (at >= program.size()) return program.size() + 1;
    const Command command = first_command(program.substr(at));
    if (!command.is_whole) return program.size() + 1;
    if (command.op >= Op::Information) in_page = command.op < Op::Print;
    at += command.size;
  }
  return at;
}

}  // namespace platen::targets::brother::interpreter

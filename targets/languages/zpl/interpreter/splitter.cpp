#include "targets/languages/zpl/interpreter/splitter.h"

#include <algorithm>
#include <array>
#include <optional>

namespace platen::targets::zpl::interpreter {
namespace {

bool starts_command(char byte) { return byte == '^' || byte == '~' || byte == 0x02 || byte == 0x03 || byte == 0x0F; }

std::size_t next_start(std::string_view program, std::size_t from) {
  return std::find_if(program.begin() + from, program.end(), [](char byte) { return starts_command(byte); }) -
         program.begin();
}

/// How many bytes follow the name, for the commands that end without waiting for the next.
std::optional<std::size_t> fixed_size(std::string_view name) {
  constexpr std::array<std::string_view, 6> kBare{"^XA", "^XZ", "^FS", "^FR", "~HI", "~HS"};
  if (std::ranges::count(kBare, name) > 0) return 0;
  return name == "~HQ" ? std::optional<std::size_t>(2) : std::nullopt;
}

/// `from` is after the name ^GF. Types B and C are followed by a count of bytes in which prefixes mean nothing.
std::size_t end_of_raw_data(std::string_view program, std::size_t from) {
  constexpr std::size_t kLongestHeader = 40;
  const std::string_view header = program.substr(from, kLongestHeader);
  const std::string_view before_prefix = header.substr(0, next_start(header, 0));
  if (std::ranges::count(before_prefix, ',') < 4) return 0;
  Parameters parameters(before_prefix);
  const std::string type = in_capitals(parameters.text());
  const int count = number_in(parameters.text()).value_or(0);
  parameters.text();
  parameters.text();
  if ((type != "B" && type != "C") || count <= 0) return 0;
  return from + before_prefix.size() - parameters.rest().size() + count;
}

}  // namespace

Command command_at(std::string_view program, std::size_t offset) {
  Command command;
  std::size_t from = offset;
  const char first = program[offset];
  if (first == '^' || first == '~') {
    from += 1 + next_start(program.substr(offset + 1, 2), 0);
    command.name = in_capitals(program.substr(offset, from - offset));
  } else if (starts_command(first)) {
    command.name = first == 0x02 ? "^XA" : first == 0x03 ? "^XZ" : "^FS";
    ++from;
  }
  if (command.name == "^GF") command.raw_end = end_of_raw_data(program, from);

  std::size_t end = 0;
  if (const std::optional<std::size_t> size = fixed_size(command.name)) {
    end = from + next_start(program.substr(from, *size), 0);
    command.is_closed = end == from + *size || end < program.size();
  } else if (command.raw_end > 0) {
    end = std::min(command.raw_end, program.size());
    command.is_closed = end == command.raw_end;
  } else {
    end = next_start(program, from);
    const bool is_download = command.name.starts_with("~D");
    command.is_closed = end < program.size() || command.name.empty() || (program.back() == '\n' && !is_download);
  }
  command.parameters = program.substr(from, end - from);
  command.end = std::min(program.find_first_not_of(kWhiteSpace, end), program.size());
  return command;
}

std::size_t next_boundary(std::string_view program, std::size_t offset) {
  std::size_t at = 0;
  bool is_open = false;
  bool in_format = false;
  while (at < program.size() && (at < offset || in_format)) {
    const Command command = command_at(program, at);
    if (command.name == "^XA" || command.name == "^XZ") in_format = command.name == "^XA";
    is_open = !command.is_closed;
    at = command.end;
  }
  return at < offset || in_format || is_open ? program.size() + 1 : at;
}

}  // namespace platen::targets::zpl::interpreter

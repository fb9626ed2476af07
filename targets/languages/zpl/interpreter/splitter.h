#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "targets/label/interpreter/parameters.h"

/// Divides ZPL into commands. It knows only the usual prefixes, ^ and ~.
namespace platen::targets::zpl::interpreter {

using label::in_capitals;
using label::kWhiteSpace;
using label::number_in;
using label::Parameters;

struct Command {
  std::string name;  ///< In capitals, such as "^FO"; empty for bytes that are no command.
  std::string_view parameters;
  std::size_t end = 0;  ///< After the white space that follows it.
  /// Whether it is surely over. Most commands last until the next one starts, so the last of some bytes may not be.
  bool is_closed = false;
  std::size_t raw_end = 0;  ///< Where the binary data of ^GFB ends, which may be beyond the bytes; else 0.
};

/// The command at `offset`, which is inside `program`.
Command command_at(std::string_view program, std::size_t offset);

/// The first place from `offset` on that is outside every format and command; past the end if there is none.
std::size_t next_boundary(std::string_view program, std::size_t offset);

}  // namespace platen::targets::zpl::interpreter

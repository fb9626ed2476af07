#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

/// Finds where each command of a program ends, and nothing of what it does.
namespace platen::targets::brother::interpreter {

/// From Information to Row, in the order in which a page must have them.
enum class Op : std::uint8_t {
  Unknown,
  Flush,
  Initialize,
  Mode,
  Status,
  Notification,
  Information,
  AutoCut,
  CutEvery,
  Expanded,
  Margin,
  Compression,
  Row,
  ColourRow,
  TapeRow,
  BlankRow,
  Print,
  PrintLast,
};

struct Command {
  Op op = Op::Unknown;
  std::string_view name = "unknown";
  std::string_view meaning = "no command of this language";
  std::string_view parameters;
  std::string_view data;  ///< A row's.
  std::size_t size = 1;
  bool is_whole = true;  ///< False if the bytes end inside it.

  /// The number in `count` of the parameters from `first` on, low byte first.
  std::int64_t number(std::size_t first, std::size_t count = 1) const;
  /// One parameter.
  int byte(std::size_t index) const { return static_cast<int>(number(index)); }
};

/// The one that `bytes`, of which there is at least one, start with.
Command first_command(std::string_view bytes);

/// See Backend::next_boundary. There is none inside a page.
std::size_t next_boundary(std::string_view program, std::size_t offset);

}  // namespace platen::targets::brother::interpreter

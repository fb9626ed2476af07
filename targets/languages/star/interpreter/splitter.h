#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "targets/languages/star/facts/model.h"
#include "targets/languages/star/interpreter/forms.h"

namespace platen::targets::star::interpreter {

struct Command {
  const Form* form = nullptr;
  std::string_view parameters;  ///< Both are empty unless it is whole.
  std::string_view data;        ///< Without a byte that ends it.
  /// The byte after it. Past the program's end if it is cut short: just past, unless `has_known_end`.
  std::uint64_t end = 0;
  bool has_known_end = true;
  bool is_obeyed = true;  ///< The model has it, in the mode that it is in.

  int byte(int index) const { return static_cast<unsigned char>(parameters[index]); }
  int word(int index) const { return byte(index) | byte(index + 1) << 8; }
  /// A small parameter, which may also be given as its digit.
  int number(int index) const { return byte(index) >= '0' && byte(index) <= '9' ? byte(index) - '0' : byte(index); }
  /// The last byte of its name, which tells apart the commands of one Op.
  char letter() const { return form->prefix.back(); }
};

/// Finds where commands start and end, which depends on whether the printer is in raster mode.
class Splitter {
 public:
  explicit Splitter(Dialect dialect) : dialect_(dialect) {}

  /// `offset` is inside `program`.
  Command peek(std::string_view program, std::size_t offset) const;
  /// Follows a whole command into or out of raster mode.
  void pass(const Command& command);
  bool in_raster() const { return in_raster_; }

 private:
  Place place() const;

  Dialect dialect_;
  bool in_raster_ = false;
};

/// As Backend::next_boundary: between commands, and outside raster mode.
std::size_t next_boundary(Dialect dialect, std::string_view program, std::size_t offset);

}  // namespace platen::targets::star::interpreter

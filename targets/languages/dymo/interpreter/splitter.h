#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "targets/languages/dymo/facts/model.h"

/// Finds where each command of a program ends, and nothing of what it does.
namespace platen::targets::dymo::interpreter {

enum class Op : std::uint8_t {
  Unknown,
  Resynchronize,
  Reset,
  Status,
  TextSpeed,
  GraphicsSpeed,
  SquareDots,
  WideDots,
  Density,
  SelectRoll,
  LineTab,
  LabelLength,
  DotTab,
  BytesPerLine,
  PlainRow,
  RunRow,
  Skip,
  ShortFormFeed,
  FormFeed,
};

struct Command {
  Op op = Op::Unknown;
  std::string_view name = "unknown";
  std::string_view meaning = "no command of this language";
  std::string_view parameters;  ///< A row's data too.
  std::size_t size = 1;
  bool is_whole = true;  ///< False if the bytes end inside it.

  /// The parameters as one number, high byte first. Not for a row.
  int number() const;
};

/// A row does not say how long it is, so this follows ESC D.
class Splitter {
 public:
  explicit Splitter(const Model& model) : head_bytes_(model.head_bytes()), row_bytes_(head_bytes_) {}

  /// The command that `bytes`, of which there is at least one, start with.
  Command peek(std::string_view bytes) const;
  /// The same, and it is taken to be obeyed if it is whole.
  Command take(std::string_view bytes);

  int row_bytes() const { return row_bytes_; }
  /// Whether rows have come since the last form feed.
  bool in_label() const { return in_label_; }

 private:
  Command row(std::string_view bytes) const;

  int head_bytes_;
  int row_bytes_;
  bool in_label_ = false;
};

/// See Backend::next_boundary. There is none inside a label.
std::size_t next_boundary(const Model& model, std::string_view program, std::size_t offset);

}  // namespace platen::targets::dymo::interpreter

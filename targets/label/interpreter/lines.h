#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

/// Divides a program into commands, in a language that has one on each line. A line may hold counted binary data, in
/// which a line's end means nothing.
namespace platen::targets::label {

/// A command whose length is known from its start.
struct Counted {
  std::size_t text = 0;
  std::size_t data = 0;
};

struct LineSyntax {
  /// `start` is the first bytes of a command: kLongestHead of them, or all that there are.
  std::optional<Counted> (*counted)(std::string_view start) = nullptr;
  /// Whether the text of a command starts a label, and whether it prints one.
  bool (*starts_label)(std::string_view text) = nullptr;
  bool (*prints_label)(std::string_view text) = nullptr;
};

inline constexpr std::size_t kLongestHead = 96;

enum class LineEnd : std::uint8_t { None, Lf, CrLf };

struct Line {
  std::string_view text;  ///< Without its data and its end.
  std::string_view data;
  LineEnd ending = LineEnd::None;
  std::size_t end = 0;
  std::size_t missing = 0;  ///< Bytes of data that lie beyond the program.
  bool is_whole = false;    ///< The printer has all that it needs to obey it.
};

/// The command at `offset`, which is inside `program`.
Line line_at(const LineSyntax& syntax, std::string_view program, std::size_t offset);

/// The first place from `offset` on that is outside every label and command; past the end if there is none.
std::size_t next_boundary(const LineSyntax& syntax, std::string_view program, std::size_t offset);

/// The bytes of a picture whose line starts with `name`, x, y, the bytes of a row, the rows, and `more` parameters.
/// Each parameter ends with a comma, and the last may end with one of `last_marks` instead.
std::optional<Counted> counted_picture(std::string_view start, std::string_view name, int more,
                                       std::string_view last_marks);

}  // namespace platen::targets::label

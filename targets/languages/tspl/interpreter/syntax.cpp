// Where a command of TSPL ends.

#include <algorithm>

#include "targets/label/interpreter/parameters.h"
#include "targets/languages/tspl/interpreter/interpreter.h"

namespace platen::targets::tspl::interpreter {
namespace {

/// DOWNLOAD [F,]"NAME",size, and then the file. A program's text is stored without a size.
std::optional<label::Counted> counted_file(std::string_view start) {
  const std::string_view line = start.substr(0, start.find('\n'));
  const std::size_t name_end = line.find("\",");
  if (!line.starts_with("DOWNLOAD ") || name_end == std::string_view::npos) return std::nullopt;
  const std::size_t from = name_end + 2;
  const std::size_t comma = line.find(',', from);
  if (comma == std::string_view::npos) return std::nullopt;
  const int size = label::number_in(label::trimmed(line.substr(from, comma - from))).value_or(-1);
  return size < 0 ? std::nullopt : std::optional(label::Counted{comma + 1, static_cast<std::size_t>(size)});
}

/// A real-time command is three bytes, and needs no line's end. Some drivers send zeros before a job.
std::optional<label::Counted> counted(std::string_view start) {
  if (start.size() >= 3 && (start.starts_with("\x1B!") || start.starts_with("~!"))) return label::Counted{3};
  if (start.starts_with('\0')) return label::Counted{std::min(start.find_first_not_of('\0'), start.size())};
  if (const auto picture = label::counted_picture(start, "BITMAP ", 1, "")) return picture;
  return counted_file(start);
}

}  // namespace

const label::LineSyntax& syntax() {
  static constexpr label::LineSyntax kSyntax{
      .counted = counted,
      .starts_label = [](std::string_view text) { return label::trimmed(text) == "CLS"; },
      .prints_label = [](std::string_view text) { return label::trimmed(text).starts_with("PRINT"); },
  };
  return kSyntax;
}

}  // namespace platen::targets::tspl::interpreter
